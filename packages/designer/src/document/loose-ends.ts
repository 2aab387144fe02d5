import type { Path } from '@formwright/core/model';
import { findChains, type Step } from './chains';
import { defaultsWith } from './data';
import { entriesOf, getIn, setIn } from './json';
import { nameOf } from './keys';
import { mapSchema, schemasOf } from './schemas';
import { Scope } from './scope';
import { chainsOf, layersOf, rulesOf, sitesOf } from './sites';
import { BUILT_IN_TRAITS } from './traits';
import { family, type FieldNode, type Tree } from './tree';
import { chainsTo, holdersOf } from './values';

/** A field that depends on another, and the property that does. */
export interface Reader {
  readonly node: FieldNode;
  readonly property: string;
}

const BUILT_IN_RULE = /^(expression|required(True)?|(min|max)(Length|Items)?|pattern|email|url)$/;
/** What any field can have. The format says which of these name fields. */
const COMMON = new Set(
  `type key ref widget wrappers label hint help placeholder prefix suffix autocomplete default span
  classes props on modes pointer meta validators messages options fields item cases layout updateOn
  empty keepValue unknownKeys pattern`.split(/\s+/),
);

/** The fields outside a node that would stop working without it, or may. */
export function readersOf(tree: Tree, target: FieldNode): Reader[] {
  const going = new Set(family(target));
  const keys = [...going].flatMap(({ key }) => key ?? []);
  const uses = target.role === 'definition' ? tree.uses(target) : [];
  const holders = holdersOf(tree, target);
  const defaults = defaultsWith(tree, [...going]);
  return [...tree.nodes.values()].flatMap((node) => {
    if (going.has(node)) return [];
    const reading = chainsOf(tree, node).filter(({ steps, inside }) =>
      new Scope(tree, node, inside).resolve(steps).some((all) => all.some((it) => going.has(it))),
    );
    return readers(node, [
      ...reading.map(({ path }) => path),
      ...defaults(node),
      ...mentions(tree, node, keys),
      ...inSchemas(tree, node, (fields) => fields.some((it) => going.has(it))),
      ...comparisons(tree, node, holders, nameOf(target)),
      ...(uses.includes(node) ? [['ref']] : []),
    ]);
  });
}

/** What an edit that renamed or moved fields could not carry along. The nodes are those of `after`. */
export function looseEnds(before: Tree, after: Tree): Reader[] {
  const old = [...before.nodes.values()].flatMap((it) => [it, before.tagOf(it) ?? []].flat());
  const changed = old.filter((it) => {
    const now = after.find(it.id);
    return now && (nameOf(now) !== nameOf(it) || now.parent?.id !== it.parent?.id);
  });
  if (!changed.length) return [];
  const renamed = changed.filter((it) => it.key !== undefined && after.find(it.id)!.key !== it.key);
  const keys = renamed.map(({ key }) => key!);
  const cases = changed.filter(({ role }) => role === 'case');
  const left = changed
    .flatMap(family)
    .filter(({ id }) => groupsOf(after, id) !== groupsOf(before, id));
  const defaults = defaultsWith(before, left);

  return [...after.nodes.values()].flatMap((node) => {
    const was = before.nodes.get(node.id);
    if (!was) return [];
    const now = chainsOf(after, node);
    const drifted = chainsOf(before, was).filter(({ steps, inside }, at) => {
      const trail = new Scope(before, was, inside).resolve(steps);
      if (!trail.length || !now[at]) return false;
      const later = new Scope(after, node, now[at].inside).resolve(now[at].steps);
      // A key that is worked out as the expression runs may be the old one.
      const open = (step: Step): boolean => step === null || keys.includes(String(step));
      const blind = steps.slice(trail.length).some(open) && trail.at(-1)![0].kind !== 'control';
      return (blind && keys.length > 0) || meaning(steps, trail) !== meaning(now[at].steps, later);
    });
    const split = (fields: readonly FieldNode[]): boolean =>
      new Set(fields.map(({ id, key }) => after.find(id)?.key ?? key)).size > 1 ||
      fields.some((it) => left.includes(it));
    return readers(node, [
      ...drifted.map(({ path }) => path),
      ...defaults(was),
      ...mentions(after, node, keys),
      ...inSchemas(before, was, split),
      ...cases.flatMap((it) =>
        comparisons(after, node, holdersOf(after, after.find(it.id)!), nameOf(it)),
      ),
    ]);
  });
}

function readers(node: FieldNode, paths: readonly Path[]): Reader[] {
  return [...new Set(paths.map((path) => String(path[0])))].map((property) => ({ node, property }));
}

function groupsOf(tree: Tree, id: number): string {
  const node = tree.find(id);
  return String(node && tree.enclosing(node).map((group) => group.id));
}

/** The fields at which a chain ends, and how many of its steps go on into their values. */
function meaning(steps: readonly Step[], trail: readonly FieldNode[][]): string {
  return `${[...new Set(trail.at(-1)?.map(({ id }) => id))].sort()} ${steps.length - trail.length}`;
}

function inSchemas(
  tree: Tree,
  node: FieldNode,
  test: (fields: readonly FieldNode[]) => boolean,
): Path[] {
  return schemasOf(node).filter((path) => {
    let found = false;
    mapSchema(tree, node, getIn(node.json, path), (key, it) => ((found ||= test(it)), key));
    return found;
  });
}

/** The expressions that read one of `fields`, and have this value in them. */
function comparisons(tree: Tree, node: FieldNode, fields: FieldNode[], value = ''): Path[] {
  if (!fields.length) return [];
  return sitesOf(tree, node)
    .filter(({ source }) => source.includes(`'${value}'`) || source.includes(`"${value}"`))
    .filter((site) => chainsTo(tree, node, site, fields).length)
    .map(({ path }) => path);
}

/** Where one of these keys stands in JSON that only a plugin can read. */
function mentions(tree: Tree, node: FieldNode, keys: readonly string[]): Path[] {
  if (!keys.length) return [];
  const type = String(node.merged['type']);
  const custom = node.role !== 'form' && type !== 'template' && !BUILT_IN_TRAITS.has(type);
  const own = (custom ? layersOf(node.json) : []).flatMap((layer) =>
    entriesOf(getIn(node.json, layer)).flatMap(([it]) => (COMMON.has(it) ? [] : [[...layer, it]])),
  );
  const settings = rulesOf(node.json).flatMap((rule) => {
    const name = String(getIn(node.json, [...rule, 'type']));
    const text = JSON.stringify(getIn(node.json, [...rule, 'value'])) ?? '';
    const followed = name === 'json-schema' && !/"\$(dynamicR|recursiveR|r)ef"/.test(text);
    return BUILT_IN_RULE.test(name) || followed ? [] : [[...rule, 'value']];
  });
  const sites = own.length ? sitesOf(tree, node) : [];
  const rest = sites.reduce((json, { path }) => setIn(json, path, ''), node.json);
  const has = (json: unknown): boolean => {
    if (typeof json === 'string')
      return [
        json,
        ...findChains(json)
          .flat()
          .map((it) => it.step),
      ].some((it) => keys.includes(it as string));
    if (typeof json !== 'object' || json === null) return false;
    return Object.entries(json).some(([name, it]) => keys.includes(name) || has(it));
  };
  return [...own, ...settings].filter((path) => has(getIn(rest, path)));
}
