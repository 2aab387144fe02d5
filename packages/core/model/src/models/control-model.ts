import type { Expression } from '../expression/expression';
import type { Text } from '../expression/template';
import type { JsonObject } from '../json/json';
import type { ModelReader } from '../parse/model-reader';
import { FieldModel } from './field-model';

/**
 * A field that holds one value and has no fields inside. As it is, it accepts any JSON.
 *
 * @example
 * ```ts
 * class IbanModel extends ControlModel {
 *   readonly country: string | undefined;
 *   constructor(read: ModelReader) {
 *     super(read);
 *     this.country = read.string('country');
 *   }
 *   override accepts(value: unknown): boolean {
 *     return typeof value === 'string';
 *   }
 * }
 * ```
 */
export class ControlModel extends FieldModel {
  readonly kind = 'control';
  /** The text shown in the control while it is empty. */
  readonly placeholder: Text | undefined;
  readonly prefix: Text | undefined;
  readonly suffix: Text | undefined;
  /** The browser's autofill token. */
  readonly autocomplete: string | undefined;
  /** Whether the value is picked rather than typed. `updateOn: "blur"` does not delay a pick. */
  readonly picked: boolean = false;
  /** The name of the message for a value that `accepts` refuses. */
  readonly typeMessage: string = 'type';
  /** @internal */
  override readonly computed: Expression | undefined;

  constructor(read: ModelReader) {
    super(read);
    this.placeholder = read.text('placeholder');
    this.prefix = read.text('prefix');
    this.suffix = read.text('suffix');
    this.autocomplete = read.string('autocomplete');
    this.computed = read.expression('computed');
  }

  /** What the value holds for the field while it is empty. `held` is `null`, `""`, `[]` or missing. */
  emptyValue(held?: unknown): unknown {
    return null;
  }

  /** Whether a value that is not empty is of this type. One that is not gives a `type` error. */
  accepts(value: unknown): boolean {
    return value !== undefined;
  }

  /** Turns a supplied value that an older version of the type stored into today's. It is given
   * today's values too, which it has to leave alone.
   */
  upgradeValue(value: unknown): unknown {
    return value;
  }

  /** What `accepts` takes, as a JSON Schema for `toJsonSchema`. Nothing, if the type cannot say. */
  jsonSchema(): JsonObject | undefined {
    return undefined;
  }

  /** What the widget is given for a value that is not empty. `upgradeValue` is the way back. */
  shownValue(value: unknown): unknown {
    return value;
  }

  /** @internal Completes what the widget gives, which is to replace `held`. */
  fromInput(value: unknown, held: unknown): unknown {
    return value;
  }

  /** @internal Turns the result of `computed` into a value of this type, where that is obvious. */
  fromComputed(result: unknown): unknown {
    return result;
  }

  /** @internal */
  override link(read: ModelReader): void {
    super.link(read);
    const value = this.default ?? '';
    if (value === '' || (Array.isArray(value) && !value.length) || this.accepts(value)) return;
    const fault = `The default is not a value of the type "${this.type}".`;
    const remedy = 'Correct it, or the form will open with an error.';
    read.report('invalid-property', read.pathOf('default'), fault, remedy, 'warning');
  }
}
