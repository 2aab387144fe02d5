import type { JsonObject } from '@formwright/core/model';
import { entriesOf, isObject } from '../document/json';
import { nameOf } from '../document/keys';
import { hasPanels } from '../document/places';
import { READINGS } from '../document/sites';
import { withoutBraces } from '../document/texts';
import type { TraitsByType } from '../document/traits';
import { lineage, type FieldNode } from '../document/tree';

/** Which nodes a slot draws: the children of one, or only one of them. */
export interface Slot {
  readonly of: number;
  readonly only?: number;
}

/** What would hide or lock a field, read others, or send a request. Its span is the node's. */
const LEFT_OUT =
  /^(span|modes|validators|messages|unchecked|on|action|upload|rest|ref|pointer|collapsed|visible|disabled|readonly|computed)$/;

export function isLeaf({ kind, type }: FieldNode): boolean {
  return kind === 'control' || kind === 'static' || type === 'ref';
}

export function layoutOf(node: FieldNode): unknown {
  return lineage(node)
    .map(({ merged }) => merged['layout'])
    .find((layout) => /^(vertical|horizontal|inline)$/.test(String(layout)));
}

/** Whether an edit has left a field without children as it was, so that nothing is worked out again. */
export function looksSame(a: FieldNode, b: FieldNode): boolean {
  return (
    a.merged === b.merged &&
    isLeaf(b) &&
    a.role === b.role &&
    nameOf(a) === nameOf(b) &&
    layoutOf(a) === layoutOf(b)
  );
}

/**
 * A definition of one field alone, for the pack to draw. A container holds a slot in place of its
 * children, so an edit redraws only the field that it changes. Gives nothing for a field that has
 * no look of its own.
 */
export function sketch(node: FieldNode, traits: TraitsByType): JsonObject | undefined {
  const field = isLeaf(node) ? leaf(node, traits) : container(node);
  return field && { layout: layoutOf(node), fields: [field] };
}

/** A sketch for a field whose own has errors. */
export function plainSketch(node: FieldNode): JsonObject {
  if (!isLeaf(node))
    return { fields: [{ type: 'section', label: '{{ $context[0] }}', fields: slot(node) }] };
  const key = node.kind === 'control' ? 'field' : undefined;
  return { fields: [{ type: node.merged['type'], key, label: inert(node.merged['label']) }] };
}

/** A container's texts, which reach it as `$context`: changing one must not redraw what it holds. */
export function textsOf(node: FieldNode): unknown[] {
  if (isLeaf(node)) return [];
  const panels = hasPanels(node) ? node.children.map(({ merged }) => merged['label']) : [];
  return [node.json['label'], node.json['hint'], ...panels];
}

export function fieldAlone(node: FieldNode, traits: TraitsByType): JsonObject {
  const readings = traits.get(node.merged['type'] as string)?.readings;
  const entries = Object.entries(node.merged).flatMap(([name, value]): [string, unknown][] => {
    const reading = READINGS.get(name) ?? readings?.get(name);
    if (LEFT_OUT.test(name)) return [];
    if (name === 'options') return [[name, isObject(value) ? [] : inert(value)]];
    if (reading === 'text') return [[name, inert(value)]];
    return [[name, reading && typeof value === 'string' ? 'false' : value]];
  });
  return Object.fromEntries(entries);
}

function leaf(node: FieldNode, traits: TraitsByType): JsonObject | undefined {
  const type = node.merged['type'] as string;
  const drawn = traits.has(type) && type !== 'hidden' && /^(control|static)$/.test(node.kind);
  if (!drawn) return undefined;
  return {
    ...fieldAlone(node, traits),
    key: node.key ?? (node.kind === 'control' ? 'Value' : undefined),
  };
}

function slot({ id }: FieldNode, only?: FieldNode): JsonObject[] {
  return [{ type: 'template', name: 'slot', meta: { of: id, only: only?.id } satisfies Slot }];
}

function container(node: FieldNode): JsonObject {
  const { json, kind, type, children } = node;
  if (type === 'section' && hasPanels(node.parent)) return slot(node)[0];
  const { widget, wrappers, classes, props, help } = json;
  const texts = { label: '{{ $context[0] }}', hint: '{{ $context[1] }}', help: inert(help) };
  const frame = { ...texts, wrappers, classes, props };
  // Rows and cases are each drawn once, as what is edited is their description.
  if (kind !== 'layout' && kind !== 'group') {
    return { ...frame, type: 'group', key: 'field', fields: slot(node) };
  }
  const panels = children.map((child, at) => ({
    type: 'section',
    label: `{{ $context[${at + 2}] }}`,
    fields: slot(node, child),
  }));
  const fields = hasPanels(node) && panels.length ? panels : slot(node);
  const own = /^(section|tabs|steps|group)$/.test(type) ? {} : fieldAlone(node, new Map());
  return { ...own, ...frame, type, widget, key: kind === 'group' ? 'field' : undefined, fields };
}

function inert(value: unknown): unknown {
  if (typeof value === 'string') return withoutBraces(value);
  if (Array.isArray(value)) return value.map(inert);
  if (!isObject(value)) return value;
  return Object.fromEntries(entriesOf(value).map(([name, it]) => [name, inert(it)]));
}
