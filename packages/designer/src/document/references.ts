import type { JsonObject } from '@formwright/core/model';
import { isBareName, stepsOf, writeChain, writeMember, type Link, type Step } from './chains';
import { getIn, setIn } from './json';
import { Scope } from './scope';
import { keyPathsOf, sitesOf } from './sites';
import type { FieldNode, Tree } from './tree';

interface Splice {
  readonly from: number;
  readonly to: number;
  readonly text: string;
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
      const [, ...now] = renamed(steps, new Scope(before, old, true).resolve(steps), after);
      if (now.every((step, at) => step === steps[at + 1])) continue;
      const listed = Array.isArray(getIn(node.json, path));
      doc = setIn(doc, [...node.path, ...path], listed ? now : now[0]);
    }
  }
  return doc;
}

/** A step that means several fields changes only when all of them have the same new key. */
function renamed(steps: readonly Step[], trail: readonly FieldNode[][], after: Tree): Step[] {
  return steps.map((step, at) => {
    const named = trail[at]?.filter((node) => node.key === String(step)) ?? [];
    const [key, ...others] = new Set(named.map((node) => after.find(node.id)?.key));
    return key === undefined || others.length || key === String(step) ? step : key;
  });
}

function mend(chain: readonly Link[], then: Scope, now: Scope, after: Tree): Splice[] {
  const old = stepsOf(chain);
  const trail = then.resolve(old);
  const steps = renamed(old, trail, after).slice(0, trail.length);
  const current = trail.map((nodes) => nodes.flatMap((node) => after.find(node.id) ?? []));
  const renames = steps.flatMap((step, at) =>
    step === old[at] ? [] : [{ ...chain[at], text: at ? writeMember(step) : String(step) }],
  );
  const goal = current.at(-1) ?? [];
  const writable = steps[0] === old[0] || isBareName(String(steps[0]));
  if (!goal.length || (writable && now.reaches(steps, goal))) return renames;

  // Only the start gets a new address, and as little of it as will do: indexes have to stay.
  for (let at = 0; at < steps.length && steps[at] !== null; at++) {
    const named = current[at].length > 0 && trail[at][0].key === old[at];
    const start = named && now.address(current[at][0], current[at]);
    if (!start || !now.reaches([...start, ...steps.slice(at + 1)], goal)) continue;
    const { to } = chain[at];
    const later = renames.filter((it) => it.from >= to);
    return [{ from: chain[0].from, to, text: writeChain(start) }, ...later];
  }
  return writable ? renames : [];
}
