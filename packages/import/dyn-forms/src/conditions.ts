import type { Path } from '@formwright/core/model';
import { isObject, literal, members, type Notes, type Place } from '../../dialect';
import { toHandler } from './config';

const LISTS = /^(multiselect|checkbox-group|array)$/;

export function join(terms: readonly string[], operator: '&&' | '||'): string {
  const other = operator === '&&' ? ' || ' : ' && ';
  if (terms.length < 2) return terms.at(0) ?? String(operator === '&&');
  return terms.map((term) => (term.includes(other) ? `(${term})` : term)).join(` ${operator} `);
}

export const not = (term: string): string => `!(${term})`;

/** Expressions cannot write an object, so one is compared part by part. */
function equals(name: string, value: unknown): string {
  if (value === null || value === '') return `empty(${name})`;
  const written = literal(value);
  if (written !== undefined) return `${name} == ${written}`;
  const parts = Object.entries(value as object).map(([key, part]) =>
    equals(name + members([Array.isArray(value) ? Number(key) : key]), part),
  );
  return join([`len(${name}) == ${parts.length}`, ...parts], '&&');
}

function compare(name: string, value: unknown, holdsList: boolean): string | undefined {
  if (!Array.isArray(value)) return equals(name, value);
  const items = value.map(literal);
  if (holdsList) {
    const all = items.map((item) => `includes(${name}, ${item})`);
    return items.includes(undefined) ? undefined : join(all, '&&');
  }
  if (!items.includes(undefined) && !value.includes('') && value.length > 1)
    return `includes(${literal(value)}, ${name})`;
  return join(
    value.map((item) => equals(name, item)),
    '||',
  );
}

/** One condition as an expression on the field at `place`. Gives nothing, and a note, if it cannot. */
export function condition(
  json: unknown,
  place: Place,
  path: Path,
  notes: Notes,
): string | undefined {
  const refuse = (what: string): undefined =>
    void notes.add(path, `${what} Its rule was left out.`, 'Write it as an expression.');
  const { id, args } = toHandler(json);
  if (id === 'MODE' && literal(args)) return compare('$mode', args, false);
  const given = id === 'DEFAULT' ? args[0] : json;
  if (!isObject(given) || (given['condition'] ?? 'DEFAULT') !== 'DEFAULT')
    return refuse("This is the app's own condition.");

  const { path: target, value, field, negate } = given;
  const keys = typeof target === 'string' ? target.split('.') : [];
  const found = place.find(keys, [place, ...place.scopes]);
  if (!found) {
    notes.add(path, 'The "path" names no field, so the condition always holds.', 'Correct it.');
    return 'true';
  }
  if (value === undefined) return 'true';
  const whole = place.read(found);
  const steps = typeof field === 'string' && field ? field.split('.') : [];
  const name =
    whole && whole + members(steps.map((it) => (/^\d{1,9}$/.test(it) ? Number(it) : it)));
  const holder = steps.length ? place.find(steps, [found.target])?.target : found.target;
  const test = name && compare(name, value, LISTS.test(holder?.field['type'] as string));
  if (!test) return refuse('This cannot be compared from here.');
  return negate === true ? not(test) : test;
}
