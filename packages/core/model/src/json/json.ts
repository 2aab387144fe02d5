/** The place of something in JSON: property names and list indexes, from the root. */
export type Path = readonly (string | number)[];

/** A JSON object whose properties have not been checked. */
export type JsonObject = Readonly<Record<string, unknown>>;

export const NONE: readonly never[] = Object.freeze([]);
export const NOTHING: Readonly<Record<string, never>> = Object.freeze({});

/** True for plain objects of any realm; false for lists, files, dates and other instances. */
export function isObject(value: unknown): value is JsonObject {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** True for objects that can be read as a record, which includes an app's own class instances. */
export function isRecord(value: unknown): value is JsonObject {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]';
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** `null`, missing, `""` and `[]` are empty; `0` and `false` are answers. */
export function isEmpty(value: unknown): boolean {
  return value === null || value === undefined || value === '' || (isList(value) && !value.length);
}

/** Reads an own property, so that `constructor` and `toString` are ordinary keys. */
export function own<T>(
  object: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return object && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Writes an own property, so that `__proto__` is an ordinary key. */
export function put(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  } else {
    object[key] = value;
  }
}

export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Compares lists and plain objects by content, and anything else by identity. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (isList(a)) {
    return isList(b) && a.length === b.length && a.every((item, at) => sameValue(item, b[at]));
  }
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.every((key) => Object.hasOwn(b, key) && sameValue(a[key], b[key])) &&
    keys.length === Object.keys(b).length
  );
}

/** Text that is equal for equal JSON, whatever the order of its keys. */
export function fingerprint(value: unknown): string {
  if (isList(value)) return `[${value.map(fingerprint).join()}]`;
  if (!isRecord(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${fingerprint(value[key])}`).join()}}`;
}

/** Writes a path as it would be typed in JavaScript: `fields[2].label`. */
export function formatPath(path: Path): string {
  const text = path.map((step) => {
    if (typeof step === 'number') return `[${step}]`;
    return /^[A-Za-z_$][\w$]*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`;
  });
  return text.join('').replace(/^\./, '') || '(root)';
}
