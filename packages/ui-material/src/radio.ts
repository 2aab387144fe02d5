import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatRadioButton, MatRadioModule } from '@angular/material/radio';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwClear, FwProps, injectProps } from '@formwright/core/pack';
import { MaterialReadonly } from './parts/readonly';

@Component({
  selector: 'fw-material-radio',
  imports: [
    ReactiveFormsModule,
    MatRadioModule,
    MaterialReadonly,
    FwAria,
    FwClear,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './parts/options.css',
  template: `
    <fw-shell kind="multiple">
      <div class="options">
        <mat-radio-group fwAria fwMaterialReadonly class="options" [formControl]="control">
          @for (group of groups(); track group.label) {
            @if (group.label) {
              <span class="heading">{{ group.label }}</span>
            }
            @for (option of group.options; track option.key) {
              <mat-radio-button
                #radio
                [fwProps]="radio"
                [value]="option.key"
                [disabled]="option.disabled"
                >{{ option.label }}</mat-radio-button
              >
            }
          }
        </mat-radio-group>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class MaterialRadio extends ChoiceWidget {
  constructor() {
    super();
    injectProps(MatRadioButton);
  }
}
