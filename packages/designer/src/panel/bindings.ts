import { sameValue, type JsonObject, type Path } from '@formwright/core/model';
import { getIn, isObject, listOf, renameProperty, setIn, setTidily } from '../document/json';
import { nameOf, rename, takenNames } from '../document/keys';
import { READINGS } from '../document/sites';
import { columnsOf, withColumns } from '../document/spans';
import { bestText, textIn, withText } from '../document/texts';
import type { FieldNode, Tree } from '../document/tree';
import { revalue } from '../document/values';
import type { Store } from '../state/store';
import type { Catalog } from '../types/catalog';
import type { PanelField } from './fields';
import { optionRows } from './option-rows';
import { limitsOf, requiredOf } from './sections';

/** Ties one field of the property panel to the definition. */
export interface Binding {
  read(node: FieldNode): unknown;
  /** Gives the edited definition. */
  write(tree: Tree, node: FieldNode, value: unknown): JsonObject;
  /** The text that is being translated, if this is one. */
  original?(node: FieldNode): string;
}

/** The fields that hold a value, through any sections. */
export function keyedFields(fields: readonly unknown[]): PanelField[] {
  return fields
    .filter(isObject)
    .flatMap((it) => (it['key'] ? [it] : keyedFields(listOf(it['fields']))));
}

function pathOf({ key, pointer }: PanelField): Path {
  if (typeof pointer !== 'string') return [key!];
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function isText(field: PanelField, node: FieldNode, catalog: Catalog): boolean {
  const name = pathOf(field).join('.');
  const reading = catalog.traits.get(node.type)?.readings?.get(name) ?? READINGS.get(name);
  return reading === 'text' || name.startsWith('messages.');
}

function local(
  read: (node: FieldNode) => unknown,
  write: (node: FieldNode, value: unknown) => JsonObject,
): Binding {
  return { read, write: (tree, node, value) => setIn(tree.doc, node.path, write(node, value)) };
}

export function bind(field: PanelField, owner: FieldNode, store: Store, catalog: Catalog): Binding {
  const required = requiredOf(owner);
  switch (field.key) {
    case 'fwdName':
      return {
        read: nameOf,
        write: (tree, node, name) =>
          typeof name === 'string' && name && !takenNames(tree, node).has(name)
            ? rename(tree, node, name)
            : tree.doc,
      };
    case 'fwdType':
      return local(
        ({ type }) => type,
        (node, type) => retype(node, String(type), catalog),
      );
    case 'fwdWidth':
      return local(
        ({ merged }) => columnsOf(merged, store.breakpoint()),
        ({ json }, columns) => withColumns(json, Number(columns ?? 12), store.breakpoint()),
      );
    case 'fwdRequired':
      return local(
        ({ json }) => json[required] === true,
        ({ json }, ticked) => setIn(json, [required], ticked || undefined),
      );
  }

  const plain = bindProperty(field, owner, store, catalog);
  const follow = FOLLOWED.get(field.key!);
  return {
    ...plain,
    write: (tree, node, value) => follow?.(tree, node, value) ?? plain.write(tree, node, value),
  };
}

type Follow = (tree: Tree, node: FieldNode, value: unknown) => JsonObject | undefined;

/** Properties that other fields refer to. Each gives nothing where there is nothing to follow. */
const FOLLOWED = new Map<string, Follow>([
  [
    'discriminator',
    (tree, node, key) => {
      const tag = tree.tagOf(node);
      if (!tag || typeof key !== 'string' || !key) return undefined;
      return takenNames(tree, tag).has(key) ? tree.doc : rename(tree, tag, key);
    },
  ],
  [
    'options',
    (tree, node, options) => {
      const values = (it: unknown): unknown[] => optionRows(it).map(({ value }) => value);
      const [old, now] = [values(node.json['options']), values(options)];
      const [at, other] = [...now.keys()].filter((it) => now[it] !== old[it]);
      const renamed = old.length === now.length && at !== undefined && other === undefined;
      if (!renamed || old.includes(now[at]) || now.includes(old[at])) return undefined;
      if (!/^(string|number|boolean)$/.test(typeof now[at])) return undefined;
      return setIn(revalue(tree, [node], old[at], now[at]), [...node.path, 'options'], options);
    },
  ],
]);

function bindProperty(
  field: PanelField,
  owner: FieldNode,
  store: Store,
  catalog: Catalog,
): Binding {
  const path = pathOf(field);
  const held = ({ json }: FieldNode): unknown => getIn(json, path);
  if (isText(field, owner, catalog)) {
    return {
      ...local(
        (node) => textIn(held(node), store.languages()),
        (node, text) =>
          setTidily(node.json, path, withText(held(node), String(text ?? ''), store.languages())),
      ),
      original: (node) => {
        const { base, current } = store.languages();
        const others = withText(held(node), '', { base, current });
        const text = bestText(others, { base, current: base });
        return text && (current !== base || !textIn(held(node), { base, current }))
          ? catalog.t('Translation of: {0}', text)
          : '';
      },
    };
  }
  // What is the default anyway is left out. For a checkbox without one, that is `false`.
  const usual =
    field['default'] ?? (/^(checkbox|switch)$/.test(String(field['type'])) ? false : undefined);
  return local(
    (node) => held(node) ?? field['default'],
    ({ json }, value) => {
      const nothing = [null, '', [], usual].some((it) => sameValue(it, value));
      return setTidily(json, path, nothing ? undefined : value);
    },
  );
}

/** Drops what only the old type has, and adds what the new one cannot do without. */
function retype(node: FieldNode, type: string, catalog: Catalog): JsonObject {
  const own = (name: string): Map<string | number, unknown> => {
    const entry = catalog.entry(name);
    const fields = [
      ...keyedFields(entry.properties ?? []),
      ...limitsOf({ ...node, type: name }, entry),
    ];
    const all = new Map(fields.map((field) => [pathOf(field)[0], field['type']]));
    const { hasOptions, kind } = catalog.traits.get(name) ?? {};
    if (hasOptions) all.set('options', true);
    if (kind === 'group' || kind === 'layout') all.set('fields', true);
    const family = entry.limits === 'moment' ? name : (entry.limits ?? hasOptions ?? name);
    return all.set('default', family);
  };
  const [before, after] = [own(node.type), own(type)];
  let json = setIn(node.json, ['type'], type);
  for (const [name, shape] of before)
    if (after.get(name) !== shape) json = setIn(json, [name], undefined);
  const [from, to] = [node, { merged: json }].map(requiredOf);
  if (from !== to && from in json) json = renameProperty(json, from, to);
  for (const [name, value] of Object.entries(catalog.create(type))) {
    if (name !== 'key' && name !== 'label' && !(name in json)) json = setIn(json, [name], value);
  }
  return json;
}
