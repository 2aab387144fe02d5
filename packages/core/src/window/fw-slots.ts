import {
  Directive,
  inject,
  input,
  TemplateRef,
  ViewContainerRef,
  type OnChanges,
  type ViewRef,
} from '@angular/core';
import type { Slot } from './field-window';

/**
 * Draws its template for each slot. Unlike `@for`, it never moves what stays in order, which would take away its focus.
 *
 * @example
 * ```html
 * <ng-container *fwSlots="let row of slots()">...</ng-container>
 * ```
 */
@Directive({ selector: '[fwSlots][fwSlotsOf]' })
export class FwSlots implements OnChanges {
  readonly fwSlotsOf = input.required<readonly Slot[]>();

  private readonly place = inject(ViewContainerRef);
  private readonly template = inject<TemplateRef<{ $implicit: Slot }>>(TemplateRef);
  private readonly views = new Map<Slot, ViewRef>();

  static ngTemplateContextGuard(_: FwSlots, context: unknown): context is { $implicit: Slot } {
    return true;
  }

  ngOnChanges(): void {
    const { place, views } = this;
    const wanted = new Set(this.fwSlotsOf());
    for (const [slot, view] of views) {
      if (!wanted.has(slot) && views.delete(slot)) view.destroy();
    }
    this.fwSlotsOf().forEach((slot, index) => {
      const view = views.get(slot);
      if (!view)
        views.set(slot, place.createEmbeddedView(this.template, { $implicit: slot }, index));
      else if (place.get(index) !== view) place.move(view, index);
    });
  }
}
