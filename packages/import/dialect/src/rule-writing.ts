import type { Path } from '@formwright/core/model';
import type { Notes } from './dialect';
import { unquoted, type SourceObject } from './source-object';
import { compact, isObject, type Json } from './writing';

interface Rule {
  readonly type: string;
  readonly value?: unknown;
  readonly message?: string | undefined;
}

const FLAGS = ['required', 'requiredTrue'];
const LIMITS = ['minLength', 'maxLength', 'min', 'max', 'pattern'];

function list(field: Json, rule: Rule): void {
  ((field['validators'] ??= []) as Json[]).push(compact({ ...rule }));
}

/** Adds one of Angular's validators to a field. Gives `false` if there is none of that name. */
export function addRule(field: Json, rule: Rule, path: Path, notes: Notes): boolean {
  const { type, message } = rule;
  if (type === 'email') {
    list(field, { type, message });
    return true;
  }
  if (!FLAGS.includes(type) && !LIMITS.includes(type)) return false;

  const limit = type === 'pattern' ? rule.value : unquoted(rule.value);
  const value = FLAGS.includes(type) || limit;
  if ((value ?? '') === '') {
    notes.add(path, `"${type}" has no limit, so it was left out.`, 'Give it one.');
  } else if (field[type] !== undefined && field[type] !== value) {
    list(field, { type, value, message });
  } else {
    field[type] = value;
    if (message)
      field['messages'] = { [type]: message, ...(field['messages'] as Json | undefined) };
  }
  return true;
}

/** Adds a validator of the app if a plugin provides it, and otherwise a note. */
export function addOwnValidator(field: Json, rule: Rule, path: Path, notes: Notes): void {
  if (notes.provides('validators', rule.type)) return list(field, rule);
  const what = `"${rule.type}" is not one of this format's validators, so it was left out.`;
  notes.add(path, what, 'Write it as a rule, or put it in a plugin that you pass as "plugins".');
}

/** The details of Angular's errors, as a message's expressions read them. */
export const ERROR_DETAILS: ReadonlyMap<string, string> = new Map([
  ...['requiredLength', 'min', 'max', 'requiredPattern'].map((name) => [name, '$limit'] as const),
  ['actual', '$value'],
  ['actualValue', '$value'],
  ['actualLength', 'len($value)'],
]);

function demandsInput(field: Json): boolean {
  const inside = [field['fields'], field['item']].flat().filter(isObject);
  return field['required'] === true || field['requiredTrue'] === true || inside.some(demandsInput);
}

/** For a field that can be hidden, where the source went on validating it. */
export function noteHiddenDemand(field: Json, { path, notes }: SourceObject): void {
  if (!demandsInput(field)) return;
  const what = 'While this is hidden it is no longer validated, so it cannot block submit unseen.';
  notes.add(path, what, 'Its value is kept as before; nothing needs doing.');
}
