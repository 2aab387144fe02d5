import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { FieldState } from '@formwright/core/model';
import { FormHost } from '../form/form-host';
import { FwOutlet } from './fw-outlet';

/**
 * Draws the children of a container on the 12-column grid. Containers leave it to this component
 * which of their fields are in the page, and no field depends on being there.
 */
@Component({
  selector: 'fw-fields',
  imports: [FwOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-grid', '[class.fw-inline]': 'of().setting("layout") === "inline"' },
  template: `
    @for (field of fields(); track field.id) {
      <fw-outlet [field]="field" />
    }
  `,
})
export class FwFields {
  readonly of = input.required<FieldState>();

  private readonly placed = inject(FormHost).placed;
  protected readonly fields = computed(() => {
    const placed = this.placed();
    return this.of()
      .children()
      .filter((field) => !placed.includes(field));
  });
}
