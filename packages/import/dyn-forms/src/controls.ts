import { compact, isObject, SourceObject, type Json } from '../../dialect';
import type { Config } from './config';

const INPUT_TYPES: readonly unknown[] =
  'text number email password tel url color textarea date time'.split(' ');

const SHAPES = new Map(
  Object.entries<Json>({
    RADIO: { type: 'radio' },
    MULTICHECK: { type: 'checkbox-group' },
    CHECKBOX: { type: 'checkbox' },
    DATEPICKER: { type: 'date' },
    CARD: { type: 'section', widget: 'card' },
    CONTAINER: { type: 'section' },
    ARRAY: { type: 'array' },
    TABLE: { type: 'array', widget: 'table' },
    HIDDEN: { type: 'hidden' },
  }),
);

/** The type and the look of a built-in control. No mode can change these. */
export function shapeOf(kind: string, config: Config): Json | undefined {
  const { params } = config;
  if (kind === 'SELECT')
    return { type: params.get('multiple') === true ? 'multiselect' : 'select' };
  if (kind === 'DIVIDER') return { type: params.get('invisible') === true ? 'note' : 'divider' };
  if (kind === 'HIDDEN-GROUP') return { type: config.get('controls') ? 'section' : 'hidden' };
  if (kind !== 'INPUT') return SHAPES.get(kind);
  const type = params.get('type') ?? 'text';
  if (INPUT_TYPES.includes(type)) return { type };
  if (type !== 'search')
    params.note('type', 'There is no input of this type, so this is a text box.', 'Correct it.');
  return { type: 'text' };
}

function options({ params }: Config): unknown {
  const holder = params.holder('options');
  const list = holder?.get('options') ?? [];
  if (!holder || !Array.isArray(list)) return list;
  return list.map((json: unknown, index) => {
    if (!isObject(json)) return json;
    const option = new SourceObject(json, [...holder.path, 'options', index], holder.notes);
    // Early files stored "value", and showed "text".
    const [value, label] = 'key' in json ? ['key', 'value'] : ['value', 'text'];
    const disabled = option.get('disabled') === true || undefined;
    return { value: json[value] ?? null, ...compact({ label: option.text(label), disabled }) };
  });
}

function list({ params }: Config): Json {
  if (params.get('disableRemove') === true)
    params.note('disableRemove', 'Rows can now be removed.', 'Use "minItems" or "readonly".');
  return {
    addLabel: params.text('addButton') ?? params.text('addNewButtonText'),
    default: params.get('initItem') === true ? [{}] : undefined,
  };
}

/** What `params` give to a field of this type. */
export function fromParams(config: Config, type: string): Json {
  const { params } = config;
  // A mode of the form gives this to every control, and each leaf has its own say.
  const readonly = params.get('readonly') === true || undefined;
  const texts = {
    label: params.text('label') ?? params.text('title'),
    hint: params.text('hint') ?? params.text('subtitle'),
  };
  if (type === 'array') return { ...texts, ...list(config) };
  if (/^(section|group|note|divider|hidden)$/.test(type)) return texts;
  const choice = /^(select|multiselect|radio|checkbox-group)$/.test(type);
  return {
    ...texts,
    readonly,
    placeholder: params.text('placeholder'),
    suffix: params.text('textSuffix'),
    rows: type === 'textarea' ? params.get('rows') : undefined,
    options: choice ? options(config) : undefined,
  };
}
