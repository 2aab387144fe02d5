import {
  withinTime,
  type JsonObject,
  type Path,
  type Plugin,
  type Validator,
} from '@formwright/core/model';
import { isObject } from '../../../dialect';
import { isSchema } from '../schema/keywords';
import { DEFINED, NormalSchema, type SchemaSource } from '../schema/normalise';
import { Explainer, type Failure } from './explain';
import { MESSAGES } from './messages';

/** On a server, a check may take this many milliseconds, and more for each part of the value. */
const BASE_TIME = 500;
const TIME_PER_PART = 0.05;

const schemas = new WeakMap<object, NormalSchema>();

function schemaOf(argument: unknown): NormalSchema {
  if (!isObject(argument) || !isSchema(argument['schema'])) {
    throw new TypeError(
      'The validator "json-schema" has no schema. Give it "value": { "schema": ... }.',
    );
  }
  if (!schemas.has(argument))
    schemas.set(argument, new NormalSchema(argument as unknown as SchemaSource));
  return schemas.get(argument)!;
}

function parts(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 1;
  return Object.values(value).reduce((count: number, part) => count + parts(part), 1);
}

/** One of each kind for a place, and only the `type` error if there is one. */
function distinct(failures: readonly Failure[]): Failure[] {
  const name = (path: unknown, type: string): string => JSON.stringify([path, type]);
  const byName = new Map([...failures].reverse().map((it) => [name(it.path, it.type), it]));
  return [...byName.values()]
    .reverse()
    .filter((it) => it.type === 'type' || !byName.has(name(it.path, 'type')));
}

/** While the key that decides is unanswered, the keys that every branch demands are not asked for. */
function answerable(failures: readonly Failure[], hasField: (path: Path) => boolean): Failure[] {
  const outer = ({ path }: Failure): string => JSON.stringify(path.slice(0, -1));
  const missing = failures.filter(({ type }) => type === 'required');
  const asked = new Set(missing.filter(({ path }) => hasField(path)).map(outer));
  return failures.filter(
    (it) => it.type !== 'required' || !asked.has(outer(it)) || hasField(it.path),
  );
}

const check: Validator = (value: unknown, { argument, hasField }) => {
  const whole = schemaOf(argument);
  const explain = (): Failure[] => new Explainer(whole, hasField).explain(whole.root, value, []);
  try {
    return answerable(
      distinct(withinTime(BASE_TIME + TIME_PER_PART * parts(value), explain)),
      hasField,
    );
  } catch {
    // Out of time, or out of stack in a schema that refers to itself without end.
    return { type: 'unchecked' };
  }
};

function standalone(argument: unknown): JsonObject {
  const { root, targets } = schemaOf(argument);
  const text = JSON.stringify(targets);
  const used = Object.entries(targets).filter(([reference]) =>
    text.includes(`"$ref":"${reference}"`),
  );
  const $defs = Object.fromEntries(
    used.map(([reference, it]) => [reference.slice(DEFINED.length), it]),
  );
  return { ...(isObject(root) ? root : root ? {} : { not: {} }), ...(used.length && { $defs }) };
}

/** The `json-schema` validator, which forms that were imported from a JSON Schema need. */
export const jsonSchemaPlugin: Plugin = {
  name: 'json-schema',
  validators: {
    'json-schema': Object.assign(check, { judgesEmpty: true, jsonSchema: standalone }),
  },
  messages: MESSAGES,
};
