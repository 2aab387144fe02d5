import { compact, plainText, type Json } from '../../dialect';
import { controlType } from './control-types';
import { control, toValue } from './controls';
import { allOf, anyOf, Draft, textOf } from './draft';
import { asText } from './expression/translate';
import { layout } from './layout';
import type { Place, SourceField } from './source-field';
import { validation } from './validators';

const ENTITIES = new Map(
  Object.entries({ nbsp: ' ', amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }),
);

/**
 * Converts one field for a place in the value.
 *
 * @param gates - The sections that it had to leave, whose rules it takes along.
 * @param content - What is inside, if it is a container.
 */
export function toField(
  source: SourceField,
  place: Place,
  gates: readonly SourceField[],
  content?: Json,
): Json {
  const draft = new Draft(source, place);
  const ruling = [...gates.map((gate) => new Draft(gate, place)), draft];
  const visible = allOf(ruling.map((it) => it.visible()));
  const own = content
    ? container(draft, content)
    : source.holdsData
      ? control(draft)
      : fixture(draft);
  const rules = content || source.holdsData ? validation(draft, own['type']) : {};
  const validators = [own['validators'] ?? [], rules['validators'] ?? []].flat();
  const modelOptions = source.object('modelOptions');
  const field: Json = {
    type: own['type'],
    key: undefined,
    label: draft.text('label'),
    hint: draft.text('description'),
    ...own,
    ...compact({ default: startingValue(source, own['type']) }),
    visible: visible === true ? undefined : visible,
    disabled: anyOf(ruling.map((it) => it.flag('disabled'))) || undefined,
    readonly: draft.flag('readonly') || undefined,
    keepValue: keepValue(source),
    updateOn: modelOptions.get('updateOn'),
    ...rules,
    validators: validators.length ? validators : undefined,
    ...layout(source),
    ...wrappers(draft, content !== undefined),
  };
  draft.keep(modelOptions, 'modelOptions.');
  const result = compact({ ...field, ...rest(draft, field) });
  source.notes.origin(result, source.path);
  return result;
}

function keepValue(source: SourceField): unknown {
  const reset = source.get('resetOnHide');
  // Formly clears a value at the moment of hiding, which such a field never has.
  if (reset === false || source.alwaysHidden) return source.form.legacy ? undefined : true;
  return reset === true ? 'disabled' : undefined;
}

function startingValue(source: SourceField, type: unknown): unknown {
  source.get('defaultValue');
  const value = toValue(type, source.json['defaultValue']);
  if (value === undefined) return undefined;
  let outer: SourceField | undefined = source;
  while (outer && !outer.alwaysHidden) outer = outer.parent;
  const withheld = outer && !source.form.legacy && source.json['resetOnHide'] !== false;
  if (source.holdsData && !withheld) return value;
  const what = 'Formly gives no default to a field that has no key or is never shown.';
  return source.note(
    'defaultValue',
    what,
    'To have the value, use a "hidden" field with a "default".',
  );
}

/** A container keeps its fields working, so the app's own type becomes its look. */
function container({ source }: Draft, content: Json): Json {
  const { type = 'formly-group', props } = source;
  if (source.notes.provides('models', type)) return { ...content, type };
  const isArray = content['type'] === 'array';
  const own = isArray ? { ...content, addLabel: textOf(props, 'addText') } : content;
  if (type === 'formly-group' || (isArray && /repeat|array|list/i.test(type))) return own;
  if (isArray && /table|grid/i.test(type)) return { ...own, widget: 'table' };
  const paged = /^tabs?$/.test(type) ? 'tabs' : /^(stepper|steps|wizard)$/.test(type) && 'steps';
  if (paged && content['type'] === 'section') return { ...own, type: paged };
  if (paged && !isArray) {
    const pages = { type: paged, fields: content['fields'] };
    source.notes.origin(pages, source.path);
    return { ...own, fields: [pages] };
  }
  const what = `"${type}" is the app's own type. It is drawn as a plain ${content['type'] as string}.`;
  source.note('type', what, 'Register a widget of that name.');
  return { ...own, widget: type };
}

/** A field without a key: a template, or a type that only shows something. */
function fixture(draft: Draft): Json {
  const { source } = draft;
  const html = source.shaped('template', 'text', (it) => typeof it === 'string');
  const moving = draft.script('template', 'value');
  if (html === undefined && !moving) {
    if (!controlType(source)) return control(draft);
    source.notes.add(
      source.path,
      'The field has no key, so only its texts are shown.',
      'Give it a key.',
    );
    return { type: 'note' };
  }
  if (!moving && /^\s*<hr\s*\/?>\s*$/i.test(html!)) return { type: 'divider' };
  const bare = (text: string): string => {
    const spaced = text.replace(/<\/?(?:br|hr|p|div|li|h\d|t[rd])\b[^<>]*>/gi, ' ');
    const stripped = spaced.replace(/<\/?[a-z][^<>]*>/gi, '');
    if (stripped !== text) {
      source.note(
        'template',
        'HTML was taken out of this text.',
        'For markup, use a "template" field.',
      );
    }
    return stripped.replace(/&([#\w]+);/g, (all, name: string) => ENTITIES.get(name) ?? all);
  };
  const text = bare(moving ? asText(moving) : plainText(html!));
  return { type: 'note', text: text.replace(/\s+/g, ' ').trim() };
}

function wrappers({ source, meta }: Draft, isContainer: boolean): Json {
  const names = source.shaped('wrappers', 'a list', Array.isArray) ?? [];
  const isCard = (name: unknown): boolean => isContainer && (name === 'panel' || name === 'card');
  const others = names.filter(
    (name) => name !== 'form-field' && name !== 'addons' && !isCard(name),
  );
  if (others.length) {
    meta['wrappers'] = others;
    const what = 'The app\'s own wrappers are only kept in "meta".';
    source.note('wrappers', what, 'Register them in a plugin, and name them in "wrappers".');
  }
  return names.some(isCard) && !source.holdsData && !source.type ? { widget: 'card' } : {};
}

/** A custom type keeps its props for its plugin. Others' go into `meta`, with a note. */
function rest(draft: Draft, field: Json): Json {
  const { source, meta } = draft;
  const isContainer = source.children || source.row;
  const custom = isContainer
    ? field['type'] === source.type && source.notes.provides('models', source.type!)
    : !controlType(source);
  const props = custom ? source.props.leftovers() : {};
  // A prop cannot take the place of what the field already says.
  const free = Object.keys(props).filter(
    (name) => field[name] === undefined && !/^(key|meta|ref)$/.test(name),
  );
  source.props.get(...free);
  for (const name of ['id', 'name']) meta[name] = source.get(name);
  draft.noteOtherScripts();
  draft.keep(source.props, 'props.');
  draft.keep(source);
  return {
    ...Object.fromEntries(free.map((name) => [name, source.props.json[name]])),
    meta: compact(meta),
  };
}
