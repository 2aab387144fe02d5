import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatRadioModule } from '@angular/material/radio';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwProps } from '@formwright/core/pack';

@Component({
  selector: 'fw-material-radio',
  imports: [ReactiveFormsModule, MatRadioModule, FwShell, FwAria, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <mat-radio-group
        fwAria
        [attr.aria-readonly]="field.readonly() || null"
        [formControl]="control"
      >
        @for (option of options(); track option.key) {
          <mat-radio-button
            #radio
            [fwProps]="radio"
            [value]="option.key"
            [disabled]="option.disabled"
            >{{ option.label }}</mat-radio-button
          >
        }
      </mat-radio-group>
    </fw-shell>
  `,
})
export class MaterialRadio extends ChoiceWidget {}
