import type { JsonObject, Path } from '../json/json';
import type { FormModel } from '../models/form-model';
import { DEFAULTS } from '../state/field-node';
import { SchemaWriter } from './schema-writer';

/** What {@link toJsonSchema} describes. */
export interface SchemaOptions {
  /** The mode that the form is filled in under. */
  readonly mode?: string;
  /**
   * `submission`, the default, is what a client may send: it can leave out an empty field, and add
   * unknown keys. `result` is the `value` of a valid submission, which does neither.
   */
  readonly of?: 'submission' | 'result';
}

/** A JSON Schema of draft 2020-12, and the rules that it does not hold. */
export interface SchemaResult {
  readonly schema: JsonObject;
  /** Each has its place in the definition. Without any, the schema says all that the form does. */
  readonly notes: readonly { readonly path: Path; readonly message: string }[];
}

/**
 * Describes a form's value for a back end in another language. Every valid value passes the
 * schema; an invalid one passes only by a rule that is in `notes`.
 *
 * @example
 * ```ts
 * const { schema, notes } = toJsonSchema(parseForm(json));
 * ```
 */
export function toJsonSchema({ root }: FormModel, options: SchemaOptions = {}): SchemaResult {
  const writer = new SchemaWriter(options);
  const { $defs, ...schema } = writer.form(root, DEFAULTS);
  const definitions = { ...($defs as JsonObject | undefined), ...writer.definitions };
  return {
    schema: {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      ...schema,
      ...(Object.keys(definitions).length && { $defs: definitions }),
    },
    notes: [...writer.notes.values()],
  };
}
