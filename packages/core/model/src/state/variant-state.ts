import { untracked } from '@angular/core';
import { formatPath, isEmpty, isRecord, NONE, own, type JsonObject } from '../json/json';
import type { VariantModel } from '../models/variant-model';
import type { Fault } from '../validation/fault';
import { bestCase, taggedCase } from './best-case';
import { ContainerState } from './container-state';
import type { FieldState, Load } from './field-state';
import { beyond, enter, type Cycle, type Reading } from './read-field';

/** A field whose value is that of one of its cases. Each case remembers its input. */
export class VariantState<M extends VariantModel = VariantModel> extends ContainerState<M> {
  private readonly index = this.env.cell(0);
  private readonly cases = new Map<number, FieldState>();
  private startIndex = 0;
  private defaults = true;

  /** The position of the chosen case. */
  chosen(): number {
    return this.index();
  }

  /** A name for each case: its label, or else what identifies it. */
  caseLabels(): string[] {
    return this.base.children.map((model, index) => {
      const label = model.label && this.case(index).label();
      return label || String(this.base.tags[index] ?? model.type);
    });
  }

  choose(index: number): void {
    if (!this.base.children[index]) {
      const remedy = `Use an index from 0 to ${this.base.children.length - 1}.`;
      throw new RangeError(`${formatPath(this.path())} has no case ${index}. ${remedy}`);
    }
    this.edit(() => {
      this.engage();
      this.index.set(index);
    });
  }

  /** The chosen case alone. */
  override children(): readonly FieldState[] {
    return this.closed() ? NONE : [this.current];
  }

  override dirty(): boolean {
    return super.dirty() || this.index() !== this.startIndex;
  }

  /** @internal */
  override shows(child: FieldState): boolean {
    return super.shows(child) && child === this.cases.get(this.index());
  }

  /** @internal */
  override child(step: string | number): FieldState | undefined {
    return this.current.child(step);
  }

  /** @internal */
  override blank(cycle: Cycle): boolean {
    if (this.foreign()) return false;
    return this.closed() || !this.current.included(cycle) || this.current.blank(cycle);
  }

  /** @internal */
  override read(reading: Reading, at: number): unknown {
    if (at >= reading.keys.length) return super.read(reading, at);
    const isTag = this.base.tagName !== undefined && reading.keys[at] === this.base.tagName;
    if (isTag) return beyond(this.base.tags[this.index()], reading, at + 1);
    return enter(this.current, reading, at);
  }

  /** @internal */
  override shapeFaults(): readonly Fault[] {
    const { tagName } = this.base;
    const faults = super.shapeFaults();
    if (!faults.length || !isRecord(this.value())) return faults;
    return [{ type: 'option', owner: this, path: [tagName!] }];
  }

  /** @internal */
  override patch(value: unknown): void {
    const tagged = taggedCase(this.base, value);
    const current = this.current;
    const stays =
      isRecord(value) &&
      current.base.kind === 'group' &&
      (tagged === undefined
        ? Object.keys(value).every((key) => current.member(key))
        : tagged === this.index());
    if (!stays) return super.patch(value);
    this.engage();
    current.patch(this.untagged(value));
  }

  /** @internal */
  override adopt(old: FieldState): void {
    super.adopt(old);
    if (!(old instanceof VariantState) || !old.dirty() || old.closed()) return;
    const before = old as VariantState;
    const tag = before.base.tags[before.index()];
    const index = tag === undefined ? before.index() : this.base.tags.indexOf(tag);
    if (!this.base.children[index]) return;
    this.choose(index);
    this.current.adopt(before.current);
  }

  /** @internal */
  protected override built(): readonly FieldState[] {
    return [...this.cases.values()];
  }

  /** @internal */
  protected fits(value: unknown): boolean {
    if (this.base.tagName === undefined) return value !== null && value !== undefined;
    return isRecord(value) && taggedCase(this.base, value) !== -1;
  }

  /** @internal */
  protected fill(value: unknown, how: Load): void {
    const index = value === undefined ? 0 : bestCase(this.base, value, this.env.patterns);
    this.index.set(index);
    // In a document, a case that the user turns to is new.
    this.defaults = how.defaults || (this.inDocument() && !this.env.server);
    if (how.baseline) this.startIndex = index;
    const unchosen = { ...how, defaults: this.defaults };
    for (const [at, other] of this.cases) if (at !== index) other.load(undefined, unchosen);
    if (value === undefined && this.base.deferred && !this.cases.has(index)) return;
    const known = this.cases.get(index);
    (known ?? this.make(index)).load(
      this.untagged(value),
      known ? how : { ...how, baseline: true },
    );
  }

  /** @internal */
  protected compose(raw: boolean): unknown {
    const { current } = this;
    if (raw) return this.tagged(current.rawValue());
    return this.tagged(current.included() ? current.value() : undefined);
  }

  /** @internal */
  protected see(cycle: Cycle): unknown {
    return this.tagged(enter(this.current, { keys: NONE, use: 'value', cycle }, 0));
  }

  private get current(): FieldState {
    return this.case(this.index());
  }

  private case(index: number): FieldState {
    return (
      this.cases.get(index) ??
      untracked(() => {
        const made = this.make(index);
        made.load(undefined, { defaults: this.defaults, baseline: true });
        return made;
      })
    );
  }

  private make(index: number): FieldState {
    const made = this.env.create(this.base.children[index], this, this.env);
    this.cases.set(index, made);
    return made;
  }

  private tagged(value: unknown): unknown {
    const { tagName, tags } = this.base;
    if (tagName === undefined) return value;
    const tag = { [tagName]: tags[this.index()] };
    return { ...tag, ...(isEmpty(value) ? {} : (value as JsonObject)), ...tag };
  }

  /** The discriminator is the variant's own; a case gets it only if it has a field for it. */
  private untagged(value: unknown): unknown {
    const { tagName, tags } = this.base;
    if (tagName === undefined || !isRecord(value)) return value;
    if (this.current.member(tagName)) return { ...value, [tagName]: tags[this.index()] };
    if (own(value, tagName) === undefined) return value;
    return Object.fromEntries(Object.entries(value).filter(([key]) => key !== tagName));
  }
}
