import { untracked } from '@angular/core';
import { copyValue } from '../json/copy-value';
import { isRecord, NONE, own, put, sameValue, type JsonObject } from '../json/json';
import type { GroupModel } from '../models/group-model';
import { ContainerState } from './container-state';
import type { FieldState, Load } from './field-state';
import { gather } from './gather';
import { beyond, enter, type Cycle, type Reading } from './read-field';
import type { Cell, Memo } from './reactivity';

type Entry = readonly [string, unknown];

interface Content {
  readonly children: readonly FieldState[];
  /** The fields with a key, also those inside sections, tabs and steps. */
  readonly members: readonly FieldState[];
  readonly byKey: ReadonlyMap<string, FieldState>;
}

/** A field whose value is an object of its fields. */
export class GroupState<M extends GroupModel = GroupModel> extends ContainerState<M> {
  private made?: Content;
  /** How the fields of a closed ref are to be filled once they are needed. */
  private waiting?: Load;
  private unknownSignal?: Cell<readonly Entry[]>;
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
    return this.member(String(step));
  }

  /** @internal */
  override absent(cycle?: Cycle): boolean {
    if (super.absent()) return true;
    if (!this.model.optional || this.foreign()) return false;
    if (!this.engaged()) return true;
    if (cycle !== undefined) return this.blank(cycle);
    return (this.blankMemo ??= this.env.memo(() => this.blank(undefined)))();
  }

  /** @internal */
  override blank(cycle: Cycle): boolean {
    if (this.foreign()) return false;
    if (this.closed() || (this.model.optional && !this.engaged())) return true;
    if (this.setting('unknownKeys') === 'keep' && this.unknown().length) return false;
    return this.content.members.every((field) => !field.included(cycle) || field.blank(cycle));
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
    const unknown = new Map(this.unknown());
    for (const [key, part] of Object.entries(value)) {
      if (part === undefined) continue;
      if (this.member(key)) this.member(key)!.patch(part);
      else unknown.set(key, part);
    }
    this.unknown.set([...unknown]);
  }

  /** @internal */
  override adopt(old: FieldState): void {
    super.adopt(old);
    if (!(old instanceof GroupState) || old.closed()) return;
    if (old.onDemand) this.open();
    for (const [key, before] of old.content.byKey) this.member(key)?.adopt(before);
  }

  /** @internal */
  protected override built(): readonly FieldState[] {
    return this.made?.children ?? NONE;
  }

  /** @internal An optional group that is left out must remember that its defaults were withheld. */
  protected override missingValue(how: Load): unknown {
    return this.model.optional && !how.defaults && !this.env.server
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
    const { members, children, byKey } = this.content;
    for (const field of members) field.load(own(record, field.base.key!), how);
    for (const child of children) if (child.base.kind === 'layout') child.load(undefined, how);

    const keys = record && this.keepsUnknown() ? Object.keys(record) : NONE;
    const unknown = keys.filter((key) => !byKey.has(key) && record![key] !== undefined);
    if (unknown.length || this.unknownSignal) {
      this.unknown.set(unknown.map((key) => [key, copyValue(record![key])]));
    }
  }

  /** @internal */
  protected compose(raw: boolean): unknown {
    const { members } = this.content;
    const entry = (field: FieldState): readonly Entry[] => {
      const value = raw ? field.rawValue() : field.included() ? field.value() : undefined;
      return value === undefined ? NONE : [[field.base.key!, value]];
    };
    const wide = !raw && members.length > 64;
    const entries = wide
      ? (this.entriesMemo ??= gather(this.env, () => members, entry))()
      : members.flatMap(entry);
    return toObject(this.keepsUnknown() ? this.unknown() : NONE, entries);
  }

  /** @internal */
  protected see(cycle: Cycle): unknown {
    const entries = this.content.members
      .filter((field) => field.included(cycle) && !field.absent(cycle))
      .map((field): Entry => [field.base.key!, field.seen(cycle)]);
    return toObject(this.visibleUnknown(), entries);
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

  private get content(): Content {
    if (this.made) return this.made;
    const children = this.base.children.map((model) => this.env.create(model, this, this.env));
    const members = keyed(children);
    this.made = { children, members, byKey: new Map(members.map((it) => [it.base.key!, it])) };
    const { waiting } = this;
    if (waiting) untracked(() => this.fill(undefined, { ...waiting, baseline: true }));
    return this.made;
  }
}

function keyed(fields: readonly FieldState[]): FieldState[] {
  return fields.flatMap((field) => {
    if (field.base.kind === 'layout') return keyed(field.children());
    return field.base.key === undefined ? [] : [field];
  });
}

function toObject(...lists: (readonly Entry[])[]): JsonObject {
  const object = {};
  for (const entries of lists) for (const [key, value] of entries) put(object, key, value);
  return object;
}
