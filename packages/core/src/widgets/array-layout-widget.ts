import {
  afterNextRender,
  computed,
  Directive,
  DOCUMENT,
  effect,
  inject,
  Injector,
  untracked,
  type Signal,
} from '@angular/core';
import type { CollectionState, FieldState } from '@formwright/core/model';
import { Widget } from './widget';

/** The base of a widget for an array or a map. Track its `rows` by identity. */
@Directive()
export abstract class ArrayLayoutWidget<
  S extends CollectionState = CollectionState,
> extends Widget<S> {
  constructor() {
    super();
    const document = inject(DOCUMENT);
    const injector = inject(Injector);
    // A browser drops focus from an element that is moved in the page.
    effect(() => {
      this.rows();
      const focused = document.activeElement as HTMLElement | null;
      if (!focused || focused === document.body) return;
      const restore = (): void => {
        if (focused.isConnected && document.activeElement === document.body) focused.focus();
      };
      untracked(() => afterNextRender(restore, { injector }));
    });
  }

  /** The rows that are visible. */
  protected readonly rows: Signal<readonly FieldState[]> = computed(() =>
    this.field.children().filter((row) => row.visible()),
  );

  /** Adds a row at the end, if the limits allow it, and focuses it. */
  protected add(): void {
    this.form.runAction('addRow', this.field);
  }

  /** Removes a row, if the limits allow it, and focuses its neighbour. */
  protected remove(row: FieldState): void {
    this.form.runAction('removeRow', row);
  }

  /** Moves a row between two positions in `rows`, as the CDK's drop event gives them. */
  protected drop(moved: { readonly previousIndex: number; readonly currentIndex: number }): void {
    const [from, to] = [moved.previousIndex, moved.currentIndex].map((index) =>
      this.field.children().indexOf(this.rows()[index]),
    );
    if (this.field.editable() && from >= 0 && to >= 0) this.field.move(from, to);
  }
}
