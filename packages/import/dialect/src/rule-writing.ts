import type { Path } from '@formwright/core/model';
import type { Notes } from './dialect';
import { asNumber } from './typed-source';
import { compact, type Json } from './writing';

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

  const limit = type === 'pattern' ? rule.value : (asNumber(rule.value) ?? rule.value);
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
