import { sameValue, type JsonObject } from '@formwright/core/model';
import { isBareName } from './chains';
import { mapDefaults } from './data';
import { getIn, isObject, renameProperty, setIn } from './json';
import { namesakes } from './namesakes';
import { retarget } from './references';
import { mapSchema, schemasOf } from './schemas';
import { lineage, type FieldNode, type Tree } from './tree';
import { holdersOf, revalue } from './values';

/** "First name" gives `firstName`. It is empty for a text without letters. */
export function keyFrom(text: string): string {
  const plain = text.replace(/\{\{.*?(\}\}|$)|['’]/g, '').replace(/^\P{L}+/u, '');
  const key = (plain.match(/[\p{L}\p{M}\d]+/gu) ?? [])
    .slice(0, 4)
    .map((word, at) => (at ? word[0].toUpperCase() + word.slice(1) : word.toLowerCase()))
    .join('');
  return isBareName(key) ? key : '';
}

export function freeName(wish: string, taken: (name: string) => boolean): string {
  const stem = wish.replace(/\d+$/, '');
  let name = wish;
  for (let number = 2; taken(name); number++) name = `${stem}${number}`;
  return name;
}

/** The keys beside which a child of `parent` has its own, leaving out those of `except`. */
export function keysIn(tree: Tree, parent: FieldNode, except?: FieldNode): Set<string> {
  const groups = parent.kind === 'layout' ? [parent, ...tree.enclosing(parent)] : [parent];
  const members = groups.flatMap((group) => [...tree.members(group).values()]);
  const others = except ? members.filter((node) => !lineage(node).includes(except)) : members;
  return new Set(others.map((node) => node.key!));
}

/** The key of a field, or the name of a case or a definition. */
export function nameOf(node: FieldNode): string | undefined {
  const last = node.path.at(-1);
  return /^(case|definition)$/.test(node.role) && typeof last === 'string' ? last : node.key;
}

/** The names that a node cannot be given. */
export function takenNames(tree: Tree, node: FieldNode): Set<string> {
  if (node.role === 'case' || node.role === 'definition') {
    const names = Object.keys(getIn(tree.doc, node.path.slice(0, -1)) as object);
    return new Set(names.filter((name) => name !== nameOf(node)));
  }
  const all = node.key === undefined ? [node] : namesakes(tree, node);
  const beside = all.flatMap((it) => {
    const cases = it.role === 'tag' ? tree.contents(it.parent!) : undefined;
    const keys = cases?.flatMap((one) => [...tree.members(one).keys()]);
    return keys?.filter((key) => key !== node.key) ?? [...keysIn(tree, it.parent!, it)];
  });
  const groups = all.flatMap((it) => (it.role === 'tag' ? [] : tree.enclosing(it)));
  const tags = groups
    .flatMap((it) => (it.role === 'definition' ? tree.uses(it) : [it]))
    .flatMap((it) => (it.role === 'case' && tree.tagOf(it.parent!)?.key) || []);
  return new Set([...beside, ...tags.filter((key) => key !== node.key)]);
}

/** Changes what `nameOf` gives, or a discriminator, and all that refers to it. */
export function rename(tree: Tree, node: FieldNode, name: string): JsonObject {
  const old = nameOf(node);
  if (name === old) return tree.doc;
  if (node.role === 'case' || node.role === 'definition') {
    const uses = node.role === 'definition' ? tree.uses(node) : [];
    const start = revalue(tree, holdersOf(tree, node), old, name);
    const doc = uses.reduce((all, use) => setIn(all, [...use.path, 'ref'], name), start);
    const around = node.path.slice(0, -1);
    return setIn(doc, around, renameProperty(getIn(doc, around) as JsonObject, old!, name));
  }
  const all = old === undefined ? [node] : namesakes(tree, node);
  let doc = old === undefined ? tree.doc : renameInData(tree, all, old, name);
  for (const { path, role } of all)
    doc = setIn(doc, [...path, role === 'tag' ? 'discriminator' : 'key'], name);
  return retarget(tree, tree.of(doc));
}

/** Renames fields in the defaults and the schemas of the containers around them. */
function renameInData(tree: Tree, all: readonly FieldNode[], old: string, key: string): JsonObject {
  let doc = mapDefaults(tree, tree.doc, (node, data) => {
    const held = node.kind === 'group' ? tree.members(node).get(old) : tree.tagOf(node);
    return held && all.includes(held) && isObject(data) ? renameProperty(data, old, key) : data;
  });
  const keyFor = (name: string, fields: readonly FieldNode[]): string =>
    name === old && fields.length && fields.every((it) => all.includes(it)) ? key : name;
  for (const node of tree.nodes.values()) {
    for (const path of schemasOf(node)) {
      const schema = getIn(node.json, path);
      const next = mapSchema(tree, node, schema, keyFor);
      if (!sameValue(schema, next)) doc = setIn(doc, [...node.path, ...path], next);
    }
  }
  return doc;
}
