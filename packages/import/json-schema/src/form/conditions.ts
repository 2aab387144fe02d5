import { isObject, literal, reference } from '../../../dialect';
import { judging, listed, named, type Schema } from '../schema/keywords';
import type { Shape } from './shape';

/** An expression, or its result where that is known. */
export type Formula = string | boolean;

/**
 * A condition as expressions. Where the schema cannot be put into one, both `yes` and `no` err
 * towards true, so that a field is shown in vain rather than demanded unseen.
 */
export interface Test {
  readonly yes: Formula;
  readonly no: Formula;
  readonly sure: boolean;
}

/** A test of an object's properties, written for its own fields or for those of a group in it. */
export type Condition = (from: '$group' | '$parent') => Test;

export const ALWAYS: Test = { yes: true, no: false, sure: true };
export const UNKNOWN: Test = { yes: true, no: true, sure: false };

const COMPARISONS = new Map([
  ['minimum', '>='],
  ['maximum', '<='],
  ['exclusiveMinimum', '>'],
  ['exclusiveMaximum', '<'],
]);
/** Deeper conditions, which only references to themselves reach, are not followed. */
const DEEPEST = 8;

function join(operator: '&&' | '||', formulas: readonly Formula[]): Formula {
  const decisive = operator === '||';
  if (formulas.includes(decisive)) return decisive;
  const open = [...new Set(formulas.filter((it) => typeof it === 'string'))];
  const bracket = (it: string): string =>
    open.length > 1 && !decisive && it.includes('||') ? `(${it})` : it;
  return open.length ? open.map(bracket).join(` ${operator} `) : !decisive;
}

export const either = (formulas: readonly Formula[]): Formula => join('||', formulas);

export function not({ yes, no, sure }: Test): Test {
  return { yes: no, no: yes, sure };
}

export function all(tests: readonly Test[]): Test {
  const yes = join(
    '&&',
    tests.map((it) => it.yes),
  );
  return { yes, no: either(tests.map((it) => it.no)), sure: tests.every((it) => it.sure) };
}

export const any = (tests: readonly Test[]): Test => not(all(tests.map(not)));
const exactly = (yes: string, no = `!(${yes})`): Test => ({ yes, no, sure: true });

/** A condition is asked once for each field under it, and for each condition inside it. */
export function remembered(condition: Condition): Condition {
  const known: Partial<Record<Parameters<Condition>[0], Test>> = {};
  return (from) => (known[from] ??= condition(from));
}

/** The condition that an object of this shape passes a schema. */
export function conditionOf(object: Shape, schema: Schema): Condition {
  return remembered((from) => {
    const read = (keys: string[]): string => reference(from, keys);

    /** A missing group reads like an empty one, so only scalars can be told to be there. */
    function present(keys: string[]): Test {
      const shape = keys.reduce(
        (outer, key) => outer.of(...(outer.properties().get(key) ?? [])),
        object,
      );
      const types = shape.types();
      const scalar =
        shape.options() ?? (types.length && !types.some((it) => /object|array/.test(it)));
      return scalar ? exactly(`${read(keys)} != null`, `${read(keys)} == null`) : UNKNOWN;
    }

    function equals(keys: string[], value: unknown): Test {
      const text = literal(value);
      return text === undefined
        ? UNKNOWN
        : exactly(`${read(keys)} == ${text}`, `${read(keys)} != ${text}`);
    }

    function test(given: unknown, keys: string[], depth: number): Test {
      if (!isObject(given)) return given === false ? not(ALWAYS) : ALWAYS;
      if (depth > DEEPEST) return UNKNOWN;
      const inner = (it: unknown, at = keys): Test => test(it, at, depth + 1);
      const required = listed(given, 'required') as unknown as string[];
      const properties = new Map(named(given, 'properties'));
      const pinned = (key: string): boolean => {
        const shape = object.of(properties.get(key) ?? true);
        return (
          shape.required().length > 0 ||
          Boolean(shape.options()?.every(({ value }) => value !== null))
        );
      };
      const keyword = (name: string): Test => {
        const value = given[name];
        if (name === '$ref') return inner(object.whole.targets[value as string]);
        if (name === 'allOf') return all(listed(given, name).map((it) => inner(it)));
        if (name === 'anyOf') return any(listed(given, name).map((it) => inner(it)));
        if (name === 'not') return not(inner(value));
        if (name === 'type' && (value === 'object' || 'const' in given || 'enum' in given))
          return ALWAYS;
        if (name === 'required')
          return all(required.filter((key) => !pinned(key)).map((key) => present([...keys, key])));
        if (name === 'properties') {
          return all(
            [...properties].map(([key, it]) => {
              const fits = inner(it, [...keys, key]);
              // Until a required key is answered, its branches would otherwise all show at once.
              const demanded =
                required.includes(key) ||
                (!keys.length && pinned(key) && object.required().includes(key));
              return demanded ? fits : any([not(present([...keys, key])), fits]);
            }),
          );
        }
        if (!keys.length) return UNKNOWN;
        if (name === 'const') return equals(keys, value);
        if (name === 'enum') return any((value as unknown[]).map((it) => equals(keys, it)));
        if (name === 'minLength') return exactly(`len(${read(keys)}) >= ${value as number}`);
        const sought =
          name === 'contains' && isObject(value) && 'const' in value && literal(value['const']);
        if (sought) return exactly(`includes(${read(keys)}, ${sought})`);
        const operator = COMPARISONS.get(name);
        return operator ? exactly(`${read(keys)} ${operator} ${value as number}`) : UNKNOWN;
      };
      return all(judging(given).map(keyword));
    }

    const keys = object.of(schema);
    const declared = object.properties();
    const readable = [...keys.properties().keys(), ...keys.required()].every((key) =>
      declared.has(key),
    );
    return readable ? test(schema, [], 0) : UNKNOWN;
  });
}
