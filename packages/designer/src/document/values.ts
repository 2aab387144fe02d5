import type { JsonObject } from '@formwright/core/model';
import { literalsAfter, quote, stepsOf, type Link } from './chains';
import { mapDefaults } from './data';
import { getIn, setIn } from './json';
import { tagFields } from './namesakes';
import { Scope } from './scope';
import { sitesOf, type Site } from './sites';
import type { FieldNode, Tree } from './tree';

/** The fields whose value is a case's name, and the variants that it is a case of. */
export function holdersOf(tree: Tree, node: FieldNode): FieldNode[] {
  const variant = node.role === 'case' ? node.parent! : undefined;
  const tag = variant && tree.tagOf(variant);
  if (!tag || tree.members(node).get(tag.key!)?.merged['default'] !== undefined) return [];
  return [tag, ...tagFields(tree, variant)];
}

/** The chains of a site that end at one of these fields. */
export function chainsTo(
  tree: Tree,
  reader: FieldNode,
  { chains, inside }: Site,
  fields: readonly FieldNode[],
): (readonly Link[])[] {
  const scope = new Scope(tree, reader, inside);
  return chains.filter((chain) =>
    scope.resolve(stepsOf(chain))[chain.length - 1]?.some((it) => fields.includes(it)),
  );
}

/** Follows a value of these fields that gets another name, into comparisons and defaults. */
export function revalue(
  tree: Tree,
  fields: readonly FieldNode[],
  from: unknown,
  to: unknown,
): JsonObject {
  const swap = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(swap) : value === from ? to : value;
  let doc = mapDefaults(tree, tree.doc, (node, value) => {
    const tag = tree.tagOf(node);
    if (!tag || !fields.includes(tag)) return fields.includes(node) ? swap(value) : value;
    return setIn(value, [tag.key!], swap(getIn(value, [tag.key!])));
  });
  const written = typeof to === 'string' ? quote(to) : String(to);
  for (const reader of tree.nodes.values()) {
    for (const site of sitesOf(tree, reader)) {
      const text = chainsTo(tree, reader, site, fields)
        .flatMap((chain) => literalsAfter(site.source, chain))
        .filter(({ value }) => value === from)
        .reduceRight((all, it) => all.slice(0, it.from) + written + all.slice(it.to), site.source);
      doc = setIn(doc, [...reader.path, ...site.path], text);
    }
  }
  return doc;
}
