import type { Path } from '../json/json';

/** A name and the members after it, such as `lines.total`. */
export interface Reference {
  /** A field's key, or `$value`, `$group`, `$parent` or `$root`. */
  readonly head: string;
  /** `null` stands for a member that is only known at run time. */
  readonly steps: readonly (string | number | null)[];
  /** Counting rows and asking for validity depend on less, or other, state than reading does. */
  readonly use: 'value' | 'count' | 'valid';
}

/** What an expression can see while it runs. */
export interface Scope {
  read(reference: Reference, keys: readonly unknown[]): unknown;
  variable(name: string): unknown;
  matches(pattern: string, text: string): boolean;
}

export interface Compiled {
  readonly references: readonly Reference[];
  readonly run: (scope: Scope) => unknown;
}

/** An expression of a definition, parsed and checked. Run it with `field.evaluate`. */
export interface Expression {
  readonly source: string;
  /** Where the expression stands in the definition. */
  readonly path: Path;
  /** @internal Whether a group looks among its own fields before its siblings. */
  readonly inside: boolean;
  /** @internal */
  readonly compiled: Compiled;
}

/** A function that expressions can call. It must give the same result in browser and server. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- authors annotate their own parameters
export type ExpressionFunction = (...values: any[]) => unknown;

export class ExpressionError extends Error {
  constructor(
    readonly code: 'invalid-expression' | 'unknown-function' | 'unknown-name' | 'limit',
    fault: string,
    readonly remedy: string,
    /** The name that was not found, and the names that could have been meant. */
    readonly miss?: { readonly name: string; readonly known: readonly string[] },
  ) {
    super(fault);
  }
}
