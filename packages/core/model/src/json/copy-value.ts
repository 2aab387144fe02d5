import { LIMITS } from '../limits';
import { formatPath, isList, isObject, put, type Path } from './json';

/** Thrown when a value is larger or deeper than the stated limits. */
export class ValueLimitError extends RangeError {
  constructor(
    readonly path: Path,
    readonly limit: number,
    unit: string,
  ) {
    super(`The value at ${formatPath(path)} exceeds the limit of ${limit} ${unit}. Split it up.`);
  }
}

/** Copies lists and plain objects. Files and other instances are passed on as they are. */
export function copyValue(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > LIMITS.jsonNesting) throw new ValueLimitError([], LIMITS.jsonNesting, 'levels');
  if (isList(value)) return Array.from(value, (item) => copyValue(item, depth + 1));
  if (!isObject(value)) return value;
  const copy = {};
  for (const key of Object.keys(value)) put(copy, key, copyValue(value[key], depth + 1));
  return copy;
}
