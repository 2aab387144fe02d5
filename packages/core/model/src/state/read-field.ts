import type { Expression, Reference } from '../expression/expression';
import { member } from '../expression/operators';
import type { FieldState } from './field-state';

/**
 * The cycle of fields, hiding or disabling each other, that the running expression is part of.
 * Their rules are not asked while it runs: it reads their held input instead.
 */
export type Cycle = number | undefined;

/** The field that a reference's first name stands for, or nothing if there is none. */
export function findHead(
  from: FieldState,
  expression: Expression,
  head: string,
): FieldState | undefined {
  const group = from.enclosing() ?? from;
  switch (head) {
    case '$value':
      return from;
    case '$group':
      return group;
    case '$parent':
      return group.enclosing();
    case '$root':
      return from.root();
  }
  const first = expression.inside && from.base.kind === 'group' ? from : group;
  for (let scope: FieldState | undefined = first; scope; scope = scope.enclosing()) {
    const found = scope.member(head);
    if (found) return found;
  }
  return undefined;
}

/** Reads a name and its members as they would be submitted. */
export function readReference(
  from: FieldState,
  expression: Expression,
  { head, use }: Reference,
  keys: readonly unknown[],
  cycle: Cycle,
): unknown {
  const start = findHead(from, expression, head);
  const reading = { keys, use, cycle };
  if (!start) return use === 'valid' || null;
  return head.startsWith('$') ? start.read(reading, 0) : enter(start, reading, 0);
}

/** One reference on its way through the fields. */
export interface Reading {
  readonly keys: readonly unknown[];
  readonly use: Reference['use'];
  readonly cycle: Cycle;
}

/** Steps into a field from outside, where being left out of the value makes it read as empty. */
export function enter(field: FieldState, reading: Reading, at: number): unknown {
  if (field.included(reading.cycle) && !field.absent(reading.cycle)) return field.read(reading, at);
  return beyond(field.setting('empty') === 'keep' ? null : field.emptyValue(), reading, at);
}

/** Goes on through plain data, where there are no more fields. */
export function beyond(value: unknown, { keys, use }: Reading, at: number): unknown {
  return use === 'valid' || keys.slice(at).reduce(member, value ?? null);
}
