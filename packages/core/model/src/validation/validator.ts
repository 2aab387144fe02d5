import type { JsonObject, Path } from '../json/json';

/** One error of a form. */
export interface FormError {
  /** Where the error is in the value; empty for the form itself. */
  readonly path: Path;
  /** The name of the rule that failed. */
  readonly type: string;
  readonly message: string;
}

/** What a validator knows besides the value. */
export interface ValidatorInput {
  /** The `value` that the definition gives this validator. */
  readonly argument: unknown;
  /** The results of the validator's `params` expressions. This is how it reads other fields. */
  readonly params: JsonObject;
  /** The app's context. */
  readonly context: unknown;
}

/** A failure with details. Everything that is left out comes from the definition. */
export interface ValidatorFailure {
  /** Shown as it is, unless the definition has a message for this rule. */
  readonly message?: string;
  /** Puts the error on a child of the validated field. */
  readonly path?: Path;
  /** The error's `type`, and the name of its message. */
  readonly type?: string;
  /** What the message reads as `$limit`. */
  readonly limit?: unknown;
}

/** `true` or nothing passes. `false`, a message, or one or more failures fail. */
export type ValidatorResult =
  boolean | null | undefined | string | ValidatorFailure | readonly ValidatorFailure[];

/** Judges a value that is not empty and is of the field's type. */
export interface Validator {
  (
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- authors annotate their own value
    value: any,
    input: ValidatorInput & {
      /** Whether a field is shown at this path inside the value, to take an error. */
      readonly hasField: (path: Path) => boolean;
    },
  ): ValidatorResult;
  /** Set this on the function to have it called for an empty value too. */
  readonly judgesEmpty?: boolean;
  /** The same rule as a JSON Schema of draft 2020-12, for `toJsonSchema`. */
  readonly jsonSchema?: (argument: unknown) => JsonObject;
}

/** A validator that answers later. It is skipped while the field has other errors. */
export interface AsyncValidator {
  /** `signal` aborts when the value changes before the answer arrives. */
  readonly async: (
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for Validator
    value: any,
    input: ValidatorInput & { readonly signal: AbortSignal },
  ) => PromiseLike<ValidatorResult>;
  /** Milliseconds without an edit before it runs. Default 300; submit does not wait for them. */
  readonly debounce?: number;
}
