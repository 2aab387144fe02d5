import { signal, untracked, type WritableSignal } from '@angular/core';
import { ValueLimitError } from '../json/copy-value';
import { LIMITS } from '../limits';
import { usableLocale } from '../messages/locale';
import { Phrasebook } from '../messages/phrasebook';
import type { FieldModel } from '../models/field-model';
import { Network } from '../remote/network';
import { SharedRequests } from '../remote/shared-requests';
import { PatternMatcher, SUBMISSION_MATCH_TIME } from '../validation/pattern';
import type { FieldState } from './field-state';
import type { Form } from './form';
import type { FormOptions } from './form-options';
import { SIGNALS, snapshot, type Reactivity } from './reactivity';

/** `edit` is a change to one field, as a user makes it; `load` is the app supplying data. */
export type Cause = 'edit' | 'load';

/** Work that has side effects, and so cannot simply be derived: requests and their timers. */
export interface Watcher {
  /** Starts and stops work to match the current state. */
  poll(cause: Cause): void;
  /** Whether the field's validity still depends on the work. */
  pending(): boolean;
  /** Skips any delay, and gives the end of the work that `pending` speaks of. */
  hurry(): Promise<void> | undefined;
  /** Makes failed work run again. */
  retry(): void;
  destroy(): void;
}

export type StateFactory = (
  model: FieldModel,
  parent: FieldState | undefined,
  env: Environment,
) => FieldState;

let forms = 0;

/** What all the fields of one form share. */
export class Environment implements Reactivity {
  readonly cell: Reactivity['cell'];
  readonly memo: Reactivity['memo'];
  readonly id = `fw${++forms}`;
  readonly context: WritableSignal<unknown>;
  readonly mode: WritableSignal<string | undefined>;
  readonly locale: WritableSignal<string>;
  readonly disabled = signal(false);
  readonly readonly = signal(false);
  /** Fields that the app has disabled from code. */
  readonly switchedOff = signal<ReadonlySet<FieldState>>(new Set());
  /** Changes when the starting value does, which `dirty` compares with. */
  readonly baseline = signal(0);
  /** Errors given to `setErrors`, by the field that shows them. */
  readonly serverErrors = signal<ReadonlyMap<FieldState, readonly ServerError[]>>(new Map());
  readonly focusTarget = signal<FieldState | undefined>(undefined);
  readonly phrasebook: Phrasebook;
  readonly patterns: PatternMatcher;
  readonly network: Network;
  readonly requests = new SharedRequests();
  readonly watchers = new Set<Watcher>();
  /** Conditional fields that this change has given a value from a document. */
  readonly supplied: FieldState[] = [];
  fields = 0;

  private depth = 0;
  private rows = 0;
  private fieldsBefore = 0;
  private scheduled = false;

  /** @param server Whether the form only judges a submission, rather than being filled in. */
  constructor(
    readonly form: Form,
    options: Omit<FormOptions<unknown>, 'value'>,
    readonly server: boolean,
    readonly create: StateFactory,
  ) {
    ({ cell: this.cell, memo: this.memo } = server ? snapshot() : SIGNALS);
    this.context = signal(options.context);
    this.mode = signal(options.mode);
    this.locale = signal(usableLocale(options.locale ?? 'en'));
    this.phrasebook = new Phrasebook(this.locale, form.model.plugin, options.translate);
    this.patterns = new PatternMatcher(server ? SUBMISSION_MATCH_TIME : Infinity);
    this.network = new Network(options);
  }

  /** Every write goes through here, so that requests start once the whole change is in place. */
  change<T>(cause: Cause, write: () => T): T {
    return untracked(() => {
      if (this.depth++ === 0) [this.rows, this.fieldsBefore] = [0, this.fields];
      try {
        const result = write();
        if (this.depth > 1) return result;
        // All count as shown until here, so that the rules see the document whole.
        const fitting = this.supplied
          .splice(0)
          .filter((it) => it.holds(it.model.visible, it.base.ruleCycle));
        for (const field of fitting) field.stray()?.set(false);
        for (const watcher of this.watchers) watcher.poll(cause);
        return result;
      } finally {
        this.depth--;
      }
    });
  }

  /** For work that depends on a signal outside the form, which no write of ours announces. */
  pollSoon(): void {
    if (this.scheduled || this.depth > 0) return;
    this.scheduled = true;
    void Promise.resolve().then(() => {
      this.scheduled = false;
      this.change('load', () => undefined);
    });
  }

  /** Resolves when no validator, upload or dependent choice is outstanding. */
  async settled(): Promise<void> {
    for (;;) {
      this.change('load', () => undefined);
      const work = untracked(() => [...this.watchers].flatMap((watcher) => watcher.hurry() ?? []));
      if (!work.length) return;
      await Promise.all(work);
    }
  }

  /** Refuses a value that is too large before its rows are built. */
  countRows(field: FieldState, rows: number): void {
    this.rows += rows;
    if (this.rows > LIMITS.rows) throw new ValueLimitError(field.path(), LIMITS.rows, 'rows');
    if (this.fields - this.fieldsBefore > LIMITS.cells) {
      throw new ValueLimitError(field.path(), LIMITS.cells, 'fields');
    }
  }
}

export interface ServerError {
  readonly type: string;
  readonly message: string | undefined;
  /** The rest of the error's path, when it goes on below the field that shows it. */
  readonly path: readonly (string | number)[];
}
