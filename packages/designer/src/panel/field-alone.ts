import type { JsonObject } from '@formwright/core/model';
import { entriesOf, isObject } from '../document/json';
import { READINGS } from '../document/sites';
import { withoutBraces } from '../document/texts';
import type { TraitsByType } from '../document/traits';
import type { FieldNode } from '../document/tree';

/** What would hide or lock a field, read others, send a request, or only dress it. */
const LEFT_OUT = new Set(
  `span modes validators messages unchecked on action upload rest ref pointer visible disabled readonly
  computed default hint help widget wrappers classes required requiredTrue layout updateOn`.split(
    /\s+/,
  ),
);

/** A control like a node's own, which works without the fields around it. */
export function fieldAlone(node: FieldNode, traits: TraitsByType): JsonObject {
  const readings = traits.get(node.merged['type'] as string)?.readings;
  const entries = Object.entries(node.merged).flatMap(([name, value]): [string, unknown][] => {
    const reading = READINGS.get(name) ?? readings?.get(name);
    if (LEFT_OUT.has(name)) return [];
    if (name === 'options') return [[name, isObject(value) ? [] : inert(value)]];
    if (reading === 'text') return [[name, inert(value)]];
    return [[name, reading && typeof value === 'string' ? 'false' : value]];
  });
  return Object.fromEntries(entries);
}

function inert(value: unknown): unknown {
  if (typeof value === 'string') return withoutBraces(value);
  if (Array.isArray(value)) return value.map(inert);
  if (!isObject(value)) return value;
  return Object.fromEntries(entriesOf(value).map(([name, it]) => [name, inert(it)]));
}
