import { readOptionList } from './option-list';
import { asNumber, type SourceObject } from './source-object';
import type { Json } from './writing';

const INPUT_TYPES = new Map([
  ...'text email password tel url number color date time checkbox file hidden'
    .split(' ')
    .map((type) => [type, type] as const),
  ['search', 'text'],
  ['datetime-local', 'datetime'],
  ['range', 'slider'],
]);

const PERIODS = new Map([
  ['month', { pattern: '\\d{4}-(0[1-9]|1[0-2])', placeholder: 'YYYY-MM' }],
  ['week', { pattern: '\\d{4}-W(0[1-9]|[1-4]\\d|5[0-3])', placeholder: 'YYYY-Www' }],
]);

const CHOICES = ['select', 'radio', 'multiselect', 'autocomplete', 'checkbox-group'];
const TEXTS = ['text', 'textarea', 'email', 'password', 'tel', 'url'];

/** The text box that stands in for a month or a week input, if the property `name` asks for one. */
export function periodControl(source: SourceObject, name: string, kind: string): Json | undefined {
  const period = PERIODS.get(kind);
  if (!period) return undefined;
  const what = `There is no ${kind} picker, so this is a text box for ${period.placeholder}.`;
  source.note(name, what, 'Register a widget if you need the picker.');
  return { type: 'text', ...period };
}

/** The field for the HTML input type in the property `name`, if it is one. */
export function inputControl(source: SourceObject, name: string, kind: string): Json | undefined {
  const period = periodControl(source, name, kind);
  if (period) return period;
  const type = INPUT_TYPES.get(kind);
  if (type === 'number') return { type, step: step(source) };
  if (type === 'file')
    return { type, accept: source.string('accept'), multiple: source.flag('multiple') };
  if (type !== 'slider') return type ? { type } : undefined;
  return { type, min: source.number('min'), max: source.number('max'), step: step(source) };
}

function step(source: SourceObject): number | undefined {
  return source.get('step') === 'any' ? undefined : source.number('step');
}

/** The field for a name that apps commonly add to a format, where it leaves no doubt. */
export function commonControl(source: SourceObject, name: string, kind: string): Json | undefined {
  if (CHOICES.includes(kind)) return { type: kind, options: readOptionList(source, 'options') };
  if (kind === 'textarea') return { type: kind, rows: source.number('rows') };
  return kind === 'switch' ? { type: kind } : inputControl(source, name, kind);
}

/** A stored value as this field holds it. The DOM made no difference between `5` and `"5"`. */
export function startingValue({ type, options }: Json, value: unknown): unknown {
  if (value === undefined || value === '' || typeof value === 'object') return value;
  const text = String(value);
  if (TEXTS.includes(type as string)) return text;
  if (type === 'number' || type === 'slider') return asNumber(value) ?? value;
  if (type === 'checkbox' || type === 'switch') return !['false', '0'].includes(text);
  if (type === 'date') return /^\d{4}-\d\d-\d\d(?=T)/.exec(text)?.[0] ?? value;
  const offered = Array.isArray(options) ? options.map((option: Json) => option['value']) : [];
  if (offered.includes(value)) return value;
  return offered.find((it) => typeof it !== 'object' && String(it) === text) ?? value;
}
