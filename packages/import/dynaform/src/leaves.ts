import { compact, isObject, SourceObject, type Json } from '../../dialect';
import type { Control } from './control';

const INPUT_TYPES = new Map<unknown, string>([
  ...['text', 'color', 'date', 'email', 'number', 'password', 'tel', 'time', 'url', 'hidden'].map(
    (it) => [it, it] as const,
  ),
  ['search', 'text'],
  ['datetime-local', 'datetime'],
]);
const ACTIONS = new Map<unknown, string>([
  ...['submit', 'reset', 'clear'].map((it) => [it, it] as const),
  ['arrayAddItem', 'addRow'],
  ['arrayInsertItem', 'insertRow'],
  ['arrayDeleteItem', 'removeRow'],
  ['stepperPrev', 'previousStep'],
  ['stepperNext', 'nextStep'],
]);

function slider(control: Control): Json {
  const [min, max, step] = ['min', 'max', 'step'].map((name) => control.limit(name));
  return { type: 'slider', min, max, step };
}

function upload({ options }: Control): Json {
  return { type: 'file', multiple: options.get('multiple') === true || undefined };
}

function input(control: Control): Json {
  const { options } = control;
  const kind = options.get('inputType') ?? 'text';
  if (kind === 'range') return slider(control);
  if (kind === 'file') return upload(control);
  const what = 'There is no input of this type, so this is a text box.';
  const type = INPUT_TYPES.get(kind) ?? options.note('inputType', what, 'Register a widget.');
  return { type: type ?? 'text', step: type === 'number' ? control.limit('step') : undefined };
}

function choice({ options }: Control, one: string): Json {
  const list = options.get('valueOptions') ?? [];
  const toOption = (json: unknown, index: number): unknown => {
    if (!isObject(json)) return json;
    const option = new SourceObject(json, [...options.path, 'valueOptions', index], options.notes);
    const disabled = option.get('disabled') === true || undefined;
    return { value: json['value'] ?? null, ...compact({ label: option.text('label'), disabled }) };
  };
  return {
    type: one === 'select' && options.get('multiple') === true ? 'multiselect' : one,
    options: Array.isArray(list) ? list.map(toOption) : list,
  };
}

function textarea(control: Control): Json {
  // The text area is as wide as its column, and always wraps.
  control.options.get('cols', 'wrap');
  return { type: 'textarea', rows: control.limit('rows') };
}

/** The type, and the properties of its own, of each control that holds one value. */
export const LEAVES = new Map(
  Object.entries<(control: Control) => Json>({
    input,
    textfield: input,
    textarea,
    textview: textarea,
    select: (it) => choice(it, 'select'),
    listpicker: (it) => choice(it, 'select'),
    radiogroup: (it) => choice(it, 'radio'),
    checkbox: () => ({ type: 'checkbox' }),
    switch: () => ({ type: 'switch' }),
    slider,
    datepicker: () => ({ type: 'date' }),
    timepicker: () => ({ type: 'time' }),
    upload,
  }),
);

/** A starting value as a field of this type holds it. */
function startValue(control: Control, type: unknown): unknown {
  const value = control.options.get('value');
  if (type === 'number' || type === 'slider') return control.limit('value');
  if (type === 'multiselect') return value === undefined ? value : [value].flat();
  if (type === 'text' && typeof value === 'number') return String(value);
  const moment = typeof value === 'string' && /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)/.exec(value);
  return moment && type === 'date' ? moment[1] : moment && type === 'time' ? moment[2] : value;
}

export function leaf(control: Control, own: Json): Json {
  const { options } = control;
  const autocomplete = options.get('autoComplete');
  // A picker often carries this for the input that stands in for it in other themes.
  options.get('inputType');
  return {
    ...own,
    placeholder: options.text('placeholder'),
    default: startValue(control, own['type']),
    readonly: options.get('readOnly') === true || undefined,
    autocomplete: autocomplete === 'on' ? undefined : autocomplete,
  };
}

export function button({ config }: Control): Json {
  const action = config.get('action');
  if (action !== undefined && !ACTIONS.has(action))
    config.note('action', "This is the app's own action.", 'Add it to the "actions" of a plugin.');
  return { type: 'button', action: ACTIONS.get(action) ?? action };
}
