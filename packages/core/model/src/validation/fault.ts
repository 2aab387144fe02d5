import type { Text } from '../expression/template';
import { isList, NONE, sameValue, type Path } from '../json/json';
import type { Rule } from '../models/rules';
import type { FieldState } from '../state/field-state';
import type { ValidatorResult } from './validator';

/** A failed rule before it is worded, so that a change of language runs no validator again. */
export interface Fault {
  readonly type: string;
  /** The field whose rule it is. */
  readonly owner: FieldState;
  /** From the owner to the field that is at fault. */
  readonly path?: Path;
  readonly limit?: unknown;
  /** The rule's own message, which comes before any other. */
  readonly text?: Text;
  /** A message from a validator or a server, which is shown as it is. */
  readonly literal?: string;
  /** The built-in message to use, when it is not named like the type. */
  readonly wording?: string;
}

export function sameFaults(a: readonly Fault[], b: readonly Fault[]): boolean {
  return sameValue(a, b);
}

export function ruleFault(owner: FieldState, rule: Rule): Fault {
  return { type: rule.type, owner, path: rule.path, limit: rule.value, text: rule.message };
}

/** Turns what a plugin's validator answered into faults. */
export function resultFaults(
  owner: FieldState,
  rule: Rule,
  result: ValidatorResult,
): readonly Fault[] {
  if (result === true || result === null || result === undefined) return NONE;
  const fault = ruleFault(owner, rule);
  if (result === false) return [fault];
  if (typeof result === 'string') return [{ ...fault, literal: result || undefined }];
  if ('then' in result) {
    throw new TypeError(
      `The validator "${rule.type}" returned a promise. Register it as { async: validator }.`,
    );
  }
  return (isList(result) ? result : [result]).map(({ message, path, type, limit }) => ({
    ...fault,
    type: type ?? rule.type,
    path: path ?? rule.path,
    literal: message,
    limit: limit ?? rule.value,
  }));
}
