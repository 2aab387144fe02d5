import type { Signal } from '@angular/core';
import { NONE } from '../json/json';
import type { FieldModel } from '../models/field-model';
import { FieldState } from './field-state';
import { gather } from './gather';

/** A field with others inside, whose errors and changes count as its own. */
export abstract class ParentState<M extends FieldModel = FieldModel> extends FieldState<M> {
  private invalidMemo?: Signal<readonly FieldState[]>;
  private pendingMemo?: Signal<readonly FieldState[]>;
  private dirtyMemo?: Signal<readonly FieldState[]>;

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
  protected collect<R>(pick: (child: FieldState) => readonly R[]): Signal<readonly R[]> {
    return gather(() => this.children(), pick);
  }
}
