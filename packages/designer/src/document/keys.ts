import type { JsonObject } from '@formwright/core/model';
import { isBareName } from './chains';
import { getIn, isObject, renameProperty, setIn } from './json';
import { retarget } from './references';
import { lineage, type FieldNode, type Tree } from './tree';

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
  return node.role !== 'item' && typeof last === 'string' ? last : node.key;
}

/** The names that a node cannot be given. */
export function takenNames(tree: Tree, node: FieldNode): Set<string> {
  if (node.role === 'member') return keysIn(tree, node.parent!, node);
  const names = Object.keys(getIn(tree.doc, node.path.slice(0, -1)) as object);
  return new Set(names.filter((name) => name !== nameOf(node)));
}

/** Changes what `nameOf` gives, and all that refers to it. */
export function rename(tree: Tree, node: FieldNode, name: string): JsonObject {
  const old = nameOf(node);
  if (name === old) return tree.doc;
  if (node.role !== 'member') {
    const uses = node.role === 'definition' ? tree.uses(node) : [];
    const doc = uses.reduce((all, use) => setIn(all, [...use.path, 'ref'], name), tree.doc);
    const around = node.path.slice(0, -1);
    return setIn(doc, around, renameProperty(getIn(doc, around) as JsonObject, old!, name));
  }
  let doc = setIn(tree.doc, [...node.path, 'key'], name);
  const inner: FieldNode[] = [];
  for (const outer of old === undefined ? [] : lineage(node)) {
    const data = inner.length ? renameInData(outer.json['default'], inner, name) : undefined;
    if (data !== undefined) doc = setIn(doc, [...outer.path, 'default'], data);
    inner.unshift(outer);
  }
  return retarget(tree, tree.of(doc));
}

/** Follows `nodes` down through a container's default, and renames the last. */
function renameInData(data: unknown, [node, ...rest]: readonly FieldNode[], key: string): unknown {
  if (typeof data !== 'object' || data === null) return data;
  const within = (all: unknown, step: string | number): unknown =>
    setIn(all, [step], renameInData(getIn(all, [step]), rest, key));
  if (node.role === 'item') {
    const steps = Array.isArray(data) ? [...data.keys()] : Object.keys(data);
    return steps.reduce<unknown>(within, data);
  }
  if (node.key === undefined) return renameInData(data, rest, key);
  if (!isObject(data) || !Object.hasOwn(data, node.key)) return data;
  return rest.length ? within(data, node.key) : renameProperty(data, node.key, key);
}
