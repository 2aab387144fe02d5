import {
  compact,
  isObject,
  objectAt,
  readColumns,
  SourceObject,
  unread,
  type Json,
} from '../../dialect';
import { Control, type Context } from './control';
import { button, leaf, LEAVES } from './leaves';
import { validation } from './validators';

const LAYOUTS = new Map([
  ['division', 'section'],
  ['fieldset', 'section'],
  ['tabgroup', 'tabs'],
  ['stepper', 'steps'],
]);
const KNOWN = [...LEAVES.keys(), ...LAYOUTS.keys(), 'array', 'button', 'separator'];
const WITHOUT_TYPE = new Map<unknown, string>([
  ['form:group', 'division'],
  ['form:subset', 'division'],
  ['form:array', 'array'],
  ['form:null', 'separator'],
]);
const PARTS = { container: 'host', control: 'control', label: 'label', error: 'error' };
const MOST_STARTING_ROWS = 1000;

/** The fields for the controls under `group`. */
export function toFields(holder: SourceObject, context: Context): Json[] {
  const { notes, path } = holder;
  const list = holder.get('group') ?? [];
  if (!Array.isArray(list)) {
    holder.note('group', 'This is not a list, so it was left out.', 'List the controls.');
    return [];
  }
  return list.flatMap((json: unknown, index): Json[] => {
    const at = [...path, 'group', index];
    if (isObject(json)) return [toField(new Control(new SourceObject(json, at, notes), context))];
    notes.add(at, 'This is not a control, so it was left out.', 'Remove it.');
    return [];
  });
}

/** The first of `controlType` that can be drawn: a name without its theme, or the app's own. */
function kindOf(control: Control): string {
  const { config } = control;
  const names = control.names('controlType').map((name) => {
    const bare = name.replace(/^((type|basic|mat|tns):)+/, '');
    return KNOWN.includes(bare) ? bare : name;
  });
  const drawn = (name: string): boolean =>
    KNOWN.includes(name) || config.notes.provides('models', name);
  const kind = names.find(drawn) ?? names.at(0);
  if (names.length && !drawn(names[0])) {
    const fate = kind === names[0] ? 'stays a custom type' : `gives way to "${kind}"`;
    const what = `"${names[0]}" is the app's own type, and ${fate}.`;
    config.note('controlType', what, 'Pass a plugin that has a model of that name as "plugins".');
  }
  return kind ?? WITHOUT_TYPE.get(config.get('modelType')) ?? 'input';
}

function toField(control: Control): Json {
  const { config, options, context } = control;
  const kind = kindOf(control);
  const model = config.get('modelType');
  const name = config.get('key', 'id');
  const own = content(control, kind, model);
  const holdsData =
    model !== 'form:subset' && model !== 'form:null' && !/^(button|separator)$/.test(kind);
  const draft: Json = {
    type: own['type'],
    key: holdsData ? (typeof name === 'number' ? String(name) : name) : undefined,
    label: options.text('label'),
    hint: options.text('hint'),
    ...own,
    ...styling(options),
    ...(holdsData && { pointer: control.pointer, ...validation(control, kind) }),
    updateOn: config.get('updateOn'),
  };
  const around = kind === 'array' || model === 'form:array' ? surroundings(control, draft) : [];
  const states = compact({
    visible: config.get('hidden') === true ? false : undefined,
    disabled: config.get('disabled') === true || undefined,
  });
  config.get('relations');
  const custom = own['type'] === kind && !KNOWN.includes(kind) ? options.leftovers() : undefined;
  const meta = compact({
    user: config.get('user'),
    ...unread(custom ? [config] : [config, options]),
  });
  const field = { ...custom, ...compact({ ...draft, meta }) };
  const [before = [], after = []] = around;
  const outer = around.flat().length
    ? { type: 'section', fields: [...before, field, ...after] }
    : field;
  for (const it of [field, outer]) config.notes.origin(it, config.path);
  context.related.set(Object.assign(outer, states), config);
  return outer;
}

function content(control: Control, kind: string, model: unknown): Json {
  const { options, context } = control;
  const widget = KNOWN.includes(kind) ? undefined : kind;
  if (kind === 'array' || model === 'form:array') return { ...array(control), widget };
  if (LAYOUTS.has(kind) || model === 'form:group' || model === 'form:subset') {
    const fields = toFields(options, { ...context, pointer: control.pointer ?? context.pointer });
    const type = LAYOUTS.get(kind) ?? 'section';
    // Steps are always taken in order.
    options.get('matStepperLinear');
    if (model === 'form:subset') return { type: widget ?? type, fields };
    return { type: 'group', widget, fields: type === 'section' ? fields : [{ type, fields }] };
  }
  if (kind === 'button') return button(control);
  if (kind === 'separator') return { type: 'divider' };
  if (model === 'form:null') return { type: kind };
  return leaf(control, LEAVES.get(kind)?.(control) ?? { type: kind });
}

function array(control: Control): Json {
  const { options, context } = control;
  const rows = objectAt(options, 'item');
  const fields = rows.flatMap((row) => toFields(row, { ...context, pointer: '' }));
  const item = compact({
    type: 'group',
    fields,
    ...(rows[0] && styling(rows[0])),
    meta: unread(rows),
  });
  options.notes.origin(item, [...options.path, 'item']);
  const count = control.limit('initialItemCount');
  const length = typeof count === 'number' ? Math.min(count, MOST_STARTING_ROWS) : 0;
  return {
    type: 'array',
    item,
    default: length > 0 ? Array.from({ length }, () => ({})) : undefined,
  };
}

/** The header and the footer, without the buttons that a list now has by itself. */
function surroundings({ options, context }: Control, list: Json): Json[][] {
  const keep = (fields: readonly Json[], part: SourceObject): Json[] =>
    fields.flatMap((field): Json[] => {
      const { action, key, label } = field;
      if (action === 'addRow') list['addLabel'] ??= label;
      if (action === 'addRow' || action === 'insertRow' || action === 'removeRow') return [];
      if (key !== undefined) {
        const what = `${JSON.stringify(key)} was no part of the list's value, and was left out.`;
        part.note('group', what, 'Move it out of the array to keep it.');
        return [];
      }
      if (field['fields']) field['fields'] = keep(field['fields'] as Json[], part);
      return [field];
    });
  return ['header', 'footer'].map((name) => {
    const fields = objectAt(options, name).flatMap((part) => keep(toFields(part, context), part));
    return fields.every((it) => it['type'] === 'divider') ? [] : fields;
  });
}

/** Column classes become `span`, which needs no CSS framework. Other classes stay. */
function styling(options: SourceObject): Json {
  const [css] = objectAt(options, 'css');
  if (!css) return {};
  const read = (name: string): ReturnType<typeof readColumns> =>
    readColumns([css.get(name)].flat().filter((it) => typeof it === 'string'));
  const classes = Object.entries(PARTS).map(
    ([name, part]) => [part, read(name).others.join(' ') || undefined] as const,
  );
  if (read('content').others.length)
    css.note('content', 'There is no "content" part for this class.', 'Style it from "host".');
  return { span: read('container').span, classes: compact(Object.fromEntries(classes)) };
}
