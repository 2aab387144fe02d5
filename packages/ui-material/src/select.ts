import {
  ChangeDetectionStrategy,
  Component,
  effect,
  ElementRef,
  inject,
  untracked,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatSelectModule } from '@angular/material/select';
import { ChoiceWidget, FwClear } from '@formwright/core/pack';
import { MaterialCombobox } from './combobox';
import { MaterialMultiCombobox } from './multi-combobox';
import { FIELD_END, FIELD_PARTS, FIELD_START } from './parts/form-field';

/** `mat-select` has no search and draws every option, so long lists get a combobox instead. */
@Component({
  selector: 'fw-material-select',
  imports: [
    FIELD_PARTS,
    ReactiveFormsModule,
    MatSelectModule,
    MaterialCombobox,
    MaterialMultiCombobox,
    FwClear,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (!search.offered()) {
      ${FIELD_START}
      <mat-select
        #select
        fwMaterialControl
        [fwProps]="select"
        [id]="ids.control"
        [class]="field.model.classes.control"
        [aria-labelledby]="frame.floats() ? '' : ids.label"
        [attr.aria-readonly]="field.readonly() || null"
        [multiple]="field.model.multiple"
        [placeholder]="placeholder()"
        [formControl]="control"
      >
        @for (group of groups(); track group.label) {
          @if (group.label) {
            <mat-optgroup [label]="group.label">
              @for (option of group.options; track option.key) {
                <mat-option [value]="option.key" [disabled]="option.disabled || field.readonly()">{{
                  option.label
                }}</mat-option>
              }
            </mat-optgroup>
          } @else {
            @for (option of group.options; track option.key) {
              <mat-option [value]="option.key" [disabled]="option.disabled || field.readonly()">{{
                option.label
              }}</mat-option>
            }
          }
        }
        @if (search.remark(); as remark) {
          <mat-option disabled>{{ remark }}</mat-option>
        }
      </mat-select>
      <fw-clear matIconSuffix (click)="$event.stopPropagation()" />
      ${FIELD_END}
    } @else if (field.model.multiple) {
      <fw-material-multi-combobox />
    } @else {
      <fw-material-combobox />
    }
  `,
})
export class MaterialSelect extends ChoiceWidget {
  constructor() {
    super();
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // Options that arrive late can replace the control while the user is on it.
    effect(() => {
      this.search.offered();
      if (element.contains(element.ownerDocument.activeElement))
        untracked(() => this.field.focus());
    });
  }
}
