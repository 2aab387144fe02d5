import { compact, isObject, plainText, type Json } from '../../dialect';
import { date, isDateFormat, time } from './dates';
import { choice, listedOptions } from './options';
import type { Property } from './property';

type Builder = (property: Property) => Json;

const BY_FORMAT = new Map<unknown, string>([
  ['time', 'time'],
  ['full-time', 'time'],
  ['uri', 'upload'],
  ['email', 'autocomplete'],
  ['color', 'color'],
]);
const INPUT_TYPES: readonly unknown[] = ['password', 'email', 'tel', 'url', 'color'];

/** Settings that are inputs of the same name in ng-zorro-antd, which the Ant pack draws with. */
const KIT_INPUTS = new Map([
  ['boolean', ['checkedChildren', 'unCheckedChildren']],
  ['select', ['allowClear', 'showSearch']],
  ['tree-select', ['allowClear', 'showSearch']],
  ['cascader', ['allowClear', 'showSearch']],
  ['transfer', ['titles', 'showSearch']],
  ['time', ['use12Hours', 'hourStep', 'minuteStep', 'secondStep']],
  ['slider', ['marks']],
  ['rate', ['allowClear']],
]);

export function widgetOf({ schema, ui, type }: Property): string {
  const [widget, format, list] = [ui.get('widget'), schema.get('format'), schema.get('enum')];
  if (typeof widget === 'string' && widget) return widget;
  if (isDateFormat(format)) return 'date';
  const plain = format === undefined && schema.get('ui') === undefined;
  return plain && Array.isArray(list) && list.length ? 'select' : (BY_FORMAT.get(format) ?? type);
}

/** A text box. Its value still has the schema's type. */
function input(property: Property): Json {
  const { schema, ui, type } = property;
  if (property.numeric) return { type };
  if (type === 'boolean') return { type: 'switch' };
  if (type === 'array' || type === 'object') return { type: 'json' };
  const options = listedOptions(property);
  if (options) return { type: 'autocomplete', options };
  const look = [ui.get('type'), schema.get('format')].find((it) => INPUT_TYPES.includes(it));
  return { type: look ?? 'text' };
}

function several(property: Property, field: Json): Json {
  const preset = property.schema.get('default');
  const most = property.ui.get('maxMultipleCount');
  return { ...field, default: preset === undefined ? preset : [preset].flat(), maxItems: most };
}

const many =
  (type: string): Builder =>
  (property) =>
    several(property, choice(property, type));

function select(property: Property): Json {
  const mode = property.ui.get('mode');
  if (mode === 'multiple' || (mode !== 'tags' && property.type === 'array'))
    return many('multiselect')(property);
  if (mode !== 'tags') return choice(property, 'select');
  const options = listedOptions(property);
  const texts = (options ?? []).every(
    (it) => typeof (isObject(it) ? it['value'] : it) !== 'number',
  );
  return several(property, { type: texts ? 'tags' : 'multiselect', options });
}

function textarea({ ui }: Property): Json {
  const autosize = ui.get('autosize');
  return { type: 'textarea', rows: isObject(autosize) ? autosize['minRows'] : undefined };
}

function slider({ schema, ui }: Property): Json {
  const bounds = { min: schema.get('minimum') ?? 0, max: schema.get('maximum') ?? 100 };
  if (ui.get('range') !== true) return { type: 'slider', ...bounds };
  ui.note('range', 'The range is a list of two sliders.', 'Register a widget if you need one bar.');
  const item = compact({ type: 'slider', ...bounds, step: schema.get('multipleOf') });
  const validators = [{ type: 'minItems', value: 2, when: '!empty($value)' }];
  return { type: 'array', item, maxItems: 2, validators };
}

function upload({ ui, source }: Property): Json {
  const [action, size] = [ui.get('action'), ui.get('fileSize')];
  if (typeof action !== 'string' || !action) {
    const what = 'This upload has no "action", so files are sent to the address of the page.';
    source.notes.add(source.path, what, 'Set "upload.url".');
  }
  if (ui.get('resReName') !== undefined) {
    const what = "The value is now the server's whole reply, not this part of it.";
    ui.note('resReName', what, 'Let the server reply with that part alone.');
  }
  const kinds = [ui.get('accept') ?? ui.get('fileType')].flat();
  return {
    type: 'file',
    accept: kinds.filter((it) => typeof it === 'string').join() || undefined,
    multiple: ui.get('multiple') === true || undefined,
    maxSize: typeof size === 'number' && size > 0 ? size * 1024 : undefined,
    upload: { url: typeof action === 'string' && action ? plainText(action) : '?' },
  };
}

function standIn(what: string, build: Builder): Builder {
  return (property) => {
    property.ui.note('widget', what, 'Register a widget, and name it in "widget".');
    return build(property);
  };
}

function display(property: Property): Json {
  const { ui } = property;
  if (ui.get('html') === true)
    ui.note('html', 'The value is shown as text, not as HTML.', 'Use a "template" field.');
  return { ...input(property), readonly: true, placeholder: ui.text('defaultText') };
}

const editor = standIn('The editor is a plain text area.', () => ({ type: 'textarea', rows: 6 }));

const WIDGETS = new Map(
  Object.entries<Builder>({
    string: input,
    autocomplete: input,
    textarea,
    number: ({ type }) => ({ type: type === 'integer' ? type : 'number' }),
    integer: () => ({ type: 'integer' }),
    boolean: () => ({ type: 'switch' }),
    checkbox: (it) =>
      it.type === 'array' || listedOptions(it) ? many('checkbox-group')(it) : { type: 'checkbox' },
    radio: (it) => choice(it, it.ui.get('styleType') === 'button' ? 'segmented' : 'radio'),
    segmented: (it) => choice(it, 'segmented'),
    select,
    'tree-select': (it) =>
      [it.ui.get('multiple'), it.ui.get('checkable')].includes(true)
        ? many('multiselect')(it)
        : choice(it, 'tree-select'),
    cascader: many('cascader'),
    transfer: many('transfer'),
    tag: many('chips'),
    mention: (it) => ({ type: 'mention', options: listedOptions(it) }),
    color: () => ({ type: 'color' }),
    date,
    time,
    slider,
    rate: ({ schema }) => ({ type: 'rate', max: schema.get('maximum') ?? 5, step: 0.5 }),
    upload,
    text: display,
    array: (it) => (listedOptions(it) ? select(it) : { type: 'json' }),
    object: input,
    'qr-code': standIn('The QR code is shown as its text.', display),
    'monaco-editor': editor,
    tinymce: editor,
    custom: ({ ui, key }) => {
      const remedy = `Give the host an <ng-template fwTemplate="${key}">.`;
      ui.note('widget', "This is drawn by the app's own template.", remedy);
      return { type: 'template', name: key };
    },
  }),
);

export function isKnown(widget: string): boolean {
  return WIDGETS.has(widget);
}

/** The type, and the properties of its own, of a field that has no fields inside. */
export function control(property: Property, widget: string): Json {
  const { ui } = property;
  const field = (WIDGETS.get(widget) ?? input)(property);
  if (field['type'] === 'array') return field;
  const joined = (...names: string[]): string | undefined =>
    names.flatMap((name) => ui.text(name) ?? []).join(' ') || undefined;
  const inputs = (KIT_INPUTS.get(widget) ?? []).map(
    (name) => [`nz${name[0].toUpperCase()}${name.slice(1)}`, ui.get(name)] as const,
  );
  return {
    // That of a range is a list, with a text for each end.
    placeholder: Array.isArray(ui.get('placeholder')) ? undefined : ui.text('placeholder'),
    prefix: joined('addOnBefore', 'prefix'),
    suffix: joined('suffix', 'unit', 'addOnAfter'),
    autocomplete: ui.get('autocomplete'),
    props: compact({ ant: compact(Object.fromEntries(inputs)) }),
    ...field,
  };
}
