import { copyValue } from '../json/copy-value';
import { formatPath, NONE, type Path } from '../json/json';
import type { FieldModel } from '../models/field-model';
import type { Fault } from '../validation/fault';
import { applies } from '../validation/run-rules';
import type { FormError } from '../validation/validator';
import type { Watcher } from './environment';
import { FieldChecks } from './field-checks';
import { FieldNode } from './field-node';
import { HideReset } from './hide-reset';
import { walk } from './locate';
import { beyond, type Cycle, type Reading } from './read-field';
import type { Cell } from './reactivity';

/** How a value is put into a field. */
export interface Load {
  /** Whether what is missing takes its `default`. */
  readonly defaults: boolean;
  /** Whether this becomes the value that `dirty` compares with and `reset` returns to. */
  readonly baseline?: boolean;
  /** The fields whose defaults are being applied. A recursive one must not apply its own again. */
  readonly within?: readonly FieldModel[];
}

/**
 * One field of a running form. It holds everything that a widget shows, so a widget can be
 * destroyed and made again at any time. Every method that reads is reactive.
 */
export class FieldState<M extends FieldModel = FieldModel> extends FieldNode<M> {
  /** @internal */
  readonly checks: FieldChecks = new FieldChecks(this);
  /** @internal What `reset` returns to. */
  protected start: unknown;
  private touchedSignal?: Cell<boolean>;
  declare private watchers?: Watcher[];
  private readonly hideReset?: HideReset =
    typeof this.base.visible === 'object' && !this.env.server && this.setting('resetOnHide')
      ? this.watch(new HideReset(this))
      : undefined;

  /** Where the field's value is in the form's value. */
  path(): Path {
    return this.parent?.pathOf(this) ?? NONE;
  }

  /** The fields, rows or chosen case directly inside, hidden ones included. */
  children(): readonly FieldState[] {
    return NONE;
  }

  /** Those of `children` that are visible. */
  visibleChildren(): readonly FieldState[] {
    return NONE;
  }

  /** What the field adds to the form's value while it is shown and enabled. */
  value(): unknown {
    return undefined;
  }

  /** Like `value`, with the input of hidden and disabled fields inside. */
  rawValue(): unknown {
    return this.value();
  }

  /** Changes the field as an edit by the user would, but also when it is disabled or read-only. */
  setValue(value: unknown): void {
    this.edit(() => this.load(copyValue(value ?? null), { defaults: true }));
  }

  /** Like `setValue`, but a group keeps the fields that `value` does not mention. */
  patchValue(value: unknown): void {
    this.edit(() => this.patch(copyValue(value)));
  }

  /** Returns to the starting value, untouched. */
  reset(): void {
    this.edit(() => {
      this.load(this.start, { defaults: true, baseline: true });
      this.env.baseline.update((version) => version + 1);
    });
  }

  /** Adds a row to an array, by default at the end and with the item's defaults. */
  insert(index?: number, value?: unknown): FieldState {
    throw this.hasNoRows();
  }

  /** Removes a row from an array. */
  remove(index: number): void {
    throw this.hasNoRows();
  }

  /** Moves a row of an array. It keeps its value, errors and touched state. */
  move(from: number, to: number): void {
    throw this.hasNoRows();
  }

  /** Whether the field has to be filled in now. */
  required(): boolean {
    const demands = (type: string): boolean => type === 'required' || type === 'requiredTrue';
    return this.model.rules.some((rule) => demands(rule.type) && applies(this, rule));
  }

  /** The errors that belong on this field itself, whether or not they are shown yet. */
  errors(): readonly FormError[] {
    return this.checks.errors();
  }

  /** `errors`, once the field has been touched or a server has refused it. */
  shownErrors(): readonly FormError[] {
    return this.touched() || this.env.serverErrors().has(this) ? this.errors() : NONE;
  }

  /** This field and those inside it that have errors, in the order of the page. */
  invalidFields(): readonly FieldState[] {
    return this.checks.faults().length ? [this] : NONE;
  }

  /** Whether a validator, an upload or a dependent choice is outstanding here or inside. */
  pending(): boolean {
    return this.watchers?.some((watcher) => watcher.pending()) ?? false;
  }

  /** Whether the field and those inside it have no errors and nothing pending. */
  valid(): boolean {
    return !this.invalidFields().length && !this.pending();
  }

  /** Whether the input differs from the starting value. */
  dirty(): boolean {
    return false;
  }

  /** Whether the user has left the field, or has tried to go on without it. */
  touched(): boolean {
    return (this.touchedSignal ??= this.env.cell(false))();
  }

  /** Marks the field and all inside it, so that their errors show or hide. */
  setTouched(touched = true): void {
    for (const field of walk(this)) field.markTouched(touched);
  }

  /** Tells the field that focus has left it. */
  blur(): void {
    this.markTouched(true);
  }

  /** Runs failed option requests, uploads and async validators again. */
  retry(): void {
    this.env.change('load', () => {
      for (const field of walk(this)) field.watchers?.forEach((watcher) => watcher.retry());
    });
  }

  /** @internal Whether the field is validated. */
  checked(): boolean {
    const { parent } = this;
    if (!parent) return !this.env.disabled() && !this.off();
    return parent.checked() && parent.shows(this) && !this.off() && !parent.unfilled();
  }

  /** @internal Whether the synchronous rules pass here and inside. */
  sound(): boolean {
    if (this.checks.ruleFaults().length) return false;
    return this.unfilled() || this.children().every((child) => child.off() || child.sound());
  }

  /** @internal Whether a rule fails here or inside, given that the field is `checked`. */
  failing(): boolean {
    return this.checks.own().length > 0;
  }

  /** @internal Faults that the type finds without any rule. */
  shapeFaults(): readonly Fault[] {
    return NONE;
  }

  /** @internal The value that rules judge. */
  judged(): unknown {
    return this.value();
  }

  /** @internal What expressions read while the field is left out. */
  emptyValue(): unknown {
    return null;
  }

  /** @internal How many places of a group's list come before those of its `rest`. */
  rowsBefore(): number {
    return 0;
  }

  /** @internal Whether the field is left out because it is optional and not filled in. */
  absent(cycle?: Cycle): boolean {
    return false;
  }

  /** @internal Whether the fields inside have nothing to be judged for. */
  unfilled(): boolean {
    return this.absent();
  }

  /** @internal Whether nothing has been entered here or inside. */
  blank(cycle: Cycle): boolean {
    return true;
  }

  /** @internal The value as expressions see it: the same in browser and server. */
  seen(cycle: Cycle): unknown {
    return null;
  }

  /** @internal Follows a reference on from this field. */
  read(reading: Reading, at: number): unknown {
    if (reading.use === 'valid') return this.sound();
    return beyond(this.seen(reading.cycle), reading, at);
  }

  /** @internal */
  load(value: unknown, how: Load): void {
    this.forgetServerErrors();
    if (this.hideReset) this.hideReset.shown = false;
    if (!how.baseline) return;
    this.start = value;
    this.touchedSignal?.set(false);
  }

  /** @internal */
  patch(value: unknown): void {
    this.load(value, { defaults: true });
  }

  /** @internal What the field gets when no value is supplied. */
  protected missingValue(how: Load): unknown {
    const preset = this.model.default;
    // A default that is withheld becomes null, or it would return when the value is next loaded.
    if (how.defaults) return preset;
    return preset === undefined || this.env.server || this.inDocument() ? undefined : null;
  }

  /** @internal */
  startValue(): unknown {
    return this.start;
  }

  /** @internal Takes over what the user entered in this field's predecessor. */
  adopt(old: FieldState): void {
    if (old.touched()) this.markTouched(true);
  }

  /** @internal Applies input that `updateOn` has held back. */
  commit(): void {
    for (const child of this.children()) child.commit();
  }

  /** @internal Runs a write that counts as the user's. */
  edit<T>(write: () => T): T {
    return this.env.change('edit', () => {
      const result = write();
      this.forgetServerErrors();
      for (let outer = this.parent; outer; outer = outer.parent) outer.engage();
      return result;
    });
  }

  /** @internal Editing a field answers what the server said of it and of its containers. */
  forgetServerErrors(): void {
    const errors = this.env.serverErrors();
    if (!errors.size) return;
    const contains = (outer: FieldState, inner?: FieldState): boolean =>
      inner !== undefined && (inner === outer || contains(outer, inner.parent));
    const left = [...errors].filter(([field]) => !contains(field, this));
    if (left.length < errors.size) this.env.serverErrors.set(new Map(left));
  }

  /** @internal */
  watch<W extends Watcher>(watcher: W): W {
    (this.watchers ??= []).push(watcher);
    this.env.watchers.add(watcher);
    return watcher;
  }

  /** @internal */
  destroy(): void {
    for (const watcher of this.watchers ?? NONE) {
      watcher.destroy();
      this.env.watchers.delete(watcher);
    }
  }

  /** @internal */
  markTouched(touched: boolean): void {
    if (touched || this.touchedSignal) (this.touchedSignal ??= this.env.cell(touched)).set(touched);
  }

  /** @internal The field with this key, if this is a group. */
  member(key: string): FieldState | undefined {
    return undefined;
  }

  /** @internal The field one step further along a path in the value. */
  child(step: string | number): FieldState | undefined {
    return undefined;
  }

  /** @internal The field whose value this one's is. Only a form with `root` has another. */
  valueField(): FieldState {
    return this;
  }

  /** @internal */
  pathOf(child: FieldState): Path {
    const { key } = child.base;
    return key === undefined ? this.path() : [...this.path(), key];
  }

  /** @internal The position of a row. */
  indexOf(child: FieldState): number | undefined {
    return undefined;
  }

  /** @internal False for a case that is not chosen, and in a recursive ref that is closed. */
  shows(child: FieldState): boolean {
    return true;
  }

  /** @internal Brings a child into view. */
  reveal(child: FieldState): void {
    return undefined;
  }

  /** @internal Something inside has been edited. */
  engage(): void {
    return undefined;
  }

  private hasNoRows(): Error {
    const place = formatPath(this.path());
    return new TypeError(`${place} is a ${this.base.type}, which has no rows. Use setValue.`);
  }
}
