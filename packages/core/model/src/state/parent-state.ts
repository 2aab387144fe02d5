import { NONE } from '../json/json';
import type { FieldModel } from '../models/field-model';
import { FieldState } from './field-state';
import { gather } from './gather';
import type { Memo } from './reactivity';

/** A field with others inside, whose errors and changes count as its own. */
export abstract class ParentState<M extends FieldModel = FieldModel> extends FieldState<M> {
  private invalidMemo?: Memo<readonly FieldState[]>;
  private pendingMemo?: Memo<readonly FieldState[]>;
  private dirtyMemo?: Memo<readonly FieldState[]>;

  override invalidFields(): readonly FieldState[] {
    if (!this.checked()) return NONE;
    const inside = (this.invalidMemo ??= this.collect((child) => child.invalidFields()))();
    return super.invalidFields().length ? [this, ...inside] : inside;
  }

  override pending(): boolean {
    this.pendingMemo ??= this.collect((child) => (child.pending() ? [child] : NONE));
    return super.pending() || this.pendingMemo().length > 0;
  }

  override dirty(): boolean {
    this.env.baseline();
    this.dirtyMemo ??= this.collect((child) => (child.dirty() ? [child] : NONE));
    return this.dirtyMemo().length > 0;
  }

  /** @internal */
  override destroy(): void {
    super.destroy();
    for (const child of this.built()) child.destroy();
  }

  /** @internal Every child that exists, also one that is only remembered. */
  protected built(): readonly FieldState[] {
    return this.children();
  }

  /** @internal */
  protected collect<R>(pick: (child: FieldState) => readonly R[]): Memo<readonly R[]> {
    return gather(this.env, () => this.children(), pick);
  }
}
