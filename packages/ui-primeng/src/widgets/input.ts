import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { FwInput, FwProps, InputWidget } from '@formwright/core/pack';
import { InputText } from 'primeng/inputtext';
import { injectLook } from '../parts/look';

@Component({
  selector: 'fw-primeng-input',
  imports: [FwInput, FwProps, FwShell, InputText, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <input
        [type]="inputType()"
        pInputText
        [pSize]="look().size"
        fwInput
        fwProps
        fluid
        [variant]="look().variant"
        [invalid]="!!context.error()"
        [placeholder]="placeholder()"
        [readOnly]="field.readonly()"
        [formControl]="control"
      />
    </fw-shell>
  `,
})
export class PrimeInput extends InputWidget {
  protected readonly look = injectLook();
}
