import type jsep from 'jsep';
import { isObject, literal, type Json, type Place } from '../../dialect';

export type Node = jsep.CoreExpression;
export type Kind = 'string' | 'number' | 'boolean' | 'list' | 'null' | 'undefined' | 'unknown';

/** A part of a relation that means the same in JavaScript and in an expression. */
export interface Operand {
  readonly code: string;
  readonly kind: Kind;
  /** Whether it is a field, and so can be empty. */
  readonly field?: Json;
  readonly constant?: string | number | boolean;
}

const KINDS: readonly (readonly [RegExp, Kind])[] = [
  [/^(text|textarea|email|password|tel|url|color|date|time|datetime)$/, 'string'],
  [/^(number|slider)$/, 'number'],
  [/^(checkbox|switch)$/, 'boolean'],
  [/^(multiselect|array)$/, 'list'],
];
const MISSING: Operand = { code: 'null', kind: 'undefined' };

export function constant(value: unknown): Operand | undefined {
  if (value === null) return { code: 'null', kind: 'null' };
  const scalar = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (!scalar) return undefined;
  return { code: literal(value)!, kind: typeof value as Kind, constant: value as string };
}

function kindOf({ type, options }: Json): Kind {
  const named = KINDS.find(([types]) => types.test(type as string));
  if (named || !Array.isArray(options)) return named?.[1] ?? 'unknown';
  const values = options.map((it: unknown) => (isObject(it) ? it['value'] : it));
  const kinds = new Set(values.filter((it) => it !== null).map((it) => constant(it)?.kind));
  // A choice of yes or no can be unanswered, which a checkbox cannot.
  return kinds.size === 1 && !kinds.has('boolean') ? ([...kinds][0] ?? 'unknown') : 'unknown';
}

/** The keys of `a.b[0]['c']`, if they are all written out. */
function keysOf(node: Node): string[] | undefined {
  if (node.type === 'Identifier') return [node.name];
  if (node.type !== 'MemberExpression') return undefined;
  const property = node.property as Node;
  const key = node.computed ? property.type === 'Literal' && property.value : property['name'];
  const before =
    typeof key === 'string' || typeof key === 'number' ? keysOf(node.object as Node) : undefined;
  return before && [...before, `${key as string}`];
}

/** The field that a name or a chain of members stands for. */
export function named(
  node: Node,
  place: Place,
  missing: (key: string) => void,
): Operand | undefined {
  const keys = keysOf(node);
  if (!keys) return undefined;
  if (keys.join() === 'undefined') return MISSING;
  // Names start at the root. One that is not there can only mean a neighbour.
  const scopes = [...place.scopes.slice(-1), ...place.scopes];
  const found = place.find(keys, scopes);
  const code = found && place.read(found);
  if (found && code) return { code, kind: kindOf(found.target.field), field: found.target.field };

  const holder = keys.map((_, at) => place.find(keys.slice(0, -at - 1), scopes)).find(Boolean);
  // The members of a value, such as its length, are not fields.
  if (holder && holder.target.field['type'] !== 'group') return undefined;
  missing(keys.join('.'));
  return MISSING;
}
