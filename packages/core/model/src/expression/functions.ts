import { dayNumber, today } from '../validation/temporal';
import { isEmpty, isList, isRecord, sameValue } from '../json/json';
import type { ExpressionFunction } from './expression';
import { finite } from './operators';

/** The items of a list, the characters of a text or the keys of an object. */
export function len(value: unknown): number {
  if (isList(value)) return value.length;
  if (typeof value === 'string') {
    return value.length - (value.match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0);
  }
  return isRecord(value) ? Object.keys(value).length : 0;
}

function includes(whole: unknown, part: unknown): boolean {
  if (isList(whole)) return whole.some((item) => sameValue(item, part));
  return typeof whole === 'string' && typeof part === 'string' && whole.includes(part);
}

function flatten(values: unknown[]): unknown[] {
  return values.flat(Infinity);
}

function sum(...values: unknown[]): number | null {
  let total = 0;
  for (const value of flatten(values)) if (typeof value === 'number') total += value;
  return finite(total);
}

/** Works on texts too, so that it finds the earliest or latest date. */
function extreme(sign: 1 | -1): ExpressionFunction {
  return (...values: unknown[]) => {
    let best: number | string | null = null;
    for (const value of flatten(values)) {
      if (typeof value !== 'number' && (typeof value !== 'string' || !value)) continue;
      if (best === null || (sign > 0 ? value > best : value < best)) best = value;
    }
    return best;
  };
}

/** Rounds halves away from zero, by decimal digits: `round(1.005, 2)` is 1.01. */
function round(value: unknown, digits: unknown = 0): number | null {
  if (typeof value !== 'number' || !Number.isInteger(digits)) return null;
  const shift = (number: number, places: number): number => {
    const [mantissa, exponent] = number.toExponential().split('e');
    return Number(`${mantissa}e${Number(exponent) + places}`);
  };
  const places = digits as number;
  return finite(Math.sign(value) * shift(Math.round(shift(Math.abs(value), places)), -places));
}

function daysBetween(from: unknown, to: unknown): number | null {
  if (typeof from !== 'string' || typeof to !== 'string') return null;
  return finite(dayNumber(to.slice(0, 10)) - dayNumber(from.slice(0, 10)));
}

const totals = new WeakMap<object, Map<ExpressionFunction, unknown>>();

/** Marks a list that nothing will change, so that its total is worked out once for all rows. */
export function unchanging(list: unknown[]): unknown[] {
  totals.set(list, new Map());
  return list;
}

function remembered(total: ExpressionFunction): ExpressionFunction {
  return (...values: unknown[]) => {
    const known = values.length === 1 && isList(values[0]) ? totals.get(values[0]) : undefined;
    if (known && !known.has(total)) known.set(total, total(...values));
    return known ? known.get(total) : total(...values);
  };
}

/** `matches` and `valid` need the running form, so the compiler builds them itself. */
export const FUNCTIONS: Readonly<Record<string, ExpressionFunction>> = {
  empty: isEmpty,
  len,
  includes,
  sum: remembered(sum),
  min: remembered(extreme(-1)),
  max: remembered(extreme(1)),
  round,
  today,
  daysBetween,
};

/** The fewest and the most arguments of each built-in function. */
export const ARITY: Readonly<Record<string, readonly [number, number]>> = {
  empty: [1, 1],
  len: [1, 1],
  includes: [2, 2],
  matches: [2, 2],
  sum: [1, Infinity],
  min: [1, Infinity],
  max: [1, Infinity],
  round: [1, 2],
  today: [0, 0],
  daysBetween: [2, 2],
  valid: [0, 1],
};
