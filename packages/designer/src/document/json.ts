import type { JsonObject, Path } from '@formwright/core/model';

const ids = new WeakMap<object, number>();
let lastId = 0;

/** An identity that lasts through edits, and that leaves no trace in the JSON. */
export function idOf(json: object): number {
  if (!ids.has(json)) ids.set(json, ++lastId);
  return ids.get(json)!;
}

/** Makes `next` count as a later state of `earlier`. */
export function succeed<T extends object>(earlier: object, next: T): T {
  ids.set(next, idOf(earlier));
  return next;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

export function entriesOf(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(value) : [];
}

/** A copy with new identities throughout. */
export function clone<T>(json: T): T {
  return JSON.parse(JSON.stringify(json)) as T;
}

export function getIn(json: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (part, step) =>
      typeof part === 'object' && part !== null && Object.hasOwn(part, step)
        ? (part as JsonObject)[step]
        : undefined,
    json,
  );
}

/** Copies only what lies on the path. `undefined` removes the property or the item. */
export function setIn<T>(json: T, path: Path, value: unknown): T {
  if (getIn(json, path) === value) return json;
  if (!path.length) return value as T;
  const [step, ...rest] = path;
  const inner = setIn(getIn(json, [step]), rest, value);
  if (Array.isArray(json)) {
    const items = [...(json as unknown[])];
    items.splice(step as number, 1, ...(inner === undefined ? [] : [inner]));
    return items as T;
  }
  const earlier = isObject(json) ? json : {};
  const next: Record<string, unknown> = { ...earlier, [step]: inner };
  if (inner === undefined) delete next[step];
  return succeed(earlier, next) as T;
}

/** Like `setIn`, and also removes the objects on the path that this leaves empty. */
export function setTidily(json: JsonObject, path: Path, value: unknown): JsonObject {
  const next = setIn(json, path, value);
  const around = path.slice(0, -1);
  const emptied = next !== json && around.length && !entriesOf(getIn(next, around)).length;
  return emptied ? setTidily(next, around, undefined) : next;
}

/** Gives a property another name, in the same position. */
export function renameProperty(json: JsonObject, from: string, to: string): JsonObject {
  const entries = Object.entries(json).map(([name, value]) => [name === from ? to : name, value]);
  return succeed(json, Object.fromEntries(entries) as JsonObject);
}

/** Gives `next`, built from the parts of `earlier` that it still has, so that they are not redrawn. */
export function reconcile<T>(earlier: unknown, next: T): T {
  if (Array.isArray(earlier) && Array.isArray(next)) return reconcileList(earlier, next) as T;
  if (!isObject(earlier) || !isObject(next)) return next;
  const before = Object.entries(earlier);
  const after = Object.entries(next).map(([name, it]) => [
    name,
    reconcile(getIn(earlier, [name]), it),
  ]);
  const same =
    before.length === after.length &&
    before.every(([name, value], at) => name === after[at][0] && value === after[at][1]);
  return (same ? earlier : succeed(earlier, Object.fromEntries(after) as JsonObject)) as T;
}

/** Equal items find each other wherever they are. Those left over are paired in order. */
function reconcileList(earlier: readonly unknown[], next: readonly unknown[]): readonly unknown[] {
  const places = new Map<string, number[]>();
  earlier.forEach((item, at) => {
    const text = JSON.stringify(item);
    if (!places.get(text)?.push(at)) places.set(text, [at]);
  });
  const matches = next.map((item) => places.get(JSON.stringify(item))?.shift());
  const matched = new Set(matches);
  const spare = earlier.filter((_, at) => !matched.has(at));
  const items = matches.map((match, at) =>
    match === undefined ? reconcile(spare.shift(), next[at]) : earlier[match],
  );
  const same = items.length === earlier.length && items.every((item, at) => item === earlier[at]);
  return same ? earlier : items;
}
