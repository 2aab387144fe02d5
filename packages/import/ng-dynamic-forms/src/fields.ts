import type { Path } from '@formwright/core/model';
import { compact, isObject, noteHiddenDemand, type Json, type Notes } from '../../dialect';
import { CONTROLS } from './controls';
import { layout } from './layout';
import { relationRules } from './relations';
import { Source } from './source';
import { addValidators, messages } from './validators';
import { toValue } from './values';

const VALIDATORS = ['validators', 'validator', 'asyncValidators', 'asyncValidator'];
const ROW_VALIDATORS = [
  'groupValidators',
  'groupValidator',
  'groupAsyncValidators',
  'groupAsyncValidator',
];
const MOST_STARTING_ROWS = 1000;

export const KNOWN_TYPES = [...CONTROLS.keys(), 'GROUP', 'CHECKBOX_GROUP', 'ARRAY'];

export function toFields(
  controls: unknown,
  path: Path,
  notes: Notes,
  root: readonly unknown[],
): Json[] {
  const list: readonly unknown[] = Array.isArray(controls) ? controls : [];
  return list.flatMap((json, index) => {
    if (!isObject(json)) {
      notes.add([...path, index], 'This is not a control, so it was left out.', 'Remove it.');
      return [];
    }
    const field = toField(new Source(json, [...path, index], notes, list, root));
    notes.origin(field, [...path, index]);
    return [field];
  });
}

function toField(source: Source): Json {
  const { id, type } = source.json;
  const updateOn = source.get('updateOn');
  const field: Json = {
    type,
    key: typeof id === 'number' ? String(id) : id,
    label: source.text('label', 'legend'),
    hint: source.text('hint'),
    help: source.text('labelTooltip', 'controlTooltip'),
    updateOn,
    visible: source.get('hidden') === true ? false : undefined,
    disabled: source.get('disabled') === true || undefined,
    required: source.get('required') === true || undefined,
    ...content(source),
    ...layout(source),
    messages: messages(source),
  };
  addValidators(field, source, VALIDATORS);
  Object.assign(field, relationRules(source));
  if (field['visible'] !== undefined) noteHiddenDemand(field, source);
  return compact({ ...field, ...rest(source, KNOWN_TYPES.includes(String(type))) });
}

function content(source: Source): Json {
  const type = String(source.json['type']);
  const children = (name: string): Json[] =>
    toFields(source.get(name), [...source.path, name], source.notes, source.root);
  if (type === 'GROUP' || type === 'CHECKBOX_GROUP')
    return { type: 'group', fields: children('group') };
  if (type === 'ARRAY') return array(source, children('groupPrototype'));

  const own = CONTROLS.get(type)?.(source) ?? {};
  const placeholder = source.text('placeholder');
  const additional = source.get('additional');
  return {
    // Material showed the placeholder as the label, so many forms have no other.
    ...(!source.get('label', 'legend') && { label: placeholder }),
    placeholder,
    prefix: source.text('prefix'),
    suffix: source.text('suffix'),
    readonly: source.get('readOnly') === true || undefined,
    default: toValue(own['type'], source.get('value', 'checked')),
    props: isObject(additional) ? compact({ material: additional }) : undefined,
    ...own,
  };
}

function array(source: Source, fields: Json[]): Json {
  const item: Json = { type: 'group', fields };
  source.notes.origin(item, source.path);
  addValidators(item, source, ROW_VALIDATORS);
  const groups = source.get('groups');
  const count = Math.max(
    0,
    Math.min(Number(source.get('initialCount') ?? 1) || 0, MOST_STARTING_ROWS),
  );
  return {
    type: 'array',
    item,
    default: Array.isArray(groups)
      ? rowValues(groups, fields)
      : Array.from({ length: count }, () => ({})),
  };
}

function rowValues(groups: readonly unknown[], fields: readonly Json[]): Json[] {
  return groups.map((row) => groupValue(isObject(row) ? row['group'] : [], fields));
}

/** Each starting row is a full copy of the controls, of which only the values are needed. */
function groupValue(controls: unknown, fields: readonly Json[]): Json {
  const entries = [controls]
    .flat()
    .filter(isObject)
    .flatMap((control) => {
      const field = fields.find((it) => it['key'] === String(control['id']));
      if (!field) return [];
      const { groups } = control;
      const item = field['item'] as Json | undefined;
      if (item && !Array.isArray(groups)) return [];
      const value = item
        ? rowValues(groups as unknown[], item['fields'] as Json[])
        : field['fields']
          ? groupValue(control['group'], field['fields'] as Json[])
          : (toValue(field['type'], control['value']) ?? null);
      return [[field['key'], value]];
    });
  return Object.fromEntries(entries) as Json;
}

/** A custom type keeps its properties for its plugin. Others' go into `meta`, with a note. */
function rest(source: Source, known: boolean): Json {
  const meta = source.get('meta');
  const leftovers = source.leftovers();
  const { type } = source.json;
  if (!known) {
    if (typeof type === 'string' && !source.notes.provides('models', type)) {
      source.note(
        'type',
        `"${type}" is the app's own type, and stays a custom type.`,
        'Register a plugin that has a model of that name.',
      );
    }
    return { ...leftovers, meta };
  }
  for (const name of Object.keys(leftovers)) {
    source.note(
      name,
      `"${name}" has no counterpart, and is kept in "meta".`,
      'Use "props" or a custom widget if you need it.',
    );
  }
  if (!Object.keys(leftovers).length) return { meta };
  return { meta: { ...leftovers, ...(isObject(meta) ? meta : compact({ meta })) } };
}
