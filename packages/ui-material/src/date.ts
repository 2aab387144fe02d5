import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInput } from '@angular/material/input';
import { DateWidget, FwInput } from '@formwright/core/pack';
import { MaterialCalendar } from './parts/calendar';
import { DATE_PROVIDERS } from './parts/date-adapter';
import { FIELD_PARTS, inFormField } from './parts/form-field';

/** The calendar has a hidden input of its own: Material's turns unreadable text into `null`. */
@Component({
  selector: 'fw-material-date',
  imports: [
    FIELD_PARTS,
    ReactiveFormsModule,
    MatDatepickerModule,
    MaterialCalendar,
    MatInput,
    FwInput,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [DATE_PROVIDERS],
  template: inFormField(`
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
    <mat-datepicker #calendar fwMaterialCalendar [fwProps]="calendar" />
  `),
})
export class MaterialDate extends DateWidget {}
