import { NONE, sameValue } from '../json/json';
import { AsyncCheck, isAsync } from '../validation/async-check';
import { sameFaults, type Fault } from '../validation/fault';
import { runRules } from '../validation/run-rules';
import type { FormError } from '../validation/validator';
import { wordFault } from '../validation/word-fault';
import type { FieldState } from './field-state';
import { locate } from './locate';
import type { Memo } from './reactivity';

/** A fault on the field that shows it, with what is left of its path. */
type Routed = ReadonlyMap<FieldState, readonly Fault[]>;

const NOTHING_ROUTED: Routed = new Map();

const isType = (fault: Fault): boolean => fault.type === 'type';

/** Brings together the errors of one field: its rules', its ancestors' and the server's. */
export class FieldChecks {
  private readonly async: AsyncCheck | undefined;
  private ruleMemo?: Memo<readonly Fault[]>;
  private routedMemo?: Memo<Routed>;
  private errorMemo?: Memo<readonly FormError[]>;

  constructor(private readonly field: FieldState) {
    const { waits } = field.form.model.traits;
    if (waits && field.base.variants().some(({ rules }) => rules.some(isAsync))) {
      this.async = field.watch(new AsyncCheck(field));
    }
  }

  /** The faults of the field's own synchronous rules, wherever they are shown. */
  ruleFaults(): readonly Fault[] {
    const { field } = this;
    // Most fields have no rules. They get no signal, which matters with 100,000 rows.
    if (!field.model.rules.length) return field.shapeFaults();
    return (this.ruleMemo ??= this.field.env.memo(() => runRules(field), { equal: sameFaults }))();
  }

  /** The faults that are shown on this field. */
  faults(): readonly Fault[] {
    const { field } = this;
    if (!field.checked()) return NONE;
    let faults = field.base.kind === 'control' ? this.own() : NONE;
    for (let owner: FieldState | undefined = field; owner; owner = owner.parent) {
      const routed = owner.base.kind === 'control' ? undefined : owner.checks.routed().get(field);
      // Unreadable text is one error, even if a validator further out objects to it too.
      if (routed)
        faults = [...faults, ...routed.filter((it) => !isType(it) || !faults.some(isType))];
    }
    const fromServer = field.env.serverErrors().get(field);
    if (!fromServer) return faults;
    const worded = fromServer.map(({ type, message, path }) => ({ type, path, literal: message }));
    return [...faults, ...worded.map((fault) => ({ ...fault, owner: field }))];
  }

  errors(): readonly FormError[] {
    const { field } = this;
    const word = (fault: Fault): FormError => ({
      path: [...field.path(), ...(fault.path ?? [])],
      type: fault.type,
      message: wordFault(field, fault),
    });
    return (this.errorMemo ??= this.field.env.memo(() => this.faults().map(word), {
      equal: sameValue,
    }))();
  }

  /** The faults of all the field's own rules. */
  own(): readonly Fault[] {
    const later = this.async?.faults() ?? NONE;
    return later.length ? [...this.ruleFaults(), ...later] : this.ruleFaults();
  }

  /** A container's faults, by the field that their `path` leads to. */
  private routed(): Routed {
    if (!this.field.model.rules.length && !this.field.shapeFaults().length) return NOTHING_ROUTED;
    this.routedMemo ??= this.field.env.memo(() => {
      const routed = new Map<FieldState, Fault[]>();
      for (const fault of this.own()) {
        const { field, rest } = locate(this.field, fault.path ?? NONE);
        const faults = routed.get(field) ?? [];
        routed.set(field, faults);
        faults.push({ ...fault, path: rest });
      }
      return routed.size ? routed : NOTHING_ROUTED;
    });
    return this.routedMemo();
  }
}
