import { unchanging } from '../expression/functions';
import { isList, NONE, type Path } from '../json/json';
import type { ArrayModel } from '../models/collection-models';
import { GroupModel } from '../models/group-model';
import { CollectionState } from './collection-state';
import type { FieldState, Load } from './field-state';
import { gather } from './gather';
import { beyond, enter, type Cycle, type Reading } from './read-field';
import type { Memo } from './reactivity';

const MOST_COLUMNS = 100;

/** A field whose value is a list of rows. */
export class ArrayState<M extends ArrayModel = ArrayModel> extends CollectionState<M> {
  private valuesMemo?: Memo<readonly unknown[]>;
  private columns?: Map<string, Memo<unknown>>;

  /** @internal */
  override emptyValue(): unknown {
    return [];
  }

  /** @internal */
  override seen(cycle: Cycle): unknown {
    return this.setting('empty') === 'keep' && !this.engaged() ? null : super.seen(cycle);
  }

  /** @internal */
  override child(step: string | number): FieldState | undefined {
    return /^\d+$/.test(String(step)) ? this.children()[Number(step)] : undefined;
  }

  /** @internal */
  override pathOf(row: FieldState): Path {
    const before = this.base.rest ? this.enclosing()!.rowsBefore() : 0;
    return [...this.path(), before + (this.indexOf(row) ?? this.children().length)];
  }

  /** @internal */
  override read(reading: Reading, at: number): unknown {
    const { keys, use, cycle } = reading;
    if (at >= keys.length) return use === 'count' ? this.submitted(cycle) : super.read(reading, at);
    const key = keys[at];
    const rows = this.submitted(cycle);
    if (typeof key === 'number' && rows[key]) return enter(rows[key], reading, at + 1);
    if (typeof key !== 'string') return beyond(null, reading, at + 1);

    const { item } = this.base;
    const counts = key === 'length' && !(item instanceof GroupModel && item.members.has(key));
    if (counts) return beyond(rows.length, reading, at + 1);
    return this.column(reading, at);
  }

  /** Remembered, or a column that every row reads would cost the square of the rows. */
  private column(reading: Reading, at: number): unknown {
    const collect = (): unknown => {
      const column = this.submitted(reading.cycle).map((row) => enter(row, reading, at));
      return reading.use === 'valid' ? column.every(Boolean) : unchanging(column);
    };
    const name = JSON.stringify([reading.use, reading.cycle, reading.keys.slice(at)]);
    const columns = (this.columns ??= new Map<string, Memo<unknown>>());
    // Keys that come from data could name any number of columns.
    if (!columns.has(name) && columns.size < MOST_COLUMNS)
      columns.set(name, this.env.memo(collect));
    return (columns.get(name) ?? collect)();
  }

  /** @internal */
  protected override compose(raw: boolean): unknown {
    if (raw || this.env.server) return super.compose(raw);
    const part = (row: FieldState): readonly unknown[] =>
      row.included() ? [row.value() ?? null] : NONE;
    return (this.valuesMemo ??= gather(this.env, () => this.children(), part))();
  }

  /** @internal */
  protected fits(value: unknown): boolean {
    return isList(value);
  }

  /** @internal */
  protected fill(value: unknown, how: Load): void {
    this.fillRows(isList(value) ? value : NONE, how);
  }

  /** @internal */
  protected shape(rows: readonly FieldState[], part: (row: FieldState) => unknown): unknown {
    return rows.map(part);
  }
}
