import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  MAT_BUTTON_TOGGLE_DEFAULT_OPTIONS,
  MatButtonToggleModule,
} from '@angular/material/button-toggle';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwClear, FwProps } from '@formwright/core/pack';
import { injectProp } from './parts/props';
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
  styles: 'mat-button-toggle-group { flex-wrap: wrap; } mat-button-toggle { flex: auto; }',
  template: `
    <fw-shell kind="multiple">
      <div class="options">
        <mat-button-toggle-group
          fwAria
          fwMaterialReadonly
          [vertical]="prop('vertical', false)"
          [hideSingleSelectionIndicator]="
            prop('hideSingleSelectionIndicator', defaults?.hideSingleSelectionIndicator ?? false)
          "
          [formControl]="control"
        >
          @for (option of options(); track option.key) {
            <mat-button-toggle
              #toggle
              [fwProps]="toggle"
              [value]="option.key"
              [disabled]="option.disabled"
              >{{ option.label }}</mat-button-toggle
            >
          }
        </mat-button-toggle-group>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class MaterialSegmented extends ChoiceWidget {
  protected readonly prop = injectProp();
  protected readonly defaults = inject(MAT_BUTTON_TOGGLE_DEFAULT_OPTIONS, { optional: true });
}
