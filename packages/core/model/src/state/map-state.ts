import { isRecord, put, sameItems, type JsonObject, type Path } from '../json/json';
import type { MapModel } from '../models/collection-models';
import type { Fault } from '../validation/fault';
import { CollectionState } from './collection-state';
import type { FieldState, Load } from './field-state';
import { beyond, enter, type Reading } from './read-field';
import type { Cell, Memo } from './reactivity';

/** A field whose value is an object with keys that the user names. A new row has no name yet. */
export class MapState<M extends MapModel = MapModel> extends CollectionState<M> {
  private readonly names = new WeakMap<FieldState, Cell<string>>();
  private readonly cameUnnamed = this.env.cell(false);
  private startNames: readonly string[] = [];
  /** Of rows that share a name, the first is in the value. */
  private readonly byName: Memo<ReadonlyMap<string, FieldState>> = this.env.memo(() => {
    const rows = [...this.children()].reverse();
    return new Map(rows.map((row) => [this.keyOf(row), row]));
  });

  /** The name of a row. */
  keyOf(row: FieldState): string {
    return this.name(row)();
  }

  /** Names a row. A name that is empty or taken stays as typed, and gives a `key` error. */
  rename(row: FieldState, key: string): void {
    this.edit(() => this.name(row).set(key));
  }

  override dirty(): boolean {
    const names = this.children().map((row) => this.keyOf(row));
    return super.dirty() || !sameItems(names, this.startNames);
  }

  /** @internal */
  override adopt(old: FieldState): void {
    super.adopt(old);
    if (!(old instanceof MapState)) return;
    const before = old.children();
    this.children().forEach((row, at) => before[at] && this.rename(row, old.keyOf(before[at])));
  }

  /** @internal */
  override child(step: string | number): FieldState | undefined {
    return this.byName().get(String(step));
  }

  /** @internal */
  override pathOf(row: FieldState): Path {
    return [...this.path(), this.keyOf(row)];
  }

  /** @internal */
  override read(reading: Reading, at: number): unknown {
    if (at >= reading.keys.length) return super.read(reading, at);
    const key = reading.keys[at];
    const row = typeof key === 'string' || typeof key === 'number' ? this.child(key) : undefined;
    return row ? enter(row, reading, at + 1) : beyond(null, reading, at + 1);
  }

  /** @internal Without entries a map is unanswered, as an array without rows is. */
  override judged(): unknown {
    return this.children().length ? this.value() : null;
  }

  /** @internal */
  override shapeFaults(): readonly Fault[] {
    const byName = this.byName();
    const unnamed = byName.has('') && !this.mayBeUnnamed();
    const taken = byName.size < this.children().length || this.shadows([...byName.keys()]);
    return unnamed || taken ? [{ type: 'key', owner: this }] : super.shapeFaults();
  }

  /** @internal */
  protected fits(value: unknown): boolean {
    return isRecord(value);
  }

  /** @internal */
  protected fill(value: unknown, how: Load): void {
    const record = (value ?? {}) as JsonObject;
    const names = Object.keys(record);
    const rows = this.fillRows(Object.values(record), how);
    rows.forEach((row, index) => this.name(row).set(names[index]));
    this.cameUnnamed.set(names.includes(''));
    if (how.baseline) this.startNames = names;
  }

  /** @internal */
  protected shape(rows: readonly FieldState[], part: (row: FieldState) => unknown): unknown {
    const object = {};
    for (const row of rows) {
      if (!Object.hasOwn(object, this.keyOf(row))) put(object, this.keyOf(row), part(row));
    }
    return object;
  }

  private mayBeUnnamed(): boolean {
    return this.cameUnnamed() && /keep|exact/.test(this.setting('empty'));
  }

  /** Whether the rest of a group uses the key of one of the group's fields. */
  private shadows(names: readonly string[]): boolean {
    for (let inner: FieldState | undefined = this as FieldState; inner?.base.rest;) {
      const group: FieldState = inner.enclosing()!;
      if (names.some((name) => group.member(name))) return true;
      inner = group.parent;
    }
    return false;
  }

  private name(row: FieldState): Cell<string> {
    let name = this.names.get(row);
    if (!name) this.names.set(row, (name = this.env.cell('')));
    return name;
  }
}
