import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ControlWidget, FwInnerAria, FwShell } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { ToggleSwitch } from 'primeng/toggleswitch';
import { labelledCheck } from '../parts/check';
import { PrimeLock } from '../parts/lock';
import { injectLook } from '../parts/look';

@Component({
  selector: 'fw-primeng-switch',
  imports: [FwInnerAria, FwProps, FwShell, PrimeLock, ReactiveFormsModule, ToggleSwitch],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: labelledCheck('p-toggleswitch [autofocus]="false"'),
})
export class PrimeSwitch extends ControlWidget<boolean> {
  protected readonly look = injectLook();
}
