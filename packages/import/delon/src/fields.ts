import { compact, isObject, objectAt, unread, type Json } from '../../dialect';
import { branchKeys } from './branches';
import { presentation } from './presentation';
import { UI_DEFAULTS, type Property } from './property';
import { rules } from './rules';
import { control, isKnown, widgetOf } from './widgets';

/** The fields of an object schema, in the order of the page. */
export function toFields(object: Property): Json[] {
  const holder = object.schema.holder('properties');
  const properties = (holder ? objectAt(holder, 'properties') : []).flatMap((all) =>
    Object.keys(all.json).flatMap((key) => object.child(all, key)),
  );
  const listed = [object.schema.get('required')].flat();
  const required = new Set([...listed, ...branchKeys(object)]);
  return withRangeEnds(ordered(object, properties)).map((property) =>
    toField(property, property.key, required.has(property.key)),
  );
}

function ordered(object: Property, properties: readonly Property[]): Property[] {
  const given = object.ui.get('order');
  const order = new Map((Array.isArray(given) ? given : []).map((key, at) => [key as unknown, at]));
  const rank = ({ key }: Property): number => order.get(key) ?? order.get('*') ?? order.size;
  return [...properties].sort((a, b) => rank(a) - rank(b));
}

/** A range picker wrote to two properties, so they become two fields, one after the other. */
function withRangeEnds(properties: readonly Property[]): Property[] {
  const ends = new Map<Property, Property>();
  for (const start of properties) {
    if (start.rangeStart || widgetOf(start) !== 'date') continue;
    const key = start.ui.get('end');
    if (key === undefined) continue;
    const end = properties.find((it) => it.key === key && it !== start);
    if (end && !end.rangeStart && !ends.has(end)) {
      end.rangeStart = start;
      ends.set(start, end);
    } else start.ui.note('end', '"end" names no free sibling, so it was ignored.', 'Correct it.');
  }
  return properties.flatMap((it) => (it.rangeStart ? [] : [it, ends.get(it) ?? []].flat()));
}

function toField(property: Property, key: string | undefined, listed: boolean): Json {
  const { schema, ui, source, rangeStart } = property;
  const widget = rangeStart ? 'date' : widgetOf(property);
  // The end of a range is often marked hidden, as its start drew it.
  ui.get('hidden');
  const hidden = (rangeStart ?? property).ui.get('hidden') === true;
  const required = (ui.get('showRequired') === true || listed) && !hidden && widget !== 'text';
  const content = contentOf(property, widget, hidden, required);
  const draft: Json = {
    type: content['type'],
    key,
    ...presentation(property, content['type'], key),
    default: startValue(schema.get('default'), content['type']),
    readonly: (rangeStart ?? property).schema.get('readOnly') === true || undefined,
    required: required || undefined,
    ...content,
  };
  Object.assign(draft, rules(property, draft, !isKnown(widget) && draft['type'] === widget));
  // The first is read once all fields exist; the others only time what delon redraws.
  for (const name of ['visibleIf', 'visibleIfLogical', 'liveValidate', 'firstVisual']) ui.get(name);

  const field = compact({ ...draft, ...rest(property, widget, draft) });
  source.notes.origin(field, source.path);
  property.converted.set(property, field);
  return field;
}

/** Delon ignores errors of type, so a default often has another than its schema declares. */
function startValue(value: unknown, type: unknown): unknown {
  if (type === 'text' && typeof value === 'number') return String(value);
  const quoted = typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
  return quoted && (type === 'number' || type === 'integer') ? Number(value) : value;
}

function contentOf(property: Property, widget: string, hidden: boolean, required: boolean): Json {
  const own = isKnown(widget) ? undefined : widget;
  if (own && property.source.notes.provides('models', own)) return { type: own };
  const kept = hidden ? { visible: false, keepValue: 'hidden' } : {};
  const drawnAs = own ? property.type : widget;
  if (drawnAs === 'object') return { ...group(property, required), ...kept };
  const list = drawnAs === 'array' && array(property);
  if (list) return { ...list, ...kept };
  const field = control(property, drawnAs);
  return hidden ? { type: 'hidden' } : field;
}

function some(fields: unknown, test: (field: Json) => boolean): boolean {
  return [fields].flat().some((it) => isObject(it) && (test(it) || some(it['fields'], test)));
}

/** An empty object is left out of the value, but what is required in it stays required. */
function group(property: Property, required: boolean): Json {
  const fields = toFields(property);
  const card = property.ui.get('type') === 'card';
  const common = { type: 'group', widget: card ? 'card' : undefined, fields };
  if (property.parent?.type === 'array') return { ...common, empty: 'omit' };

  // An optional group that holds only "false" or an empty list would count as not filled in.
  const lasting = (it: Json): boolean =>
    it['required'] === true || ['switch', 'checkbox', 'array'].includes(it['type'] as string);
  if (some(fields, lasting)) {
    for (const field of fields) field['empty'] ??= 'omit';
    return { ...common, empty: 'keep', required: undefined };
  }
  const preset = some(fields, (it) => it['default'] !== undefined) ? {} : undefined;
  return {
    ...common,
    optional: true,
    default: property.schema.get('default') ?? preset,
    required: required || undefined,
  };
}

/** Gives nothing for a list without rows, which is a choice of several. */
function array(property: Property): Json | undefined {
  const { schema, ui } = property;
  const holder = schema.holder('items');
  const row = holder && property.child(holder, 'items').at(0);
  if (!row) return undefined;
  if (ui.get('removable') === false)
    ui.note('removable', 'Rows can now be removed.', 'Use "minItems" to keep a number of them.');
  const item = toField(row, undefined, false);
  // There, a list without rows is in the value, and satisfies "required".
  return { type: 'array', item, addLabel: ui.text('addTitle'), empty: 'null', required: undefined };
}

function rest(property: Property, widget: string, field: Json): Json {
  const { ui, schema } = property;
  if (isKnown(widget)) return { meta: unread(property.own, UI_DEFAULTS) };
  const settings = ui.own.reduceRight<Json>((all, it) => ({ ...all, ...it.leftovers() }), {});
  const options = schema.get('enum');
  const meta = unread(schema.sources);
  if (field['type'] === widget) return { ...settings, ...compact({ options, ...field, meta }) };
  ui.note(
    'widget',
    `"${widget}" is the app's own widget. Until it is registered, the plain one is drawn.`,
    'Register a widget of that name, or pass a plugin with such a model as "plugins".',
  );
  return { widget, meta: compact({ ...meta, enum: options, ...settings }) };
}
