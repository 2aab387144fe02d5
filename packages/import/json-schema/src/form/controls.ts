import { compact, plainText, type Json } from '../../../dialect';
import type { Option, Shape } from './shape';

/** Up to this many options of a list are check boxes. */
const FEW = 6;
/** Text that may be longer than this gets several lines. */
const LINE = 255;

const RFC_3339 = { offset: true, seconds: true };
const FORMATS = new Map<unknown, Json>([
  ['email', { type: 'email' }],
  ['idn-email', { type: 'email' }],
  ['uri', { type: 'url' }],
  ['url', { type: 'url' }],
  ['iri', { type: 'url' }],
  ['date', { type: 'date' }],
  ['time', { type: 'time', ...RFC_3339 }],
  ['date-time', { type: 'datetime', ...RFC_3339 }],
  ['password', { type: 'password' }],
  ['color', { type: 'color' }],
  ['tel', { type: 'tel' }],
  ['phone', { type: 'tel' }],
  ['textarea', { type: 'textarea' }],
  ['markdown', { type: 'textarea' }],
]);

/** The tightest of the limits that the parts give. */
export function limit(shape: Shape, keyword: string): number | undefined {
  const limits = shape.all<number>(keyword);
  return limits.length ? Math[keyword.startsWith('min') ? 'max' : 'min'](...limits) : undefined;
}

export function scalar(shape: Shape, type: string): Json {
  if (type === 'boolean') return { type: 'checkbox' };
  if (type !== 'string') {
    const unchecked = { min: limit(shape, 'minimum'), max: limit(shape, 'maximum') };
    return compact({ type, step: shape.first('multipleOf'), unchecked: compact(unchecked) });
  }
  const format = FORMATS.get(shape.first('format') ?? shape.first('x-format'));
  return { ...(format ?? { type: (limit(shape, 'maxLength') ?? 0) > LINE ? 'textarea' : 'text' }) };
}

export function oneOfThese(options: readonly Option[]): Json {
  const offered = options.filter(({ value }) => value !== null);
  const yesOrNo =
    offered.length === 2 && offered.every((it) => typeof it.value === 'boolean' && !it.label);
  return yesOrNo ? { type: 'checkbox' } : { type: 'select', options: offered.map(writeOption) };
}

export function someOfThese(options: readonly unknown[]): Json {
  return { type: options.length <= FEW ? 'checkbox-group' : 'multiselect', options };
}

export function writeOption({ value, label }: Option): unknown {
  const text =
    typeof label === 'string'
      ? label
      : typeof value === 'object'
        ? JSON.stringify(value)
        : undefined;
  return text === undefined ? value : { value, label: plainText(text) };
}
