import { computed, inject, type Provider } from '@angular/core';
import { FieldContext } from '@formwright/core';
import type { FieldState } from '@formwright/core/model';
import type { Translation } from 'primeng/api';
import { PrimeNG } from 'primeng/config';

/**
 * Gives the PrimeNG components in a widget the words of the form's language. They read them from
 * the app's one configuration, so they get a view of it in which only the translation differs.
 */
export const FORM_WORDS: Provider = {
  provide: PrimeNG,
  useFactory: (): PrimeNG => {
    const app = inject(PrimeNG, { skipSelf: true });
    const context = inject(FieldContext);
    const get = computed(() => ({
      ...app.translation,
      ...(/^(date|time)/.test(context.field.model.type) && calendarWords(context.field)),
      aria: { ...app.translation.aria, ...ariaWords(context) },
    }));
    return Object.create(app, { translation: { get } }) as PrimeNG;
  },
};

function ariaWords(context: FieldContext): Translation['aria'] {
  const { field } = context;
  return {
    star: '1',
    stars: '{star}',
    listLabel: context.name(),
    previous: field.message('previous'),
    next: field.message('next'),
  };
}

function calendarWords(field: FieldState): Translation {
  const locale = field.form.locale();
  const names = (options: Intl.DateTimeFormatOptions, dates: Date[]): string[] =>
    dates.map(new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' }).format);
  const months = Array.from({ length: 12 }, (_, month) => new Date(2023, month, 1));
  // The year 2023 begins on a Sunday, as PrimeNG's lists do.
  const days = Array.from({ length: 7 }, (_, day) => new Date(2023, 0, day + 1));
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  const units = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
  return {
    monthNames: names({ month: 'long' }, months),
    monthNamesShort: names({ month: 'short' }, months),
    dayNamesMin: names({ weekday: locale.startsWith('ar') ? 'narrow' : 'short' }, days),
    ...firstDay(locale),
    today: relative.format(0, 'day'),
    clear: field.message('clear'),
    // Without these labels the buttons are named by the month and the year that they show.
    chooseDate: undefined,
    chooseMonth: undefined,
    chooseYear: undefined,
    prevMonth: relative.format(-1, 'month'),
    nextMonth: relative.format(1, 'month'),
    prevYear: relative.format(-1, 'year'),
    nextYear: relative.format(1, 'year'),
    prevDecade: relative.format(-10, 'year'),
    nextDecade: relative.format(10, 'year'),
    prevHour: `${units.of('hour')} −`,
    nextHour: `${units.of('hour')} +`,
    prevMinute: `${units.of('minute')} −`,
    nextMinute: `${units.of('minute')} +`,
    prevSecond: `${units.of('second')} −`,
    nextSecond: `${units.of('second')} +`,
    am: units.of('dayPeriod'),
    pm: units.of('dayPeriod'),
  };
}

/** Not every browser knows the weeks of a locale. There the app's setting stays. */
function firstDay(locale: string): Translation {
  type Weeks = { getWeekInfo?(): { firstDay: number } };
  const week = (new Intl.Locale(locale) as Weeks).getWeekInfo?.();
  return week ? { firstDayOfWeek: week.firstDay % 7 } : {};
}
