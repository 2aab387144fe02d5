import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { FieldContext, FwOutlet } from '@formwright/core';
import type { ControlState } from '@formwright/core/model';
import type { OptionSearch } from '../bases/option-search';
import { injectHelperField } from './helper-field';

/** A text box of the active pack that drives a search. */
@Component({
  selector: 'fw-search-box',
  imports: [FwOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: block; margin-block-end: 0.25rem; }',
  template: `
    <fw-outlet cell class="fw-part" [field]="box" (keydown.enter)="$event.preventDefault()" />
  `,
})
export class FwSearchBox {
  readonly search = input<OptionSearch<{ readonly label: string }>>();

  private readonly owner = inject(FieldContext).field;
  /** @internal */
  protected readonly box: ControlState = injectHelperField(
    this.owner,
    { type: 'text', placeholder: '{{ $context.label }}', autocomplete: 'off' },
    () => ({ label: this.owner.message('search'), value: this.search()?.text() }),
    (text) => this.search()?.set(text as string | null),
  );
}
