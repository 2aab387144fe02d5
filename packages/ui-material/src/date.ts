import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInput } from '@angular/material/input';
import { DateWidget, FwInput } from '@formwright/core/pack';
import { DATE_PROVIDERS } from './parts/date-adapter';
import { FIELD_END, FIELD_PARTS, FIELD_START } from './parts/form-field';

/** The calendar has a hidden input of its own: Material's turns unreadable text into `null`. */
@Component({
  selector: 'fw-material-date',
  imports: [FIELD_PARTS, ReactiveFormsModule, MatDatepickerModule, MatInput, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [DATE_PROVIDERS],
  template: `
    ${FIELD_START}
    <input
      matInput
      fwInput
      fwProps
      fwMaterialControl
      [id]="ids.control"
      [placeholder]="placeholder()"
      [readonly]="field.readonly()"
      [formControl]="control"
      (keydown.alt.arrowdown)="calendar.open()"
    />
    <input
      hidden
      [matDatepicker]="calendar"
      [value]="date()"
      [min]="min()"
      [max]="max()"
      [disabled]="!field.editable()"
      (dateChange)="pick($event.value)"
    />
    <mat-datepicker-toggle
      matIconSuffix
      [for]="calendar"
      [aria-label]="field.message('chooseDate')"
    />
    <mat-datepicker
      #calendar
      [fwProps]="calendar"
      [restoreFocus]="false"
      (closed)="field.focus()"
    />
    ${FIELD_END}
  `,
})
export class MaterialDate extends DateWidget {}
