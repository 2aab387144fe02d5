import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwProps, injectProps } from '@formwright/core/pack';
import { MaterialReadonly } from './parts/readonly';

@Component({
  selector: 'fw-material-checkbox-group',
  imports: [MatCheckbox, MaterialReadonly, FwAria, FwProps, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './parts/options.css',
  template: `
    <fw-shell kind="multiple">
      <div fwAria role="group" class="options">
        @for (group of groups(); track group.label) {
          @if (group.label) {
            <span class="heading">{{ group.label }}</span>
          }
          @for (option of group.options; track option.key) {
            <mat-checkbox
              #box
              fwMaterialReadonly
              [fwProps]="box"
              [checked]="holds(option)"
              [disabled]="field.disabled() || option.disabled"
              (change)="toggle(option)"
              >{{ option.label }}</mat-checkbox
            >
          }
        }
      </div>
    </fw-shell>
  `,
})
export class MaterialCheckboxGroup extends ChoiceWidget {
  constructor() {
    super();
    injectProps(MatCheckbox);
  }
}
