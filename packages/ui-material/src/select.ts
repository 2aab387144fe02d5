import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatSelectModule } from '@angular/material/select';
import { ChoiceWidget } from '@formwright/core/pack';
import { FIELD_END, FIELD_PARTS, FIELD_START } from './form-field';

@Component({
  selector: 'fw-material-select',
  imports: [FIELD_PARTS, ReactiveFormsModule, MatSelectModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    ${FIELD_START}
    <mat-select
      #select
      [fwProps]="select"
      [id]="ids.control"
      [class]="field.model.classes.control"
      [aria-labelledby]="frame.floats() ? '' : ids.label"
      [attr.aria-readonly]="field.readonly() || null"
      [multiple]="field.model.multiple"
      [placeholder]="placeholder()"
      [required]="field.required()"
      [formControl]="control"
    >
      @if (!field.model.multiple && !field.required() && !field.readonly()) {
        <mat-option>—</mat-option>
      }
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
    </mat-select>
    ${FIELD_END}
  `,
})
export class MaterialSelect extends ChoiceWidget {}
