import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { FwIcon } from '@formwright/core';
import type { FieldState } from '@formwright/core/model';

/** Marks a tab, a step or a closed section while an error is showing inside it. */
@Component({
  selector: 'fw-error-mark',
  imports: [FwIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles:
    ':host, span { display: inline-flex; vertical-align: middle; } span { margin-inline-start: 0.25rem; }',
  template: `
    @if (marked()) {
      <span class="fw-error" role="img" [attr.aria-label]="field().message('hasErrors')"
        ><fw-icon name="error"
      /></span>
    }
  `,
})
export class FwErrorMark {
  readonly field = input.required<FieldState>();

  /** @internal */
  protected readonly marked = computed(() =>
    this.field()
      .invalidFields()
      .some((invalid) => invalid.shownErrors().length > 0),
  );
}
