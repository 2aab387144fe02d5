import { NOTHING } from '../json/json';
import type { ModelReader } from '../parse/model-reader';

/** Settings that a field takes from the nearest container, or the form, that has them. */
export interface FieldSettings {
  /**
   * What the value holds for an empty field: `null`, nothing, or what was supplied. Under `exact`
   * the value is a document, which stays as it was supplied wherever it is not edited.
   */
  readonly empty: 'null' | 'omit' | 'keep' | 'exact';
  /** Whether the value keeps a field that is hidden, disabled, or (`true`) either. */
  readonly keepValue: boolean | 'hidden' | 'disabled';
  /** Whether a field that leaves the value by being hidden forgets its input. */
  readonly resetOnHide: boolean;
  /** When typed input reaches the value. */
  readonly updateOn: 'change' | 'blur' | 'submit';
  /** Labels above, beside, or in a row with their controls. */
  readonly layout: 'vertical' | 'horizontal' | 'inline';
  /** What `validateSubmission` does with keys that are no field. */
  readonly unknownKeys: 'drop' | 'keep';
  /** Whether a field checks a value's JSON type and options. Off where a validator does so. */
  readonly typeChecks: boolean;
}

const EMPTY = ['null', 'omit', 'keep', 'exact'] as const;
const KEPT = ['hidden', 'disabled'] as const;
const UPDATE_ON = ['change', 'blur', 'submit'] as const;
const LAYOUTS = ['vertical', 'horizontal', 'inline'] as const;
const UNKNOWN_KEYS = ['drop', 'keep'] as const;

export function readSettings(read: ModelReader): Partial<FieldSettings> {
  const empty = read.oneOf('empty', EMPTY);
  const keepValue =
    typeof read.any('keepValue') === 'string'
      ? read.oneOf('keepValue', KEPT)
      : read.boolean('keepValue');
  const resetOnHide = read.boolean('resetOnHide');
  const updateOn = read.oneOf('updateOn', UPDATE_ON);
  const layout = read.oneOf('layout', LAYOUTS);
  const unknownKeys = read.oneOf('unknownKeys', UNKNOWN_KEYS);
  const typeChecks = read.boolean('typeChecks');
  // Most fields have none, and share one object for that.
  const any = empty ?? keepValue ?? resetOnHide ?? updateOn ?? layout ?? unknownKeys ?? typeChecks;
  if (any === undefined) return NOTHING;
  return { empty, keepValue, resetOnHide, updateOn, layout, unknownKeys, typeChecks };
}
