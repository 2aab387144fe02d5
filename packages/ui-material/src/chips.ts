import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatChipListbox, MatChipOption } from '@angular/material/chips';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwProps, injectProps } from '@formwright/core/pack';
import { MaterialReadonly } from './parts/readonly';

@Component({
  selector: 'fw-material-chips',
  imports: [
    ReactiveFormsModule,
    MatChipListbox,
    MatChipOption,
    MaterialReadonly,
    FwAria,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './parts/options.css',
  styles: '.heading { margin-inline-start: 8px; }',
  template: `
    <fw-shell kind="multiple">
      <mat-chip-listbox
        #list
        multiple
        role="listbox"
        fwAria
        fwMaterialReadonly
        [fwProps]="list"
        [formControl]="control"
      >
        @for (group of groups(); track group.label) {
          @if (group.label) {
            <span class="heading">{{ group.label }}</span>
          }
          @for (option of group.options; track option.key) {
            <mat-chip-option
              #chip
              [fwProps]="chip"
              [value]="option.key"
              [disabled]="option.disabled"
              >{{ option.label }}</mat-chip-option
            >
          }
        }
      </mat-chip-listbox>
    </fw-shell>
  `,
})
export class MaterialChips extends ChoiceWidget {
  constructor() {
    super();
    injectProps(MatChipOption);
  }
}
