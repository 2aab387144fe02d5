import { isList, NONE, own, type JsonObject, type Path } from '../json/json';
import type { FieldState, Load } from './field-state';
import { GroupState, type Entry } from './group-state';
import type { Cycle, Reading } from './read-field';

/** A key for a place after those of the fields, which is like no field's key. */
const further = (index: number): string => `\0${index}`;

/** A group whose value is a list, with a place for each field in order. */
export class TupleState extends GroupState {
  override child(step: string | number): FieldState | undefined {
    const { members, rest } = this.content;
    return members[Number(step)] ?? rest?.child(Number(step) - members.length);
  }

  override pathOf(child: FieldState): Path {
    const index = this.content.members.indexOf(child);
    return index < 0 ? this.path() : [...this.path(), index];
  }

  override rowsBefore(): number {
    return this.content.members.length;
  }

  override read(reading: Reading, at: number): unknown {
    const index = reading.keys[at];
    if (typeof index !== 'number') return super.read(reading, at);
    const keys = reading.keys.map((key, step) => (step === at ? this.keyAt(index) : key));
    return super.read({ ...reading, keys }, at);
  }

  override patch(value: unknown): void {
    this.load(value, { defaults: true });
  }

  protected override fits(value: unknown): boolean {
    return isList(value);
  }

  protected override fill(value: unknown, how: Load): void {
    const entries = isList(value) && value.map((item, index) => [this.keyAt(index), item]);
    super.fill(entries ? Object.fromEntries(entries) : undefined, how);
  }

  protected override restValue(entries: readonly Entry[]): unknown {
    return entries.map(([, item]) => item);
  }

  protected override entriesOf(rest: unknown): readonly Entry[] {
    return isList(rest)
      ? rest.map((item, index) => [further(this.rowsBefore() + index), item])
      : NONE;
  }

  protected override compose(raw: boolean): unknown {
    return this.toList(super.compose(raw) as JsonObject);
  }

  protected override see(cycle: Cycle): unknown {
    return this.toList(super.see(cycle) as JsonObject);
  }

  private keyAt(index: number): string {
    return this.content.members[index]?.base.key ?? further(index);
  }

  /** A field that is left out ends the list, or is `null` if more follows. */
  private toList(object: JsonObject): unknown[] {
    const list: unknown[] = [];
    for (let left = Object.keys(object).length; left > 0;) {
      const item = own(object, this.keyAt(list.length));
      list.push(item ?? null);
      if (item !== undefined) left--;
    }
    return list;
  }
}
