import type { JsonObject, Path } from '@formwright/core/model';
import { isBareName, writeChain, writeMember, type Link, type Step } from './chains';
import { entriesOf, getIn, listOf, setIn } from './json';
import { Scope } from './scope';
import { sitesOf } from './sites';
import { family, type FieldNode, type Tree } from './tree';

interface Splice {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** A property that names fields by their keys alone, as a validator's `path` does. */
interface KeyPath {
  readonly path: Path;
  readonly steps: readonly Step[];
}

/** A field that depends on another, and the property that does. */
export interface Reader {
  readonly node: FieldNode;
  readonly property: string;
}

function keyPathsOf({ json, role, kind }: FieldNode): KeyPath[] {
  const layers = [[], ...entriesOf(json['modes']).map(([mode]) => ['modes', mode])];
  const paths: Path[] = layers.flatMap((layer) =>
    listOf(getIn(json, [...layer, 'validators'])).map((_, at) => [
      ...layer,
      'validators',
      at,
      'path',
    ]),
  );
  if (role === 'form') paths.push(['root']);
  if (kind === 'array') paths.push(['rowKey']);
  return paths.flatMap((path) => {
    const value = getIn(json, path) ?? undefined;
    return value === undefined ? [] : [{ path, steps: [value].flat() as Step[] }];
  });
}

/** The fields outside a node that would stop working without it. */
export function readersOf(tree: Tree, target: FieldNode): Reader[] {
  const going = new Set(family(target));
  const uses = target.role === 'definition' ? tree.uses(target) : [];
  return [...tree.nodes.values()].flatMap((node) => {
    if (going.has(node)) return [];
    const reads = (steps: readonly Step[], inside: boolean): boolean =>
      new Scope(tree, node, inside).resolve(steps).some((all) => all.some((it) => going.has(it)));
    const paths = [
      ...sitesOf(tree, node).filter(({ chains, inside }) =>
        chains.some((chain) => reads(stepsOf(chain), inside)),
      ),
      ...keyPathsOf(node).filter(({ steps }) => reads(['$value', ...steps], true)),
      ...(uses.includes(node) ? [{ path: ['ref'] }] : []),
    ];
    const properties = new Set(paths.map(({ path }) => String(path[0])));
    return [...properties].map((property) => ({ node, property }));
  });
}

/**
 * Rewrites the names in `after`, where fields have been renamed or moved, so that each means the
 * field that it meant in `before`. That includes names which a nearer field would now capture.
 */
export function retarget(before: Tree, after: Tree): JsonObject {
  let { doc } = after;
  for (const node of after.nodes.values()) {
    const old = before.nodes.get(node.id);
    if (!old) continue;
    for (const { path, source, inside, chains } of sitesOf(after, node)) {
      const [then, now] = [new Scope(before, old, inside), new Scope(after, node, inside)];
      const text = chains
        .flatMap((chain) => mend(chain, then, now, after))
        .sort((a, b) => b.from - a.from)
        .reduce((all, it) => all.slice(0, it.from) + it.text + all.slice(it.to), source);
      doc = setIn(doc, [...node.path, ...path], text);
    }
    for (const { path, steps } of keyPathsOf(node)) {
      const chain = ['$value', ...steps];
      const now = renamed(chain, new Scope(before, old, true).resolve(chain), after).slice(1);
      if (now.every((step, at) => step === steps[at])) continue;
      const listed = Array.isArray(getIn(node.json, path));
      doc = setIn(doc, [...node.path, ...path], listed ? now : now[0]);
    }
  }
  return doc;
}

function stepsOf(chain: readonly Link[]): Step[] {
  return chain.map((link) => link.step);
}

/** A step that means several fields changes only when all of them have the same new key. */
function renamed(steps: readonly Step[], trail: readonly FieldNode[][], after: Tree): Step[] {
  return steps.map((step, at) => {
    const named = trail[at]?.filter((node) => node.key === String(step)) ?? [];
    const [key, ...others] = new Set(named.map((node) => after.nodes.get(node.id)?.key));
    return key === undefined || others.length || key === String(step) ? step : key;
  });
}

function mend(chain: readonly Link[], then: Scope, now: Scope, after: Tree): Splice[] {
  const old = stepsOf(chain);
  const trail = then.resolve(old);
  const steps = renamed(old, trail, after).slice(0, trail.length);
  const current = trail.map((nodes) => nodes.flatMap((node) => after.nodes.get(node.id) ?? []));
  const renames = steps.flatMap((step, at) =>
    step === old[at] ? [] : [{ ...chain[at], text: at ? writeMember(step) : String(step) }],
  );
  const goal = current.at(-1) ?? [];
  const writable = steps[0] === old[0] || isBareName(String(steps[0]));
  if (!goal.length || (writable && now.reaches(steps, goal))) return renames;

  // Only the start gets a new address, and as little of it as will do: indexes have to stay.
  for (let at = 0; at < steps.length && steps[at] !== null; at++) {
    const named = current[at].length === 1 && trail[at][0].key === old[at];
    const start = named && now.address(current[at][0]);
    if (!start || !now.reaches([...start, ...steps.slice(at + 1)], goal)) continue;
    const { to } = chain[at];
    const later = renames.filter((it) => it.from >= to);
    return [{ from: chain[0].from, to, text: writeChain(start) }, ...later];
  }
  return writable ? renames : [];
}
