import { compact, isObject, SourceObject, type Json } from '../../dialect';
import type { Property } from './property';

function toOptions(
  list: readonly unknown[],
  at: SourceObject,
  names: readonly string[],
): unknown[] {
  const [valueName, labelName] = names;
  return list.map((json, index) => {
    if (!isObject(json)) return json;
    const option = new SourceObject(json, [...at.path, index], at.notes);
    const children = option.get('children');
    const value = option.get(valueName, 'key');
    const below = new SourceObject({}, [...option.path, 'children'], at.notes);
    const nested = Array.isArray(children) && children.length > 0;
    const heading = nested && (option.get('group') === true || value === undefined);
    return {
      ...(!heading && { value: value ?? null }),
      ...compact({
        label: option.text(labelName, 'title'),
        disabled: option.get('disabled') === true || undefined,
        children: nested ? toOptions(children, below, names) : undefined,
      }),
    };
  });
}

/** The options that `enum` lists, if it lists any. */
export function listedOptions({ schema, ui }: Property): unknown[] | undefined {
  const holder = schema.holder('enum');
  const list = holder?.get('enum');
  if (!holder || !Array.isArray(list) || !list.length) return undefined;
  const names = ['value', 'label'].map((name) => {
    const given = ui.get(`${name}Property`);
    return typeof given === 'string' ? given : name;
  });
  return toOptions(list, new SourceObject({}, [...holder.path, 'enum'], holder.notes), names);
}

/** A field that needs options. Without `enum`, the app supplied them through `asyncData`. */
export function choice(property: Property, type: string): Json {
  const { key, source, schema } = property;
  const holder = schema.holder('items');
  const row = holder && property.child(holder, 'items').at(0);
  const options = listedOptions(property) ?? (row && listedOptions(row));
  if (options) return { type, options };
  if (!source.notes.provides('optionSources', key)) {
    const remedy = `Register an option source called "${key}", or list the "options".`;
    source.notes.add(source.path, 'This has no "enum", so its options came from code.', remedy);
  }
  return { type, options: { source: key } };
}
