import { sameValue, type JsonObject, type Path } from '@formwright/core/model';
import { entriesOf, getIn, isObject, setIn } from './json';
import { layersOf } from './sites';
import type { FieldNode, Tree } from './tree';

/** Gives what is to stand in the place of one field's value. Those inside it are done already. */
type Visit = (node: FieldNode, value: unknown) => unknown;

/** Rewrites every `default` of `doc`, following the fields of `tree` down through it. */
export function mapDefaults(tree: Tree, doc: JsonObject, visit: Visit): JsonObject {
  let next = doc;
  for (const node of tree.nodes.values()) {
    for (const layer of layersOf(node.json)) {
      const path: Path = [...node.path, ...layer, 'default'];
      const data = getIn(doc, path);
      const mapped = data === undefined ? data : mapData(tree, node, data, visit);
      if (!sameValue(data, mapped)) next = setIn(next, path, mapped);
    }
  }
  return next;
}

/** The `default`s that have a value for one of these fields, by the node that has them. */
export function defaultsWith(
  tree: Tree,
  fields: readonly FieldNode[],
): (node: FieldNode) => Path[] {
  const without = mapDefaults(tree, tree.doc, (node, data) => {
    const own = fields.filter((it) => tree.members(node).get(it.key!) === it);
    return node.kind === 'group'
      ? own.reduce((all, it) => setIn(all, [it.key!], undefined), data)
      : data;
  });
  return ({ path }) =>
    getIn(without, [...path, 'default']) === getIn(tree.doc, [...path, 'default'])
      ? []
      : [['default']];
}

function mapData(tree: Tree, node: FieldNode, data: unknown, visit: Visit): unknown {
  const down = (inner: FieldNode | undefined, value: unknown): unknown =>
    inner ? mapData(tree, inner, value, visit) : value;
  const child = (step: string | number): FieldNode | undefined =>
    node.kind === 'group' ? tree.members(node).get(String(step)) : tree.contents(node)[0];
  let inner = data;
  if (node.kind === 'variant') inner = down(caseFor(tree, node, data), data);
  else if (node.kind === 'control') inner = data;
  else if (Array.isArray(data)) inner = data.map((it, at) => down(child(at), it));
  else if (isObject(data))
    inner = Object.fromEntries(entriesOf(data).map(([key, it]) => [key, down(child(key), it)]));
  return visit(node, inner);
}

/** The case that the data names, or else the one that has most of its keys. */
function caseFor(tree: Tree, variant: FieldNode, data: unknown): FieldNode | undefined {
  const key = tree.tagOf(variant)?.key;
  const score = (it: FieldNode): number => {
    const members = tree.members(it);
    const tag = key !== undefined && (members.get(key)?.merged['default'] ?? it.path.at(-1));
    if (key !== undefined && tag === getIn(data, [key])) return Number.MAX_SAFE_INTEGER;
    if (Array.isArray(data)) return Number(it.kind === 'array');
    return entriesOf(data).filter(([name]) => members.has(name)).length;
  };
  return [...tree.contents(variant)].sort((a, b) => score(b) - score(a))[0];
}
