import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  MatButtonToggle,
  MatButtonToggleGroup,
  MatButtonToggleModule,
} from '@angular/material/button-toggle';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwClear, FwProps, injectProps, passProps } from '@formwright/core/pack';
import { MaterialReadonly } from './parts/readonly';

@Component({
  selector: 'fw-material-segmented',
  imports: [
    ReactiveFormsModule,
    MatButtonToggleModule,
    MaterialReadonly,
    FwAria,
    FwClear,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './parts/options.css',
  styles: `
    mat-button-toggle-group {
      flex-wrap: wrap;
    }
    mat-button-toggle {
      flex: auto;
    }
    .heading {
      padding: 0.25rem 1rem;
      background: var(--mat-sys-surface-container);
    }
    .mat-button-toggle-vertical .heading {
      flex-basis: auto;
    }
  `,
  template: `
    <fw-shell kind="multiple">
      <div class="options">
        <mat-button-toggle-group fwAria fwMaterialReadonly [formControl]="control">
          @for (group of groups(); track group.label) {
            @if (group.label) {
              <span class="heading">{{ group.label }}</span>
            }
            @for (option of group.options; track option.key) {
              <mat-button-toggle
                #toggle
                [fwProps]="toggle"
                [value]="option.key"
                [disabled]="option.disabled"
                >{{ option.label }}</mat-button-toggle
              >
            }
          }
        </mat-button-toggle-group>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class MaterialSegmented extends ChoiceWidget {
  private readonly group = viewChild(MatButtonToggleGroup);

  constructor() {
    super();
    injectProps(MatButtonToggle);
    const names = ['appearance', 'vertical', 'disabledInteractive', 'hideSingleSelectionIndicator'];
    passProps(this.group, { inputs: Object.fromEntries(names.map((name) => [name, name])) });
  }
}
