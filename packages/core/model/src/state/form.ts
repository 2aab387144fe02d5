import { computed, type Signal, type WritableSignal } from '@angular/core';
import type { DeepPartial } from '../definition/form-value';
import { copyValue } from '../json/copy-value';
import { formatPath, own, sameValue, type Path } from '../json/json';
import { usableLocale } from '../messages/locale';
import { FormModel } from '../models/form-model';
import type { FormError } from '../validation/validator';
import { BUILT_IN_ACTIONS } from './actions';
import { createState } from './create-state';
import { Environment } from './environment';
import type { FieldState } from './field-state';
import type { FormOptions } from './form-options';
import { focusInvalid } from './locate';
import { RootState } from './root-state';
import { placeErrors } from './server-errors';
import { Submission, type SubmitResult } from './submission';

/** As in Angular's forms. Errors come before anything pending. */
export type FormStatus = 'VALID' | 'INVALID' | 'PENDING' | 'DISABLED';

/** What can change about a form besides its value. */
export interface FormSettings {
  readonly context?: unknown;
  readonly mode?: string | undefined;
  readonly locale?: string;
  /** Locks every field and suspends validation. The value stays whole. */
  readonly disabled?: boolean;
  readonly readonly?: boolean;
}

/** A form that is being filled in. Make one with {@link createForm}. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that `Form` takes any form
export class Form<T = any> {
  /** The group of the top-level fields. */
  readonly root: FieldState;
  /** Each field that is shown and enabled: what would be submitted. */
  readonly value: Signal<T>;
  /** The value, with the input of hidden and disabled fields. */
  readonly rawValue: Signal<T>;
  /** Every error, in the order of the page, whether or not it is shown yet. */
  readonly errors: Signal<readonly FormError[]>;
  /** Whether there is no error and nothing `pending`. */
  readonly valid: Signal<boolean> = computed(() => !this.failing() && !this.pending());
  /** Whether an async validator, an upload or a dependent choice is outstanding. */
  readonly pending: Signal<boolean> = computed(() => this.root.pending());
  /** Whether the input differs from the starting value. */
  readonly dirty: Signal<boolean> = computed(() => this.root.dirty());
  readonly status: Signal<FormStatus> = computed(() => {
    if (this.env.disabled()) return 'DISABLED';
    if (this.failing()) return 'INVALID';
    return this.pending() ? 'PENDING' : 'VALID';
  });
  readonly submitting: Signal<boolean> = computed(() => this.submission.running() !== undefined);
  /** How the last submission ended, until the next one or a reset. */
  readonly submitResult: Signal<SubmitResult<T> | undefined>;
  /** The success or failure message for `submitResult`. */
  readonly submitMessage: Signal<string> = computed(() => this.submission.message());
  /**
   * The `Idempotency-Key` of a submission whose fate is unknown, which the next try sends again.
   * Store it with the input for a retry to be recognised after a reload too.
   */
  readonly submissionKey: WritableSignal<string | undefined>;
  readonly locale: Signal<string>;
  /** The field whose `focus` was called last. Whatever draws the form has to draw that one. */
  readonly focusTarget: Signal<FieldState | undefined> = computed(() => this.env.focusTarget());
  readonly title: Signal<string> = computed(() => this.root.text(this.model.root.title));
  readonly description: Signal<string> = computed(() =>
    this.root.text(this.model.root.description),
  );
  readonly submitLabel: Signal<string> = computed(
    () => this.root.text(this.model.root.submit.label) || this.root.message('submit'),
  );

  private readonly env: Environment;
  private readonly submission: Submission;

  /** @internal */
  constructor(
    readonly model: FormModel<T>,
    options: FormOptions<T>,
    server: boolean,
  ) {
    if (!(model instanceof FormModel)) {
      throw new TypeError('Expected a FormModel. Pass the definition through parseForm first.');
    }
    this.env = new Environment(this, options, server, createState);
    const root = new RootState(model.root, undefined, this.env);
    this.root = root;
    this.submission = new Submission(root);
    this.submitResult = this.submission.last.asReadonly() as Signal<SubmitResult<T> | undefined>;
    this.submissionKey = this.submission.key;
    this.locale = this.env.locale.asReadonly();
    const whole = (value: unknown): T =>
      (value === undefined && model.root.rootKey === undefined ? {} : (value ?? null)) as T;
    this.value = computed(() => whole(root.value()));
    this.rawValue = computed(() => whole(root.rawValue()));
    this.errors = computed(() => root.invalidFields().flatMap((field) => field.errors()), {
      equal: sameValue,
    });
  }

  /**
   * The field at a path in the value, such as `['lines', 0, 'qty']`. A string is one key.
   *
   * @throws when there is none; `find` gives `undefined` instead.
   */
  field<S extends FieldState = FieldState>(path: Path | string): S {
    const field = this.find(path);
    if (field) return field as S;
    const place = formatPath(typeof path === 'string' ? [path] : path);
    throw new RangeError(
      `The form has no field at ${place}. Give each key and row index, as in ['lines', 0, 'qty'].`,
    );
  }

  find(path: Path | string): FieldState | undefined {
    const steps = typeof path === 'string' ? [path] : path;
    return steps.reduce<FieldState | undefined>(
      (field, step) => field?.child(step),
      this.root.valueField(),
    );
  }

  /** Replaces the whole value, resizing arrays. What is missing takes its default. */
  setValue(value: DeepPartial<T> | null): void {
    const copy = copyValue(value);
    this.env.change('load', () => {
      this.env.serverErrors.set(new Map());
      this.root.load(copy, { defaults: true });
    });
  }

  /** Changes only the fields that `value` mentions. A list replaces the whole array. */
  patchValue(value: DeepPartial<T>): void {
    const copy = copyValue(value);
    this.env.change('load', () => this.root.patch(copy));
  }

  /** Returns to the starting value, untouched. A given value becomes the starting value. */
  reset(value?: DeepPartial<T> | null): void {
    const start = value === undefined ? this.root.startValue() : copyValue(value);
    this.env.change('load', () => {
      this.env.serverErrors.set(new Map());
      this.submission.last.set(undefined);
      this.submissionKey.set(undefined);
      this.root.load(start, { defaults: !this.env.server, baseline: true });
      this.env.baseline.update((version) => version + 1);
    });
  }

  /** Empties every field, without applying defaults. Top-level keys that are no field stay. */
  clear(): void {
    this.env.change('load', () => {
      this.env.serverErrors.set(new Map());
      for (const key of this.model.root.members.keys()) {
        const field = this.root.member(key)!;
        field.load(field.inDocument() ? undefined : null, { defaults: false });
      }
      this.root.setTouched(false);
    });
  }

  /**
   * Shows a server's errors on their fields, replacing its earlier ones. Each goes when its field
   * is edited. An error whose path is not a shown field appears on the nearest container.
   */
  setErrors(errors: readonly Partial<FormError>[]): void {
    this.env.change('load', () => this.env.serverErrors.set(placeErrors(this.root, errors)));
  }

  /** Changes the settings that are given, and leaves the others. */
  configure(settings: FormSettings): void {
    const { env } = this;
    env.change('load', () => {
      if ('context' in settings) env.context.set(settings.context);
      if ('mode' in settings) env.mode.set(settings.mode);
      const { locale = env.locale() } = settings;
      if (locale !== env.locale()) env.locale.set(usableLocale(locale));
      if (settings.disabled !== undefined) env.disabled.set(settings.disabled);
      if (settings.readonly !== undefined) env.readonly.set(settings.readonly);
    });
  }

  /** What `reset` returns to. */
  startValue(): DeepPartial<T> | undefined {
    return copyValue(this.root.startValue()) as DeepPartial<T> | undefined;
  }

  /** Takes over what was typed into another form, for each field that this one has too. */
  adopt(other: Form): void {
    this.env.change('load', () => {
      this.root.adopt(other.root);
      this.submissionKey.set(other.submissionKey());
    });
  }

  /** Does what submit does first: applies held-back input, shows all errors, focuses the first. */
  revealErrors(): void {
    this.root.commit();
    this.root.setTouched();
    focusInvalid(this.root);
  }

  /** Resolves when nothing is `pending`, without waiting for debounce times. */
  settled(): Promise<void> {
    return this.env.settled();
  }

  /**
   * Waits for what is pending. If there are errors, shows them and focuses the first. Otherwise
   * sends the value to the definition's `submit.url`, if any, and then awaits `handler`. A call
   * during a submission joins it. It never rejects for a failed request or handler.
   */
  submit(handler?: (value: T) => unknown): Promise<SubmitResult<T>> {
    return this.submission.start(handler) as Promise<SubmitResult<T>>;
  }

  /** Runs a plugin's or a built-in action for a field. Gives `false` if there is no such action. */
  runAction(name: string, field: FieldState = this.root): boolean {
    const action = own(this.model.plugin.actions, name) ?? own(BUILT_IN_ACTIONS, name);
    action?.({ name, field, form: this });
    return action !== undefined;
  }

  /** Cancels requests and timers. The value can still be read. */
  destroy(): void {
    this.submission.abort();
    this.root.destroy();
  }

  /** Whether there is an error. Unlike `errors`, this stops at the first. */
  private failing(): boolean {
    const { root } = this;
    return (
      root.checked() &&
      (root.failing() || [...this.env.serverErrors().keys()].some((it) => it.checked()))
    );
  }
}

/**
 * Starts a form from a parsed definition. Forms share no state, and `value` is never changed.
 *
 * @example
 * ```ts
 * const form = createForm(parseForm(json), { value: { name: 'Ada' } });
 * form.field(['name']).setValue('Grace');
 * form.value(); // { name: 'Grace' }
 * ```
 */
export function createForm<T>(model: FormModel<T>, options: FormOptions<NoInfer<T>> = {}): Form<T> {
  const form = new Form<T>(model, options, false);
  form.reset(options.value);
  return form;
}
