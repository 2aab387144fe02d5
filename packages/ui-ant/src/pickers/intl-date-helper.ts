import { inject, Injectable } from '@angular/core';
import { FieldContext } from '@formwright/core';
import { DateHelperService, NzI18nService } from 'ng-zorro-antd/i18n';

const DAY = 86_400_000;

interface WeekInfo {
  readonly firstDay: number;
}

/** What one of the calendar's patterns asks for. */
function optionsOf(pattern: string, locale: string): Intl.DateTimeFormatOptions {
  if (pattern === 'E') return { weekday: 'long' };
  if (pattern.startsWith('E'))
    return { weekday: /^(zh|ar|he|fa)\b/.test(locale) ? 'narrow' : 'short' };
  if (/^h/i.test(pattern)) return { timeStyle: pattern.includes('s') ? 'medium' : 'short' };
  const [year, month, day] = [/y/i, /M/, /d/i].map((part) => part.test(pattern));
  if (year && day) return { dateStyle: 'full' };
  return {
    year: year ? 'numeric' : undefined,
    month: month ? 'short' : undefined,
    day: day ? 'numeric' : undefined,
  };
}

/**
 * Names months and days in the form's locale. The kit's own helpers need locale data from
 * Angular or date-fns, and throw without it.
 */
@Injectable()
export class IntlDateHelper extends DateHelperService {
  private readonly locale = inject(FieldContext).field.form.locale;
  private readonly formats = new Map<string, Intl.DateTimeFormat>();

  constructor() {
    super(inject(NzI18nService));
  }

  override format(date: Date | null, pattern: string): string {
    const locale = this.locale();
    const key = `${locale} ${pattern}`;
    if (!this.formats.has(key)) {
      const options = {
        ...optionsOf(pattern, locale),
        calendar: 'gregory',
        numberingSystem: 'latn',
      };
      this.formats.set(key, new Intl.DateTimeFormat(locale, options));
    }
    return date ? this.formats.get(key)!.format(date) : '';
  }

  override getFirstDayOfWeek(): 0 | 1 | 2 | 3 | 4 | 5 | 6 {
    const locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(
      this.locale(),
    );
    const first = (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
    return this.config.firstDayOfWeek ?? ((first % 7) as 0);
  }

  override getISOWeek(date: Date): number {
    const thursday = new Date(
      Date.UTC(date.getFullYear(), date.getMonth(), date.getDate() + 4 - (date.getDay() || 7)),
    );
    return Math.floor((thursday.getTime() - Date.UTC(thursday.getUTCFullYear())) / DAY / 7) + 1;
  }

  // The calendar has no text box of its own, so it never parses.
  override parseDate(text: string): Date {
    return new Date(text);
  }

  override parseTime(): undefined {
    return undefined;
  }
}
