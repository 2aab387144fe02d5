import { isList, isRecord, own, sameValue } from '../json/json';

type Binary = (left: unknown, right: unknown) => unknown;

/** As in JavaScript, except that an empty list is false like every other empty value. */
export function truthy(value: unknown): boolean {
  return isList(value) ? value.length > 0 : Boolean(value);
}

export function finite(value: number): number | null {
  // Adding zero turns -0, which JSON cannot hold, into 0.
  return Number.isFinite(value) ? value + 0 : null;
}

/** Longest text that `+` builds; a chain of doubling fields would otherwise exhaust memory. */
const LONGEST_TEXT = 1_000_000;

function arithmetic(operate: (a: number, b: number) => number): Binary {
  return (a, b) => (typeof a === 'number' && typeof b === 'number' ? finite(operate(a, b)) : null);
}

function ordering(compare: (a: number | string, b: number | string) => boolean): Binary {
  return (a, b) =>
    (typeof a === 'number' || typeof a === 'string') &&
    typeof a === typeof b &&
    compare(a, b as typeof a);
}

function add(a: unknown, b: unknown): unknown {
  if (typeof a === 'number' && typeof b === 'number') return finite(a + b);
  const joinable = (value: unknown): boolean => typeof value !== 'object';
  if ((typeof a !== 'string' && typeof b !== 'string') || !joinable(a) || !joinable(b)) return null;
  const text = `${a as string}${b as string}`;
  return text.length > LONGEST_TEXT ? null : text;
}

const differs: Binary = (a, b) => !sameValue(a, b);

export const BINARY: Readonly<Record<string, Binary>> = {
  '+': add,
  '-': arithmetic((a, b) => a - b),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => a / b),
  '%': arithmetic((a, b) => a % b),
  '**': arithmetic((a, b) => a ** b),
  '<': ordering((a, b) => a < b),
  '>': ordering((a, b) => a > b),
  '<=': ordering((a, b) => a <= b),
  '>=': ordering((a, b) => a >= b),
  '==': sameValue,
  '===': sameValue,
  '!=': differs,
  '!==': differs,
};

/** For each operator that may skip its right side: whether the left side is the result. */
export const SHORT_CIRCUIT: Readonly<Record<string, (left: unknown) => boolean>> = {
  '&&': (left) => !truthy(left),
  '||': truthy,
  '??': (left) => left !== null,
};

export const UNARY: Readonly<Record<string, (value: unknown) => unknown>> = {
  '!': (value) => !truthy(value),
  '-': (value) => (typeof value === 'number' ? finite(-value) : null),
  '+': (value) => (typeof value === 'number' ? value : null),
};

/** Null-safe access to own properties. A name on a list gives that column of the list. */
export function member(target: unknown, key: unknown): unknown {
  if (typeof key !== 'string' && typeof key !== 'number') return null;
  if (typeof target === 'string') return key === 'length' ? target.length : null;
  if (isList(target)) {
    if (typeof key === 'number') return target[key] ?? null;
    return key === 'length' ? target.length : target.map((row) => member(row, key));
  }
  return isRecord(target) ? (own(target, String(key)) ?? null) : null;
}
