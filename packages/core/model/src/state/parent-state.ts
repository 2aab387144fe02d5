import { NONE } from '../json/json';
import type { FieldModel } from '../models/field-model';
import { FieldState } from './field-state';
import { anyOf, gather } from './gather';
import type { Memo } from './reactivity';

/** A field with others inside, whose errors and changes count as its own. */
export abstract class ParentState<M extends FieldModel = FieldModel> extends FieldState<M> {
  private invalidMemo?: Memo<readonly FieldState[]>;
  private visibleMemo?: Memo<readonly FieldState[]>;
  private pendingMemo?: Memo<boolean>;
  private dirtyMemo?: Memo<boolean>;
  private failingMemo?: Memo<boolean>;

  override visibleChildren(): readonly FieldState[] {
    return (this.visibleMemo ??= this.collect((child) => (child.visible() ? [child] : NONE)))();
  }

  override invalidFields(): readonly FieldState[] {
    if (!this.checked()) return NONE;
    const inside = (this.invalidMemo ??= this.collect((child) => child.invalidFields()))();
    return super.invalidFields().length ? [this, ...inside] : inside;
  }

  override pending(): boolean {
    if (!this.form.model.traits.waits) return false;
    return super.pending() || (this.pendingMemo ??= this.any((child) => child.pending()))();
  }

  override dirty(): boolean {
    this.env.baseline();
    return (this.dirtyMemo ??= this.any((child) => child.dirty()))();
  }

  /** @internal */
  override failing(): boolean {
    if (super.failing()) return true;
    return (
      !this.unfilled() &&
      (this.failingMemo ??= this.any((child) => !child.off() && child.failing()))()
    );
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

  private any(test: (child: FieldState) => boolean): Memo<boolean> {
    return anyOf(this.env, () => this.children(), test);
  }

  private collect<R>(pick: (child: FieldState) => readonly R[]): Memo<readonly R[]> {
    return gather(this.env, () => this.children(), pick);
  }
}
