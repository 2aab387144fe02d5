import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { FwInput, FwProps, InputWidget } from '@formwright/core/pack';
import { InputText } from 'primeng/inputtext';
import { injectLook } from '../parts/look';
import { BOX } from '../parts/markup';

@Component({
  selector: 'fw-primeng-input',
  imports: [FwInput, FwProps, FwShell, InputText, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <input [type]="inputType()" pInputText ${BOX} />
    </fw-shell>
  `,
})
export class PrimeInput extends InputWidget {
  protected readonly look = injectLook();
}
