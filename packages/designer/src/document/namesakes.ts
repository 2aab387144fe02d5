import { Scope } from './scope';
import { chainsOf } from './sites';
import type { FieldNode, Tree } from './tree';

/** The fields in a variant's cases that hold its discriminator. */
export function tagFields(tree: Tree, variant: FieldNode): FieldNode[] {
  const key = tree.tagOf(variant)?.key;
  return key === undefined
    ? []
    : tree.contents(variant).flatMap((it) => tree.members(it).get(key) ?? []);
}

/**
 * A field, and those that have to keep the same key as it: a name in an expression means them all,
 * through a variant or a shared block, or they are a variant's discriminator.
 */
export function namesakes(tree: Tree, node: FieldNode): FieldNode[] {
  const all = [...tree.nodes.values()];
  const sets = all.flatMap((it) => {
    const tag = tree.tagOf(it);
    return tag && tag.key === node.key ? [[tag, ...tagFields(tree, it)]] : [];
  });
  if (all.some((it) => it !== node && it.key === node.key)) {
    for (const reader of all) {
      for (const { steps, inside } of chainsOf(tree, reader)) {
        if (!steps.some((step) => String(step) === node.key)) continue;
        const trail = new Scope(tree, reader, inside).resolve(steps);
        sets.push(...trail.map((it, at) => it.filter(({ key }) => key === String(steps[at]))));
      }
    }
  }
  const found = new Set([node]);
  for (const known of found)
    for (const set of sets) if (set.includes(known)) for (const it of set) found.add(it);
  return [...found];
}
