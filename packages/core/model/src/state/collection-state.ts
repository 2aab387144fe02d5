import { copyValue } from '../json/copy-value';
import { formatPath, NONE, sameItems } from '../json/json';
import type { CollectionModel } from '../models/collection-models';
import { ContainerState } from './container-state';
import type { FieldState, Load } from './field-state';
import { gather } from './gather';
import type { Cycle } from './read-field';
import type { Memo } from './reactivity';

/** A field made of rows: an array or a map. Its `children` are the rows. */
export abstract class CollectionState<
  M extends CollectionModel = CollectionModel,
> extends ContainerState<M> {
  private readonly rows = this.env.cell<readonly FieldState[]>(NONE, { equal: sameItems });
  private readonly positions: Memo<ReadonlyMap<FieldState, number>> = this.env.memo(
    () => new Map(this.rows().map((row, index) => [row, index])),
  );
  private submittedMemo?: Memo<readonly FieldState[]>;
  private startRows: readonly FieldState[] = NONE;

  override children(): readonly FieldState[] {
    return this.rows();
  }

  /** Whether the user may add a row: the field is editable and below its `maxItems`. */
  canAdd(): boolean {
    return this.editable() && this.rows().length < Number(this.model.limit('maxItems') ?? Infinity);
  }

  /** Whether the user may remove a row: the field is editable and above its `minItems`. */
  canRemove(): boolean {
    return this.editable() && this.rows().length > Number(this.model.limit('minItems') ?? 0);
  }

  override insert(index: number = this.rows().length, value?: unknown): FieldState {
    return this.editRows((rows) => {
      this.checkIndex(index, rows.length);
      this.env.countRows(this, rows.length + 1);
      const row = this.env.create(this.base.item, this, this.env);
      row.load(copyValue(value), { defaults: true, baseline: true });
      rows.splice(index, 0, row);
      return row;
    });
  }

  override remove(index: number): void {
    this.editRows((rows) => {
      this.checkIndex(index, rows.length - 1);
      rows.splice(index, 1)[0].destroy();
    });
  }

  override move(from: number, to: number): void {
    this.editRows((rows) => {
      for (const index of [from, to]) this.checkIndex(index, rows.length - 1);
      rows.splice(to, 0, ...rows.splice(from, 1));
    });
  }

  override dirty(): boolean {
    return super.dirty() || !sameItems(this.rows(), this.startRows);
  }

  /** @internal */
  override indexOf(row: FieldState): number | undefined {
    return this.positions().get(row);
  }

  /** @internal */
  override blank(cycle: Cycle): boolean {
    return !this.foreign() && !this.submitted(cycle).length;
  }

  /** @internal */
  override adopt(old: FieldState): void {
    super.adopt(old);
    if (!(old instanceof CollectionState)) return;
    const before = old as CollectionState;
    if (!sameItems(before.rows(), before.startRows)) {
      this.setValue(before.shape(before.rows(), (row) => row.startValue()));
    }
    this.rows().forEach((row, index) => before.rows()[index] && row.adopt(before.rows()[index]));
  }

  /** @internal The rows that are part of the value. */
  protected submitted(cycle?: Cycle): readonly FieldState[] {
    if (cycle !== undefined) return this.rows().filter((row) => row.included(cycle));
    return (this.submittedMemo ??= gather(this.env, this.rows, (row) =>
      row.included() ? [row] : NONE,
    ))();
  }

  /** @internal */
  protected compose(raw: boolean): unknown {
    // A row that is left out for being empty would shift the others, so it is null.
    if (raw) return this.shape(this.rows(), (row) => row.rawValue() ?? null);
    return this.shape(this.submitted(), (row) => row.value() ?? null);
  }

  /** @internal */
  protected see(cycle: Cycle): unknown {
    return this.shape(this.submitted(cycle), (row) => (row.absent(cycle) ? null : row.seen(cycle)));
  }

  /** @internal Rows that exist are used again, so that their widgets stay. */
  protected fillRows(values: readonly unknown[], how: Load): readonly FieldState[] {
    const old = this.rows();
    this.env.countRows(this, values.length);
    const rows = Array.from(values, (value, index) => {
      this.env.countRows(this, 0);
      const row = old[index] ?? this.env.create(this.base.item, this, this.env);
      row.load(value, old[index] ? how : { ...how, baseline: true });
      return row;
    });
    for (const row of old.slice(rows.length)) row.destroy();
    this.rows.set(rows);
    if (how.baseline) this.startRows = rows;
    return rows;
  }

  /** @internal Puts what each row gives into a list or an object. */
  protected abstract shape(
    rows: readonly FieldState[],
    part: (row: FieldState) => unknown,
  ): unknown;

  private editRows<T>(write: (rows: FieldState[]) => T): T {
    return this.edit(() => {
      const rows = [...this.rows()];
      const result = write(rows);
      this.engage();
      this.rows.set(rows);
      return result;
    });
  }

  private checkIndex(index: number, last: number): void {
    if (Number.isInteger(index) && index >= 0 && index <= last) return;
    const remedy = last < 0 ? 'It has no rows.' : `Use an index from 0 to ${last}.`;
    throw new RangeError(`${formatPath(this.path())} has no place ${index}. ${remedy}`);
  }
}
