import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  type Signal,
} from '@angular/core';
import type { FieldState } from '@formwright/core/model';
import { FormHost } from '../form/form-host';
import { FieldWindow, type Slot } from '../window/field-window';
import { FwSlots } from '../window/fw-slots';
import { FwOutlet, isDrawn } from './fw-outlet';

/**
 * Draws the children of a container on the 12-column grid. In a large form, only those near the
 * screen are in the page.
 */
@Component({
  selector: 'fw-fields',
  imports: [FwSlots, FwOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-grid', '[class.fw-inline]': 'of().setting("layout") === "inline"' },
  template: `
    <ng-container *fwSlots="let slot of slots()">
      @if ('height' in slot) {
        <div class="fw-gap" [style.height.px]="slot.height"></div>
      } @else {
        <fw-outlet [field]="slot" />
      }
    </ng-container>
  `,
})
export class FwFields {
  readonly of = input.required<FieldState>();

  private readonly placed = inject(FormHost).placed;
  /** @internal */
  protected readonly slots: Signal<readonly Slot[]> = new FieldWindow({
    of: this.of,
    all: computed(() => this.unplaced(this.of().children())),
    shown: computed(() => this.unplaced(this.of().visibleChildren()).filter(isDrawn)),
  }).slots;

  private unplaced(fields: readonly FieldState[]): readonly FieldState[] {
    const placed = this.placed();
    return placed.length ? fields.filter((field) => !placed.includes(field)) : fields;
  }
}
