import { untracked } from '@angular/core';
import type { Expression, Scope } from '../expression/expression';
import type { Template } from '../expression/template';
import { own, sameValue, type JsonObject } from '../json/json';
import type { FieldState } from './field-state';
import { findHead, readReference, type Cycle } from './read-field';
import type { Memo } from './reactivity';

/** Expressions that wait on each other this deep are evaluated from the far end instead. */
const DEEP = 32;
let depth = 0;
let warming = false;

function scopeOf(
  field: FieldState,
  expression: Expression,
  cycle: Cycle,
  extra?: JsonObject,
): Scope {
  const { env } = field;
  return {
    read: (reference, keys) => readReference(field, expression, reference, keys, cycle),
    matches: (pattern, text) => env.patterns.test(pattern, text) ?? false,
    variable: (name) => {
      if (name === '$context') return env.context();
      if (name === '$mode') return env.mode();
      return name === '$index' ? field.rowIndex() : own(extra, name);
    },
  };
}

/** One expression of one field. It runs again only when something that it read has changed. */
export class Evaluation {
  readonly result: Memo<unknown>;

  constructor(
    private readonly field: FieldState,
    private readonly expression: Expression,
    readonly cycle: Cycle,
  ) {
    this.result = field.env.memo(() => this.run(), { equal: sameValue });
  }

  private run(): unknown {
    depth++;
    try {
      if (depth > DEEP && !warming) untracked(() => this.warmUp());
      return this.expression.compiled.run(scopeOf(this.field, this.expression, this.cycle));
    } finally {
      depth--;
    }
  }

  /** Evaluates everything upstream, furthest first, so that no chain overflows the stack. */
  private warmUp(): void {
    warming = true;
    try {
      const seen = new Set<Evaluation>([this]);
      const stack = [{ evaluation: this as Evaluation, needs: this.needs() }];
      for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const next = top.needs.pop();
        if (!next) {
          if (stack.pop() && stack.length) top.evaluation.result();
        } else if (!seen.has(next)) {
          seen.add(next);
          stack.push({ evaluation: next, needs: next.needs() });
        }
      }
    } finally {
      warming = false;
    }
  }

  private needs(): Evaluation[] {
    return this.expression.compiled.references.flatMap(({ head, steps }) => {
      let target = findHead(this.field, this.expression, head);
      for (const step of steps) target = target?.member(String(step));
      return !target || target === this.field ? [] : target.evaluations(this.cycle);
    });
  }
}

/** Runs an expression that has variables of its own, and so cannot be remembered. */
export function evaluateOnce(
  field: FieldState,
  expression: Expression,
  variables: JsonObject,
): unknown {
  return expression.compiled.run(scopeOf(field, expression, undefined, variables));
}

export function evaluateAll(
  expressions: Readonly<Record<string, Expression>>,
  evaluate: (expression: Expression) => unknown,
): JsonObject {
  const entries = Object.entries(expressions);
  return Object.fromEntries(entries.map(([name, expression]) => [name, evaluate(expression)]));
}

/** Fills in a template. What its expressions give is text, and is not searched for more. */
export function render(field: FieldState, template: Template, variables?: JsonObject): string {
  const parts = template.map((part) => {
    if (typeof part === 'string') return part;
    const value = variables ? evaluateOnce(field, part, variables) : field.evaluate(part);
    return field.env.phrasebook.show(value);
  });
  return parts.join('');
}
