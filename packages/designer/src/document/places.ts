import type { FieldKind } from '@formwright/core/model';
import { holdsData } from './traits';
import { lineage, type FieldNode } from './tree';

/** Where a field can go: into `parent`, in front of `before` or else at the end. */
export interface Place {
  readonly parent: FieldNode;
  readonly before?: FieldNode;
}

/** What is to be placed. A field that is in the form already has an `id`. */
export interface Incoming {
  readonly type: string;
  readonly kind: FieldKind;
  readonly id?: number;
}

export type Direction = 'up' | 'down' | 'in' | 'out';

/** Whether each child is a tab or a step. */
export function hasPanels(node: FieldNode | undefined): boolean {
  return node?.type === 'tabs' || node?.type === 'steps';
}

/** Whether a node stands in a list, so that it can be moved and copied. */
export function isListed({ role }: FieldNode): boolean {
  return role === 'member' || role === 'case';
}

/** Tabs hold sections, and variants groups. Anything else belongs inside one of those. */
function fits(parent: FieldNode, incoming: Incoming): boolean {
  if (parent.children.some((child) => child.id === incoming.id)) return true;
  if (hasPanels(parent)) return incoming.type === 'section' || !parent.children.length;
  if (parent.kind !== 'variant') return true;
  return parent.json['discriminator'] ? incoming.kind === 'group' : holdsData(incoming.kind);
}

export function inside(node: FieldNode, incoming: Incoming, first = false): Place | undefined {
  if (node.type === 'ref' || node.kind === 'control' || node.kind === 'static') return undefined;
  if (lineage(node).some((it) => it.id === incoming.id)) return undefined;
  const [child] = node.children;
  const repeats = node.kind === 'array' || node.kind === 'map';
  if (repeats || !fits(node, incoming)) return child && inside(child, incoming, first);
  return { parent: node, before: first ? child : undefined };
}

export function beside(node: FieldNode, incoming: Incoming, after: boolean): Place | undefined {
  const { parent } = node;
  if (!parent || lineage(parent).some((it) => it.id === incoming.id)) return undefined;
  if (!isListed(node) || !fits(parent, incoming)) {
    const out = node.role === 'definition' ? undefined : beside(parent, incoming, after);
    return inside(node, incoming, !after) ?? out;
  }
  return { parent, before: parent.children[parent.children.indexOf(node) + Number(after)] };
}

/** Where a new field goes while `selected` is selected. */
export function placeForNew(selected: FieldNode, incoming: Incoming): Place {
  const around = lineage(selected);
  // One more section is more often meant than a section within a section.
  const section = incoming.kind === 'layout' && around.find((node) => node.kind === 'layout');
  const joins = hasPanels(selected) && incoming.type === 'section';
  const next = section && !joins && beside(section, incoming, true);
  return (
    next ||
    (inside(selected, incoming) ?? beside(selected, incoming, true) ?? { parent: around.at(-1)! })
  );
}

/** Where one step by key or button takes a field. */
export function placeTowards(node: FieldNode, direction: Direction): Place | undefined {
  if (!isListed(node)) return undefined;
  const siblings = node.parent!.children;
  const at = siblings.indexOf(node);
  const [previous, next] = [siblings[at - 1], siblings[at + 1]];
  if (direction === 'in') {
    return (previous && inside(previous, node)) ?? (next && inside(next, node, true));
  }
  const after = direction !== 'up';
  const neighbour = direction === 'out' ? undefined : after ? next : previous;
  if (neighbour) return beside(neighbour, node, after);
  if (node.role === 'case' || (direction !== 'out' && hasPanels(node.parent))) return undefined;
  const outer = lineage(node.parent).find((it) => it.role === 'member' && fits(it.parent!, node));
  return outer && beside(outer, node, after);
}
