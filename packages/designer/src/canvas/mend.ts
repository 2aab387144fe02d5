import type { JsonObject, Path, Problem } from '@formwright/core/model';
import { getIn, isObject, setIn } from '../document/json';
import { EMPTY, FRAME, STAND_IN } from './derive';

/** One fault can hide another, and a stand-in may not fit where it stands. */
const ROUNDS = 12;
const STRUCTURE = /^(type|ref|fields|item|cases|wrappers)$/;

/**
 * Makes a derived definition run in spite of its errors. A faulty property is left out, and a field
 * that cannot do without becomes a stand-in.
 */
export function mend(
  start: JsonObject,
  check: (json: JsonObject) => readonly Problem[],
): JsonObject {
  let json = start;
  for (let round = 0; round < ROUNDS; round++) {
    const errors = check(json).filter(({ severity }) => severity === 'error');
    if (!errors.length) break;
    const before = json;
    for (const { path } of errors) json = mendAt(before, json, path);
    if (json === before) break;
  }
  return json;
}

function mendAt(before: JsonObject, json: JsonObject, path: Path): JsonObject {
  let depth = path.length;
  while (depth && !isField(getIn(before, path.slice(0, depth)))) depth--;
  const [at, name] = [path.slice(0, depth), String(path[depth] ?? 'type')];
  const [field, now] = [getIn(before, at) as JsonObject, getIn(json, at)];
  if (!depth) return STRUCTURE.test(name) ? json : setIn(json, [name], undefined);
  if (!isObject(now)) return json;

  const { meta, key, span, widget } = field;
  const spareKey = `fwd${String(meta)}`;
  if (name === 'key' && key !== spareKey) return setIn(json, [...at, name], spareKey);
  if (name === 'wrappers') return setIn(json, [...at, name], [FRAME]);
  if (field[name] !== undefined && name !== 'key' && !STRUCTURE.test(name))
    return setIn(json, [...at, name], undefined);
  if (widget === EMPTY || (widget === STAND_IN && field['type'] === 'json'))
    return mendAt(before, json, at.slice(0, -1));
  return setIn(json, at, { type: 'json', widget: STAND_IN, wrappers: [FRAME], meta, key, span });
}

function isField(json: unknown): boolean {
  return typeof getIn(json, ['meta']) === 'number';
}
