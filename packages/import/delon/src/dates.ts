import { compact, plainText, reference, type Json } from '../../dialect';
import { DateFormat } from './date-format';
import type { Property } from './property';

const BY_FORMAT = new Map<unknown, string>([
  ['date-time', "yyyy-MM-dd'T'HH:mm:ss.SSSxxx"],
  ['date', 'yyyy-MM-dd'],
  ['full-date', 'yyyy-MM-dd'],
  ['week', 'yyyy-ww'],
  ['month', 'yyyy-MM'],
]);
const BUILT_IN = ['date yyyy-MM-dd', 'date-range yyyy-MM-dd', 'time HH:mm'];
const REMEDY = 'Register a widget if you need the picker.';

export function isDateFormat(format: unknown): boolean {
  return BY_FORMAT.has(format);
}

function formatOf(property: Property, otherwise: string): string {
  const { ui, schema, numeric, rangeStart } = property;
  const given = ui.get('format');
  if (typeof given === 'string' && given) return given;
  const named = BY_FORMAT.get(schema.get('format'));
  if (rangeStart?.numeric === numeric && !named) return formatOf(rangeStart, otherwise);
  return numeric ? 'T' : (named ?? otherwise);
}

function stored(property: Property, picker: string, text: string): Json {
  const { numeric, source } = property;
  const format = new DateFormat(text, numeric);
  if (format.holds(picker === 'time' ? 'H' : 'yMd')) {
    if (BUILT_IN.includes(`${picker} ${text.replace('YYYY-MM-DD', 'yyyy-MM-dd')}`))
      return { type: picker };
    return compact({ type: 'delon-date', picker, format: text, numeric: numeric || undefined });
  }
  source.notes.add(source.path, `There is no picker for "${text}", so it is typed.`, REMEDY);
  const typed = { pattern: format.periodPattern(), placeholder: plainText(text) };
  return { type: picker === 'date-range' ? 'tags' : numeric ? 'integer' : 'text', ...typed };
}

export function date(property: Property): Json {
  const { ui, schema } = property.rangeStart ?? property;
  const format = formatOf(property, 'yyyy-MM-dd HH:mm:ss');
  const mode = ui.get('mode');
  const timed = Boolean(ui.get('showTime') ?? schema.get('format') === 'date-time');
  const pair = [mode === 'range', ui.get('rangeMode') === true].includes(true);
  const range = pair && ui.get('end') === undefined;
  const field = stored(property, range ? 'date-range' : timed ? 'datetime' : 'date', format);
  if (range && timed) ui.note('showTime', 'A range is picked in whole days.', REMEDY);
  const period = mode === 'week' || mode === 'month' || mode === 'year';
  if (period && !('placeholder' in field))
    ui.note('mode', `There is no ${mode} picker, so a day in the ${mode} is picked.`, REMEDY);
  return field;
}

export function time(property: Property): Json {
  return stored(property, 'time', formatOf(property, 'HH:mm:ss'));
}

/** A range picker could not end before it began. Only values that sort can be checked for that. */
export function rangeOrder({ rangeStart, converted }: Property, end: Json): Json[] {
  const start = rangeStart && converted.get(rangeStart);
  if (!start || ['type', 'format', 'numeric'].some((it) => start[it] !== end[it])) return [];
  const { type, format, numeric } = end;
  const sorts = typeof format === 'string' && (numeric || /^yyyy\W?MM\W?dd[^hx]*$/.test(format));
  if (!sorts && type !== 'date') return [];
  const value = `!($value < ${reference('$group', [rangeStart.key])})`;
  return [{ type: 'expression', value, message: 'Choose a date that is not before the start' }];
}
