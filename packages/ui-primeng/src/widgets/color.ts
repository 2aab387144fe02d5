import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { ColorWidget, FwInput, FwProps } from '@formwright/core/pack';
import { ColorPicker } from 'primeng/colorpicker';
import { InputText } from 'primeng/inputtext';
import { PrimeDropdown } from '../parts/dropdown';
import { injectLook } from '../parts/look';
import { BOX, POPUP } from '../parts/markup';

@Component({
  selector: 'fw-primeng-color',
  imports: [
    ColorPicker,
    FormsModule,
    FwInput,
    FwProps,
    FwShell,
    InputText,
    PrimeDropdown,
    ReactiveFormsModule,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <div class="fwp-box">
        <input type="text" pInputText ${BOX} />
        <p-colorpicker
          ${POPUP}
          [disabled]="!field.editable()"
          [pt]="{ preview: { type: 'button', 'aria-label': field.message('chooseColor') } }"
          [ngModel]="hex()"
          (ngModelChange)="enter($event)"
        />
      </div>
    </fw-shell>
  `,
})
export class PrimeColor extends ColorWidget {
  protected readonly look = injectLook();

  /** Going from the text box to the button beside it is not yet leaving the field. */
  protected override touch(): void {}
}
