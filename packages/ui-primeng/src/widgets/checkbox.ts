import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ControlWidget, FwInnerAria, FwShell } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { Checkbox } from 'primeng/checkbox';
import { labelledCheck } from '../parts/check';
import { PrimeLock } from '../parts/lock';
import { injectLook } from '../parts/look';

@Component({
  selector: 'fw-primeng-checkbox',
  imports: [Checkbox, FwInnerAria, FwProps, FwShell, PrimeLock, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: labelledCheck('p-checkbox binary [variant]="look.variant()"'),
})
export class PrimeCheckbox extends ControlWidget<boolean> {
  protected readonly look = injectLook();
}
