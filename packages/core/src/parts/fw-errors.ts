import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { FieldState } from '@formwright/core/model';

/** The first shown error of a field, in a region that screen readers announce. */
@Component({
  selector: 'fw-errors',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-errors', 'aria-live': 'polite', '[id]': 'field().id + "-error"' },
  template: `
    @if (field().shownErrors().at(0); as error) {
      <span class="fw-error" [class]="field().model.classes.error">{{ error.message }}</span>
    }
  `,
})
export class FwErrors {
  readonly field = input.required<FieldState>();
}
