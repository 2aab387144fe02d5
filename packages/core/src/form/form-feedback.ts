import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Form } from '@formwright/core/model';
import { FwFocusTarget } from '../widgets/fw-focus-target';

/** The form's own errors, and how the last submission ended. */
@Component({
  selector: 'fw-form-feedback',
  imports: [FwFocusTarget],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div role="alert" class="fw-feedback fw-failure" [fwFocusTarget]="form().root">
      @for (message of failures(); track $index) {
        <p>{{ message }}</p>
      }
    </div>
    <div role="status" class="fw-feedback fw-success">
      @if (!failed() && form().submitMessage(); as message) {
        <p>{{ message }}</p>
      }
    </div>
  `,
})
export class FormFeedback {
  readonly form = input.required<Form>();

  protected readonly failed = computed(() => this.form().submitResult()?.status === 'failed');
  protected readonly failures = computed(() => [
    ...(this.failed() ? [this.form().submitMessage()] : []),
    ...this.form()
      .root.shownErrors()
      .map((error) => error.message),
  ]);
}
