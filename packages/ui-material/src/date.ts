import { ChangeDetectionStrategy, Component, effect, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { DateAdapter, provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInput } from '@angular/material/input';
import { DateWidget, FwInput } from '@formwright/core/pack';
import { FIELD_END, FIELD_PARTS, FIELD_START } from './form-field';

/** The calendar has an input of its own: Material's parser reads every locale as American. */
@Component({
  selector: 'fw-material-date',
  imports: [FIELD_PARTS, ReactiveFormsModule, MatDatepickerModule, MatInput, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [provideNativeDateAdapter()],
  template: `
    ${FIELD_START}
    <input
      matInput
      fwInput
      fwProps
      [id]="ids.control"
      [placeholder]="placeholder()"
      [readonly]="field.readonly()"
      [required]="field.required()"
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
export class MaterialDate extends DateWidget {
  constructor() {
    super();
    const adapter = inject(DateAdapter);
    effect(() => adapter.setLocale(this.form.locale()));
  }
}
