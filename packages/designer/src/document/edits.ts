import type { JsonObject } from '@formwright/core/model';
import { clone, entriesOf, getIn, idOf, isObject, listOf, setIn, succeed } from './json';
import { freeName, keyFrom, keysIn, nameOf, rename } from './keys';
import type { Place } from './places';
import { retarget } from './references';
import { holdsData } from './traits';
import { family, SLOTS, type FieldNode, type Tree } from './tree';

/** An edited definition, and the field that the edit was about. */
export interface Edited {
  readonly doc: JsonObject;
  readonly id: number;
}

/** Adds a field. Its keys get a number where they are taken. */
export function insert(tree: Tree, place: Place, json: JsonObject, name?: string): Edited {
  return { doc: put(tree, place, withFreeKeys(tree, place, json), name), id: idOf(json) };
}

export function remove(tree: Tree, node: FieldNode): JsonObject {
  return setIn(tree.doc, node.path, undefined);
}

/** Adds a copy below. Expressions inside the copy read the copy's fields. */
export function duplicate(tree: Tree, node: FieldNode): Edited {
  const parent = node.parent!;
  const before = parent.children[parent.children.indexOf(node) + 1];
  return insert(tree, { parent, before }, clone(node.json), nameOf(node));
}

/** Moves a field, and rewrites the expressions that would otherwise lose sight of a field. */
export function move(tree: Tree, node: FieldNode, place: Place): JsonObject {
  const { parent, before } = place;
  const siblings = node.parent!.children;
  const stays = before === node || before === siblings[siblings.indexOf(node) + 1];
  if (parent === node.parent && stays) return tree.doc;

  const rest = tree.of(remove(tree, node));
  const target = {
    parent: rest.nodes.get(parent.id)!,
    before: before && rest.nodes.get(before.id),
  };
  let moved = tree.of(put(rest, target, node.json, nameOf(node)));
  for (const [id, key] of clashes(moved, node.id, keysIn(rest, target.parent))) {
    moved = moved.of(setIn(moved.doc, [...moved.nodes.get(id)!.path, 'key'], key));
  }
  return retarget(tree, moved);
}

/** The new key of each field that a node brings into a group where its key is taken or missing. */
function clashes(tree: Tree, id: number, taken: ReadonlySet<string>): [number, string][] {
  const node = tree.nodes.get(id)!;
  if (node.role !== 'member') return [];
  const inner = node.kind === 'layout' ? [...tree.members(node).values()] : [node];
  const used = new Set([...taken, ...inner.map((it) => it.key)]);
  const own = family(node);
  return inner.flatMap((it): [number, string][] => {
    const lacks = it.key === undefined && holdsData(it.kind) && !it.merged['rest'];
    if (!own.includes(it) || !(lacks || taken.has(it.key!))) return [];
    const key = freeName(it.key ?? (keyFrom(it.type) || 'field'), (name) => used.has(name));
    used.add(key);
    return [[it.id, key]];
  });
}

/** The keys are changed in a form that holds nothing else, so that no other field is affected. */
function withFreeKeys(tree: Tree, { parent }: Place, json: JsonObject): JsonObject {
  if (parent.kind === 'variant') return json;
  let alone = tree.of({ fields: [json], definitions: tree.doc['definitions'] });
  for (const [id, key] of clashes(alone, idOf(json), keysIn(tree, parent))) {
    alone = alone.of(rename(alone, alone.nodes.get(id)!, key));
  }
  return alone.root.children[0].json;
}

function put(tree: Tree, { parent, before }: Place, json: JsonObject, name?: string): JsonObject {
  const path = [...parent.path, SLOTS[parent.kind]!];
  const held = getIn(tree.doc, path);
  const step = before?.path.at(-1);
  if (parent.kind !== 'variant' || !isObject(held)) {
    const list = [...listOf(held)];
    list.splice((step as number | undefined) ?? list.length, 0, json);
    return setIn(tree.doc, path, list);
  }
  const entries = entriesOf(held);
  const at = before ? entries.findIndex(([it]) => it === step) : entries.length;
  entries.splice(at, 0, [freeName(name ?? 'case', (it) => Object.hasOwn(held, it)), json]);
  return setIn(tree.doc, path, succeed(held, Object.fromEntries(entries)));
}
