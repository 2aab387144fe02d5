import { untracked } from '@angular/core';
import { copyValue } from '../json/copy-value';
import { isRecord, NONE, own, put, sameValue, type JsonObject } from '../json/json';
import type { GroupModel } from '../models/group-model';
import { ContainerState } from './container-state';
import type { FieldState, Load } from './field-state';
import { CHUNK, gather } from './gather';
import { beyond, enter, type Cycle, type Reading } from './read-field';
import type { Cell, Memo } from './reactivity';

export type Entry = readonly [string, unknown];

interface Content {
  readonly children: readonly FieldState[];
  /** The fields with a key, also those inside sections, tabs and steps. */
  readonly members: readonly FieldState[];
  readonly byKey: ReadonlyMap<string, FieldState>;
  /** The field that holds the keys which no other has. */
  readonly rest: FieldState | undefined;
}

/** A field whose value is an object of its fields. */
export class GroupState<M extends GroupModel = GroupModel> extends ContainerState<M> {
  private made?: Content;
  /** How the fields of a closed ref are to be filled once they are needed. */
  private waiting?: Load;
  private unknownSignal?: Cell<readonly Entry[]>;
  /** The order of a document's keys. */
  declare private order?: Cell<readonly string[]>;
  private entriesMemo?: Memo<readonly Entry[]>;
  private blankMemo?: Memo<boolean>;

  override children(): readonly FieldState[] {
    return this.closed() ? NONE : this.content.children;
  }

  /** @internal */
  override member(key: string): FieldState | undefined {
    return this.content.byKey.get(key);
  }

  /** @internal */
  override child(step: string | number): FieldState | undefined {
    return this.member(String(step)) ?? this.content.rest?.child(step);
  }

  /** @internal */
  override absent(cycle?: Cycle): boolean {
    if (super.absent()) return true;
    if (!this.model.optional || this.foreign()) return false;
    if (!this.engaged()) return true;
    if (this.setting('empty') === 'exact') return false;
    if (cycle !== undefined) return this.blank(cycle);
    return (this.blankMemo ??= this.env.memo(() => this.blank(undefined)))();
  }

  /** @internal */
  override blank(cycle: Cycle): boolean {
    if (this.foreign()) return false;
    if (this.closed() || (this.model.optional && !this.engaged())) return true;
    if (this.setting('unknownKeys') === 'keep' && this.unknown().length) return false;
    const { members, rest } = this.content;
    const blank = (field: FieldState): boolean => !field.included(cycle) || field.blank(cycle);
    return members.every(blank) && (!rest || blank(rest));
  }

  /** @internal */
  override read(reading: Reading, at: number): unknown {
    const key = reading.keys[at];
    if (at >= reading.keys.length) return super.read(reading, at);
    const name = typeof key === 'string' || typeof key === 'number' ? String(key) : undefined;
    const field = name === undefined ? undefined : this.member(name);
    if (field) return enter(field, reading, at + 1);
    return beyond(this.visibleUnknown().find(([it]) => it === name)?.[1], reading, at + 1);
  }

  /** @internal */
  override patch(value: unknown): void {
    if (!isRecord(value)) return super.patch(value);
    this.engage();
    const { rest } = this.content;
    const unknown = new Map(rest ? [] : this.unknown());
    for (const [key, part] of Object.entries(value)) {
      if (part === undefined) continue;
      if (this.member(key)) this.member(key)!.patch(part);
      else unknown.set(key, part);
    }
    if (!rest) this.unknown.set([...unknown]);
    else if (unknown.size) rest.patch(toObject(this.entriesOf(rest.rawValue()), [...unknown]));
  }

  /** @internal */
  override adopt(old: FieldState): void {
    super.adopt(old);
    if (!(old instanceof GroupState) || old.closed()) return;
    if (old.onDemand) this.open();
    for (const [key, before] of old.content.byKey) this.member(key)?.adopt(before);
    if (old.content.rest) this.content.rest?.adopt(old.content.rest);
  }

  /** @internal */
  protected override built(): readonly FieldState[] {
    return this.made?.children ?? NONE;
  }

  /** @internal An optional group that is left out must remember that its defaults were withheld. */
  protected override missingValue(how: Load): unknown {
    return this.model.optional && !how.defaults && !this.env.server && !this.inDocument()
      ? null
      : super.missingValue(how);
  }

  /** @internal */
  protected fits(value: unknown): boolean {
    return isRecord(value);
  }

  /** @internal */
  protected fill(value: unknown, how: Load): void {
    const record = value as JsonObject | undefined;
    if (!record && !this.made && this.base.deferred) {
      this.waiting = how;
      return;
    }
    this.waiting = undefined;
    const { members, children, byKey, rest } = this.content;
    for (const field of members) {
      const part = own(record, field.base.key!);
      field.load(part, how);
      const stray = field.stray();
      stray?.set(part !== undefined);
      if (stray && part !== undefined) this.env.supplied.push(field);
    }
    if (this.setting('empty') === 'exact') this.keyOrder.set(Object.keys(record ?? {}));
    for (const child of children) if (child.base.kind === 'layout') child.load(undefined, how);

    const keys = record && (rest || this.keepsUnknown()) ? Object.keys(record) : NONE;
    const unknown = keys
      .filter((key) => !byKey.has(key) && record![key] !== undefined)
      .map((key): Entry => [key, copyValue(record![key])]);
    if (rest) rest.load(unknown.length ? this.restValue(unknown) : undefined, how);
    else if (unknown.length || this.unknownSignal) this.unknown.set(unknown);
  }

  /** @internal */
  protected override get wide(): boolean {
    return this.base.members.size > CHUNK;
  }

  /** @internal What the `rest` field is given for these entries. */
  protected restValue(entries: readonly Entry[]): unknown {
    return toObject(entries);
  }

  /** @internal The reverse of `restValue`. */
  protected entriesOf(rest: unknown): readonly Entry[] {
    return isRecord(rest) ? Object.entries(rest) : NONE;
  }

  /** @internal */
  protected compose(raw: boolean): unknown {
    const { members, rest } = this.content;
    const entry = (field: FieldState): readonly Entry[] => {
      const value = raw ? field.rawValue() : field.included() ? field.value() : undefined;
      return value === undefined ? NONE : [[field.base.key!, value]];
    };
    const entries =
      !raw && this.wide
        ? (this.entriesMemo ??= gather(this.env, () => members, entry, sameValue))()
        : members.flatMap(entry);
    const others = rest
      ? this.entriesOf(raw ? rest.rawValue() : rest.included() && rest.value())
      : this.keepsUnknown()
        ? this.unknown()
        : NONE;
    if (this.setting('empty') !== 'exact') return toObject(others, entries);
    const all = new Map([...entries, ...others, ...entries]);
    const known = this.keyOrder().filter((key) => all.has(key));
    return toObject(
      known.map((key) => [key, null]),
      [...all],
    );
  }

  /** @internal */
  protected see(cycle: Cycle): unknown {
    const entries = this.content.members
      .filter((field) => field.included(cycle) && !field.absent(cycle))
      .map((field): Entry => [field.base.key!, field.seen(cycle)]);
    const { rest } = this.content;
    const others = rest?.included(cycle) ? this.entriesOf(rest.seen(cycle)) : this.visibleUnknown();
    return toObject(others, entries);
  }

  private keepsUnknown(): boolean {
    return !this.env.server || this.setting('unknownKeys') === 'keep';
  }

  /** Expressions see an unknown key only where the server would keep it too. */
  private visibleUnknown(): readonly Entry[] {
    return this.setting('unknownKeys') === 'keep' ? this.unknown() : NONE;
  }

  private get unknown(): Cell<readonly Entry[]> {
    return (this.unknownSignal ??= this.env.cell<readonly Entry[]>(NONE, { equal: sameValue }));
  }

  private get keyOrder(): Cell<readonly string[]> {
    return (this.order ??= this.env.cell<readonly string[]>(NONE));
  }

  /** @internal */
  protected get content(): Content {
    if (this.made) return this.made;
    const children = this.base.children.map((model) => this.env.create(model, this, this.env));
    const all = holders(children);
    const members = all.filter((field) => !field.base.rest);
    const byKey = new Map(members.map((it) => [it.base.key!, it]));
    this.made = { children, members, byKey, rest: all.find((field) => field.base.rest) };
    const { waiting } = this;
    if (waiting) untracked(() => this.fill(undefined, { ...waiting, baseline: true }));
    return this.made;
  }
}

function holders(fields: readonly FieldState[]): FieldState[] {
  return fields.flatMap((field) => {
    if (field.base.kind === 'layout') return holders(field.children());
    return field.base.holdsData ? [field] : [];
  });
}

function toObject(...lists: (readonly Entry[])[]): JsonObject {
  const object = {};
  for (const entries of lists) for (const entry of entries) put(object, entry[0], entry[1]);
  return object;
}
