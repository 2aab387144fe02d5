import { compact, isObject, periodControl, plainText, unquoted, type Json } from '../../dialect';
import type { Source } from './source';
import { toValue } from './values';

const INPUT_TYPES = new Map([
  ...['text', 'color', 'date', 'email', 'number', 'password', 'tel', 'time', 'url'].map(
    (it) => [it, it] as const,
  ),
  ['search', 'text'],
  ['datetime-local', 'datetime'],
  ['range', 'slider'],
]);

function bounds(source: Source, type: string, min?: number, max?: number): Json {
  return {
    min: toValue(type, source.get('min')) ?? min,
    max: toValue(type, source.get('max')) ?? max,
  };
}

function slider(source: Source, max: number): Json {
  return {
    type: 'slider',
    ...bounds(source, 'slider', 0, max),
    step: unquoted(source.get('step')) ?? 1,
  };
}

function textLimits(source: Source): Json {
  const autocomplete = source.get('autoComplete');
  return {
    minLength: unquoted(source.get('minLength')),
    maxLength: unquoted(source.get('maxLength')),
    autocomplete: autocomplete === 'on' ? undefined : autocomplete,
  };
}

function file(source: Source): Json {
  const url = source.get('url');
  // The source discards a stored value too.
  source.get('value');
  return {
    type: 'file',
    default: undefined,
    accept: [source.get('accept') ?? []].flat().join(',') || undefined,
    multiple: source.get('multiple') === true || undefined,
    maxSize: unquoted(source.get('maxSize')),
    upload: url ? { url: plainText(String(url)) } : undefined,
  };
}

function input(source: Source): Json {
  const kind = String(source.get('inputType') ?? 'text');
  const common = { ...textLimits(source), pattern: source.get('pattern') };
  if (kind === 'file') return file(source);
  if (kind === 'range') return slider(source, 100);
  const period = periodControl(source, 'inputType', kind);
  if (period) return { ...common, ...period };
  const type =
    INPUT_TYPES.get(kind) ??
    source.note(
      'inputType',
      `"${kind}" is no input type, so this is a text box.`,
      'Check its spelling.',
    );
  for (const bound of ['min', 'max']) {
    if (source.get(bound) === undefined) continue;
    const what = `"${bound}" was only an HTML attribute, which did not validate, so it was left out.`;
    source.note(bound, what, `Add "${bound}" to the field to enforce it.`);
  }
  if (type === 'number') return { type, ...common, step: unquoted(source.get('step')) };
  const list = source.get('list');
  if (Array.isArray(list) && list.length) return { type: 'autocomplete', ...common, options: list };
  return { type: type ?? 'text', ...common };
}

function options(source: Source): unknown {
  const list = source.get('options') ?? [];
  if (!Array.isArray(list)) return list;
  return list.map((option: unknown) => {
    if (!isObject(option)) return option;
    const label = option['label'] ?? undefined;
    return {
      value: option['value'] ?? null,
      ...compact({
        label: label === undefined ? label : plainText(String(label)),
        disabled: option['disabled'] === true || undefined,
      }),
    };
  });
}

function textarea(source: Source): Json {
  return { type: 'textarea', ...textLimits(source), rows: unquoted(source.get('rows')) ?? 2 };
}

/** The properties that each kind of leaf has beyond those that all have. */
export const CONTROLS = new Map<string, (source: Source) => Json>(
  Object.entries({
    INPUT: input,
    TEXTAREA: textarea,
    EDITOR: (source: Source) => {
      source.note(
        'type',
        'Rich text is edited as plain text.',
        'Register an editor, and name it in "widget".',
      );
      return { ...textarea(source), rows: 6 };
    },
    SELECT: (source: Source) => ({
      type: source.get('multiple') === true ? 'multiselect' : 'select',
      options: options(source),
    }),
    RADIO_GROUP: (source: Source) => ({ type: 'radio', options: options(source) }),
    CHECKBOX: () => ({ type: 'checkbox' }),
    SWITCH: () => ({ type: 'switch' }),
    DATEPICKER: (source: Source) => ({ type: 'date', ...bounds(source, 'date') }),
    TIMEPICKER: (source: Source) => ({ type: 'time', ...bounds(source, 'time') }),
    SLIDER: (source: Source) => slider(source, 10),
    RATING: (source: Source) => ({ type: 'rate', max: unquoted(source.get('max')) ?? 10 }),
    COLORPICKER: () => ({ type: 'color' }),
    FILE_UPLOAD: file,
  }),
);
