import { copyValue, ValueLimitError } from '../json/copy-value';
import { isEmpty, isList, isRecord, own, sameValue, fingerprint } from '../json/json';
import type { Translator } from '../messages/messages';
import { ArrayModel } from '../models/collection-models';
import type { FormModel } from '../models/form-model';
import type { FieldState } from '../state/field-state';
import { Form } from '../state/form';
import { walk } from '../state/locate';
import type { FormError } from '../validation/validator';
import { wordFault } from '../validation/word-fault';

/** What the server knows about a submission. */
export interface SubmissionOptions {
  /** Whatever expressions should see as `$context`. Build it on the server, never from the request. */
  readonly context?: unknown;
  /** The record as it is stored. Read-only fields take their value from here. */
  readonly stored?: unknown;
  readonly mode?: string;
  /** The language of the messages. Default `en`. */
  readonly locale?: string;
  readonly translate?: Translator;
}

/** The verdict on a submission. Store `value`, never the submitted data. */
export type SubmissionResult<T = unknown> =
  | { readonly valid: true; readonly value: T; readonly errors: readonly FormError[] }
  | { readonly valid: false; readonly value: unknown; readonly errors: readonly FormError[] };

/**
 * Checks submitted data with the code that ran in the browser, trusting nothing: it applies no
 * defaults, drops hidden, disabled and unknown fields, and computes `computed` fields again.
 * It rejects only when a plugin's own code throws.
 *
 * @example
 * ```ts
 * const { valid, value, errors } = await validateSubmission(model, request.body);
 * ```
 */
export async function validateSubmission<T>(
  model: FormModel<T>,
  data: unknown,
  options: SubmissionOptions = {},
): Promise<SubmissionResult<T>> {
  const form = new Form<unknown>(model, options, true);
  const { root } = form;
  const refusal = (path: FormError['path'], type: string, limit?: number): SubmissionResult<T> => {
    const message = wordFault(root, { type, owner: root, limit });
    return { valid: false, value: null, errors: [{ path, type, message }] };
  };
  if (model.root.rootKey === undefined && !isRecord(data)) return refusal([], 'type');

  try {
    root.env.change('load', () => {
      form.reset(data ?? null);
      if (options.stored !== undefined) takeReadonly(root.valueField(), copyValue(options.stored));
    });
    await form.settled();
    const value = form.value();
    let errors = form.status() === 'INVALID' ? form.errors() : [];
    // Filling in two required fields that hide each other drops both, and must not excuse both.
    if (
      !errors.length &&
      model.traits.ruleCycles &&
      [...walk(root)].some(droppedByCycle) &&
      !sameValue(value, data)
    ) {
      ({ errors } = await validateSubmission(model, value, { ...options, stored: undefined }));
    }
    return { valid: !errors.length, value, errors } as SubmissionResult<T>;
  } catch (error) {
    if (error instanceof ValueLimitError) return refusal(error.path, 'limit', error.limit);
    throw error;
  } finally {
    form.destroy();
  }
}

function droppedByCycle(field: FieldState): boolean {
  if (field.base.ruleCycle === undefined || !field.off()) return false;
  return [...walk(field)].some((inner) => !inner.included() && !inner.blank(undefined));
}

/** A restored value can make further fields read-only, so this repeats until none does. */
function takeReadonly(top: FieldState, stored: unknown): void {
  const restored = new Set<FieldState>();
  for (;;) {
    const due = [...readonlyFields(top, stored, restored)];
    // A submitted value must not decide a rule if it is about to be replaced itself.
    const certain = due.filter(([field]) => field.model.readonly === true);
    if (!due.length) return;
    for (const [field, value] of certain.length ? certain : due) {
      restored.add(field);
      if (!sameValue(field.rawValue(), value)) field.load(value, { defaults: false });
      // Leaving out an optional group must not delete what is read-only in it.
      for (let outer = field.parent; outer && !isEmpty(value); outer = outer.parent) {
        if (outer.absent()) outer.engage();
      }
    }
  }
}

function* readonlyFields(
  field: FieldState,
  stored: unknown,
  restored: ReadonlySet<FieldState>,
): Generator<[FieldState, unknown]> {
  const { base } = field;
  if (restored.has(field) || field.model.computed) return;
  if (base.holdsData && field.readonly()) return yield [field, stored];

  const counterpart = base instanceof ArrayModel ? storedRows(base, stored) : undefined;
  for (const child of field.children()) {
    const step = base.kind === 'map' ? child.path().at(-1) : child.base.key;
    const part =
      step === undefined ? stored : isRecord(stored) ? own(stored, String(step)) : undefined;
    yield* readonlyFields(child, counterpart ? counterpart(child) : part, restored);
  }
}

function storedRows({ rowKey }: ArrayModel, stored: unknown): (row: FieldState) => unknown {
  const rows = isList(stored) ? stored : [];
  if (rowKey === undefined) return (row) => rows[row.rowIndex()!];
  const identity = (row: unknown): unknown =>
    (isRecord(row) ? own(row, rowKey) : undefined) ?? null;
  const known = rows.filter((row) => identity(row) !== null);
  const byKey = new Map(known.map((row) => [fingerprint(identity(row)), row]));
  return (row) => byKey.get(fingerprint(identity(row.startValue())));
}
