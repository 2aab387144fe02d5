import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatSelectModule, type MatSelect } from '@angular/material/select';
import { ChoiceWidget, FwClear } from '@formwright/core/pack';
import { FIELD_PARTS, inFormField } from './parts/form-field';

/** A `select` or a `multiselect` with few options. */
@Component({
  selector: 'fw-material-dropdown',
  imports: [FIELD_PARTS, ReactiveFormsModule, MatSelectModule, FwClear],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: inFormField(`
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
      (openedChange)="$event ? unhide(select) : null"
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
  `),
})
export class MaterialDropdown extends ChoiceWidget {
  /** Opened again while it fades out, Material's panel would stay invisible. */
  protected unhide(select: MatSelect): void {
    const panel = select.panel?.nativeElement as HTMLElement | undefined;
    panel?.classList.remove('mat-select-panel-exit');
  }
}
