import { perLocale, toPlain, type TextFormat } from './text-format';

const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/;

/** A `Date` that shows this `HH:mm[:ss]` on the user's clock; `null` for anything else. */
export function toLocalTime(value: unknown): Date | null {
  // A fixed day, as today may be the one on which the clocks skip this time.
  return typeof value === 'string' && TIME.test(value) ? new Date(`2001-01-15T${value}`) : null;
}

/** The time that a `Date` shows on the user's clock, with seconds only if there are any. */
export function fromLocalTime(date: Date): string {
  return date.toTimeString().slice(0, date.getSeconds() ? 8 : 5);
}

/** Shows the locale's clock, and reads both the 12-hour and the 24-hour one. */
export const timeFormat = perLocale((locale): TextFormat => {
  const options = { hour: 'numeric', minute: '2-digit', numberingSystem: 'latn' } as const;
  const short = new Intl.DateTimeFormat(locale, options);
  const long = new Intl.DateTimeFormat(locale, { ...options, second: '2-digit' });
  const [morning, evening] = ['09:00', '21:00'].map((time) => {
    const twelve = new Intl.DateTimeFormat(locale, { ...options, hour12: true });
    const period = twelve
      .formatToParts(toLocalTime(time)!)
      .find(({ type }) => type === 'dayPeriod');
    return squeeze(period?.value ?? '', locale);
  });
  const parse = (text: string): string | undefined => {
    const parts = /^(\D*)(\d{1,2})(?:\s?[:.h]\s?(\d\d)(?:[:.](\d\d))?)?(\D*)$/.exec(
      toPlain(text, locale),
    );
    if (!parts) return undefined;
    const period = squeeze(parts[1] + parts[5], locale).replace(/^(h|uhr|ч)$/, '');
    const half = [
      [morning, 'am', 'a'],
      [evening, 'pm', 'p'],
    ].findIndex((it) => it.includes(period));
    const hour = Number(parts[2]);
    if (period && (half < 0 || hour > 12)) return undefined;
    const hours = String(period ? (hour % 12) + half * 12 : hour).padStart(2, '0');
    const time = [hours, parts[3] ?? '00', parts[4]].filter(Boolean).join(':');
    return TIME.test(time) ? time : undefined;
  };
  const format = (value: unknown): string | undefined => {
    const date = toLocalTime(value);
    if (!date) return undefined;
    const text = (String(value).length > 5 ? long : short).format(date).replace(/\s/g, ' ');
    // A few locales write times in words that could not be typed back.
    return parse(text) === value ? text : String(value);
  };
  const twelveHours = short.resolvedOptions().hour12;
  const example = twelveHours ? format('21:30')!.replace('9', 'h').replace('30', 'mm') : 'HH:mm';
  return { example, format, parse };
});

function squeeze(text: string, locale: string): string {
  return toPlain(text, locale).toLowerCase().replace(/[\s.]/g, '');
}
