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
import { FieldWindow, isGap, type Gap, type Slot } from '../window/field-window';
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
    this.field.visibleChildren(),
  );
  private readonly window = new FieldWindow({
    of: () => this.field,
    all: this.rows,
    shown: this.rows,
    rows: '.fw-rows, tbody',
  });
  private slotted = false;
  /**
   * `rows` for a list that may be long: in a large form, gaps stand for those far from the screen.
   * Draw one element for each with `*fwSlots`, as the only children of a `<tbody>` or an element of the class
   * `fw-rows`. A gap's element needs its `height` and the class `fw-gap`.
   */
  protected readonly slots: Signal<readonly Slot[]> = computed(() => {
    this.slotted = true;
    return this.window.slots();
  });
  /** Whether what is off screen may be left out now. */
  protected readonly partial: Signal<boolean> = computed(
    () => this.window.partial() && !this.window.searching(),
  );

  protected isGap(slot: Slot): slot is Gap {
    return isGap(slot);
  }

  /** Adds a row at the end, if the limits allow it, and focuses it. */
  protected add(): void {
    this.form.runAction('addRow', this.field);
  }

  /** Removes a row, if the limits allow it, and focuses its neighbour. */
  protected remove(row: FieldState): void {
    this.form.runAction('removeRow', row);
  }

  /** Moves a row between two positions among those that are drawn, as the CDK's drop event gives them. */
  protected drop(moved: { readonly previousIndex: number; readonly currentIndex: number }): void {
    const drawn = this.slotted ? this.slots().filter((slot) => !isGap(slot)) : this.rows();
    const [from, to] = [moved.previousIndex, moved.currentIndex].map((index) =>
      this.field.children().indexOf(drawn[index] as FieldState),
    );
    if (this.field.editable() && from >= 0 && to >= 0) this.field.move(from, to);
  }
}
