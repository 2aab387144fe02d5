import { NONE, own, type JsonObject, type Path } from '../json/json';
import type { RootModel } from '../models/form-model';
import type { FieldState, Load } from './field-state';
import { GroupState } from './group-state';

/** The top-level group. With `root` in the definition, its value is that of its one field. */
export class RootState extends GroupState<RootModel> {
  override valueField(): FieldState {
    const { rootKey } = this.base;
    return rootKey === undefined ? this : this.member(rootKey)!;
  }

  override pathOf(child: FieldState): Path {
    return this.base.rootKey === undefined ? super.pathOf(child) : NONE;
  }

  override load(value: unknown, how: Load): void {
    const isNew = value === undefined || (value === null && this.base.rootKey === undefined);
    super.load(isNew && this.inDocument() ? undefined : this.wrap(value), how);
    if (how.baseline) this.start = value;
  }

  override patch(value: unknown): void {
    super.patch(this.wrap(value));
  }

  protected override compose(raw: boolean): unknown {
    const { rootKey } = this.base;
    const object = super.compose(raw) as JsonObject;
    return rootKey === undefined ? object : own(object, rootKey);
  }

  private wrap(value: unknown): unknown {
    const { rootKey } = this.base;
    // An app that has no record yet passes null, and expects a new form with its defaults.
    return rootKey === undefined ? (value ?? {}) : { [rootKey]: value };
  }
}
