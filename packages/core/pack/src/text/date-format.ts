import { perLocale, toPlain, type TextFormat } from './text-format';

const pad = (number: number | string, length = 2): string => String(number).padStart(length, '0');

/** The local midnight of a `YYYY-MM-DD` day, as kits' calendars want it; `null` for anything else. */
export function toLocalDate(value: unknown): Date | null {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return null;
  // With a time and no zone this is local. The date alone would be UTC: a day off in the west.
  const date = new Date(`${value}T00:00`);
  return fromLocalDate(date) === value ? date : null;
}

/** The day that a `Date` shows on the user's clock, as `YYYY-MM-DD`. */
export function fromLocalDate(date: Date): string {
  return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
}

/** Reads day, month and year in the locale's order, and ISO 8601 in any. A year has four digits. */
export const dateFormat = perLocale((locale): TextFormat => {
  const parts = new Intl.DateTimeFormat(locale, {
    day: '2-digit',
    month: '2-digit',
    year: 'numeric',
    calendar: 'gregory',
    numberingSystem: 'latn',
  }).formatToParts(0);
  const order = parts.map(({ type }) => type).filter((type) => /^(day|month|year)$/.test(type));
  const write = (values: Readonly<Record<string, string>>): string =>
    parts.map(({ type, value }) => values[type] ?? value.replace(/\p{Cf}/gu, '')).join('');
  return {
    example: write({ year: 'YYYY', month: 'MM', day: 'DD' }),
    parse(text) {
      const numbers = /^(\d+)[-./\s年년]+(\d+)[-./\s月월]+(\d+)\s*(?:[.日일]|г\.)?$/.exec(
        toPlain(text, locale),
      );
      if (!numbers) return undefined;
      const names: readonly string[] = numbers[1].length === 4 ? ['year', 'month', 'day'] : order;
      const [year, month, day] = ['year', 'month', 'day'].map(
        (it) => numbers[names.indexOf(it) + 1],
      );
      const iso = `${year}-${pad(month)}-${pad(day)}`;
      return isDay(iso) ? iso : undefined;
    },
    format(value) {
      if (!isDay(value)) return undefined;
      const [year, month, day] = value.split('-');
      return write({ year, month, day });
    },
  };
});

function isDay(value: unknown): value is string {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return false;
  return new Date(value).getUTCDate() === Number(value.slice(8));
}
