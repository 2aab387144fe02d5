import { untracked } from '@angular/core';
import { copyValue } from '../json/copy-value';
import { isEmpty, NONE, sameValue } from '../json/json';
import type { ControlModel } from '../models/control-model';
import type { Fault } from '../validation/fault';
import { FieldState, type Load } from './field-state';
import type { Cycle } from './read-field';
import { UnreadText } from './unread-text';
import type { Cell } from './reactivity';

/** A field that holds one value. */
export class ControlState<M extends ControlModel = ControlModel> extends FieldState<M> {
  /** @internal The input exactly as it was supplied or entered; `undefined` when missing. */
  protected readonly held: Cell<unknown> = this.env.cell<unknown>(undefined, EQUAL_CONTENT);
  private draftSignal?: Cell<{ readonly value: unknown } | undefined>;

  override value(): unknown {
    const current = this.current();
    if (!isEmpty(current)) return current instanceof UnreadText ? current.text : current;
    switch (this.setting('empty')) {
      case 'omit':
        return undefined;
      case 'keep':
      case 'exact':
        return current;
      default:
        return this.model.emptyValue(current);
    }
  }

  override rawValue(): unknown {
    // Left out, an emptied field would get its default back when this is loaded again.
    return this.setting('empty') === 'omit' ? (this.value() ?? null) : this.value();
  }

  /** What the widget shows: the value, or newer input that `updateOn` is holding back. */
  shown(): unknown {
    const shown = this.entered();
    return isEmpty(shown) ? this.model.emptyValue(shown) : this.model.shownValue(shown);
  }

  /**
   * Takes what the user entered, following `updateOn`. It is ignored unless the field is
   * `editable`. Hand over text that cannot be read as an `UnreadText`.
   */
  input(entered: unknown): void {
    const value = this.model.fromInput(entered, untracked(this.held));
    const updateOn = this.setting('updateOn');
    if (!this.editable()) return;
    if (updateOn === 'change' || (updateOn === 'blur' && this.model.picked)) this.setValue(value);
    else this.env.change('edit', () => this.draft.set({ value: copyValue(value) }));
  }

  override setValue(value: unknown): void {
    const entered = isEmpty(value) ? this.model.emptyValue(value) : value;
    const emptied = isEmpty(value) && sameValue(entered, this.model.emptyValue());
    if (emptied && this.setting('empty') === 'exact') {
      const before = isEmpty(this.start) ? this.start : undefined;
      return this.edit(() => this.load(before, { defaults: false }));
    }
    // An emptied checkbox is unanswered, which is not the same as answering "no".
    super.setValue(isEmpty(value) && entered === false ? null : entered);
  }

  override blur(): void {
    if (this.setting('updateOn') === 'blur') this.commit();
    // Under "submit" the errors are about the last submission, not about what is on screen.
    if (this.setting('updateOn') !== 'submit') super.blur();
  }

  override dirty(): boolean {
    this.env.baseline();
    if (this.model.computed) return false;
    const plain = (value: unknown): unknown =>
      isEmpty(value) ? this.model.emptyValue(value) : value;
    return !sameValue(plain(this.entered()), plain(this.start));
  }

  /** @internal */
  override commit(): void {
    const draft = this.draftSignal?.();
    if (draft) this.setValue(draft.value);
  }

  /** @internal */
  override load(value: unknown, how: Load): void {
    const supplied = value === undefined ? this.missingValue(how) : value;
    const plain = isEmpty(supplied) || supplied instanceof UnreadText;
    const given = plain ? supplied : this.model.upgradeValue(supplied);
    super.load(given, how);
    this.draftSignal?.set(undefined);
    this.held.set(copyValue(given));
  }

  /** @internal */
  override adopt(old: FieldState): void {
    super.adopt(old);
    if (!(old instanceof ControlState) || !old.dirty()) return;
    this.setValue(old.entered());
  }

  /** @internal */
  override emptyValue(): unknown {
    return this.model.emptyValue();
  }

  /** @internal */
  override blank(): boolean {
    const held = this.held();
    return this.model.computed !== undefined || isEmpty(held) || held === this.emptyValue();
  }

  /** @internal */
  override seen(cycle: Cycle): unknown {
    const current = this.current(cycle);
    if (!isEmpty(current)) return this.accepts(current) ? current : this.emptyValue();
    const empty = this.setting('empty');
    if (empty === 'exact' || (empty === 'keep' && (current ?? null) === null))
      return current ?? null;
    return empty === 'omit' ? this.emptyValue() : this.model.emptyValue(current);
  }

  /** @internal */
  override shapeFaults(): readonly Fault[] {
    const current = this.current();
    if (isEmpty(current) || this.accepts(current)) return NONE;
    if (!this.setting('typeChecks') && !(current instanceof UnreadText)) return NONE;
    return [{ type: 'type', owner: this, wording: this.model.typeMessage }];
  }

  /** @internal */
  protected current(cycle?: Cycle): unknown {
    const { computed } = this.model;
    return computed ? this.model.fromComputed(this.formula(computed, cycle).result()) : this.held();
  }

  private entered(): unknown {
    const draft = this.draft();
    return draft ? draft.value : this.current();
  }

  private accepts(value: unknown): boolean {
    return !(value instanceof UnreadText) && this.model.accepts(value);
  }

  private get draft(): Cell<{ readonly value: unknown } | undefined> {
    return (this.draftSignal ??= this.env.cell(undefined));
  }
}

const EQUAL_CONTENT = { equal: sameValue };
