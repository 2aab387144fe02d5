import { ChangeDetectionStrategy, Component, effect, input, isDevMode } from '@angular/core';
import type { ChoiceState } from '@formwright/core/model';
import { FwButton } from './fw-button';

/** Says that options are loading or have failed. It is outside the widget, so every pack has it. */
@Component({
  selector: 'fw-load-status',
  imports: [FwButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-load-status fw-buttons', 'aria-live': 'polite' },
  template: `
    @if (field().loadFailure()) {
      <span class="fw-error">{{ field().message('loadFailed') }}</span>
      <fw-button [label]="field().message('retry')" (pressed)="field().retry(); field().focus()" />
    } @else if (field().loading()) {
      <span class="fw-hint fw-loading">{{ field().message('loading') }}</span>
    }
  `,
})
export class LoadStatus {
  readonly field = input.required<ChoiceState>();

  constructor() {
    effect(() => {
      const failure = this.field().loadFailure();
      if (failure && isDevMode()) console.warn('Formwright: options did not load.', failure.error);
    });
  }
}
