import { effect, inject, Injectable, untracked, type Provider } from '@angular/core';
import {
  DateAdapter,
  MAT_DATE_FORMATS,
  MAT_NATIVE_DATE_FORMATS,
  NativeDateAdapter,
} from '@angular/material/core';
import { FieldContext } from '@formwright/core';
import { dateFormat, fromLocalDate, toLocalDate } from '@formwright/core/pack';

/** Follows the form's locale. Material's own parser reads every locale as American. */
@Injectable()
class FormDateAdapter extends NativeDateAdapter {
  private readonly form = inject(FieldContext).field.form;

  constructor() {
    super();
    // The grid is always Gregorian, so its labels have to be.
    const follow = (): void => {
      const locale = new Intl.Locale(this.form.locale(), { calendar: 'gregory' });
      untracked(() => this.setLocale(locale.toString()));
    };
    follow();
    effect(follow);
  }

  override parse(text: unknown): Date | null {
    return toLocalDate(dateFormat(this.form.locale()).parse(String(text)));
  }

  override format(date: Date, format: object): string {
    if (format !== MAT_NATIVE_DATE_FORMATS.display.dateInput) return super.format(date, format);
    return dateFormat(this.form.locale()).format(fromLocalDate(date)) ?? '';
  }
}

/** For a widget's own providers, which leaves the app's adapter to the app's own pickers. */
export const DATE_PROVIDERS: Provider[] = [
  { provide: DateAdapter, useClass: FormDateAdapter },
  { provide: MAT_DATE_FORMATS, useValue: MAT_NATIVE_DATE_FORMATS },
];
