import {
  computed,
  Directive,
  effect,
  inject,
  input,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import type { Suggestion } from '@formwright/core/pack';
import { AutoComplete } from 'primeng/autocomplete';

/**
 * Shows a `p-autocomplete`'s list while the user is typing and there is something to offer. Its
 * own `typeahead` waits for exactly one answer to each search, which options do not give.
 */
@Directive({
  selector: 'p-autocomplete[fwpSuggestions]',
  exportAs: 'fwpSuggestions',
  host: {
    '(input)': 'open()',
    '(keydown.arrowdown)': 'open()',
    '(keydown.escape)': 'wanted.set(false)',
  },
})
export class PrimeSuggestions {
  readonly offered = input.required<readonly Suggestion[]>({ alias: 'fwpSuggestions' });

  private readonly labels = computed(
    () => new Map(this.offered().map((it) => [it.text, it.label])),
  );
  /** Plain texts: the kit would put an object's label into the box, in place of its text. */
  readonly texts: Signal<string[]> = computed(() => [...this.labels().keys()]);

  protected readonly wanted = signal(false, { equal: () => false });
  private readonly kit = inject(AutoComplete);

  constructor() {
    const { kit } = this;
    kit.onSelect.subscribe(() => this.wanted.set(false));
    kit.onBlur.subscribe(() => this.wanted.set(false));
    // The button of the `dropdown` prop starts a search, and waits for it.
    kit.completeMethod.subscribe(() => ((kit.loading = false), this.open()));
    effect(() => {
      const shown = this.wanted() && this.texts().length > 0;
      untracked(() => (shown ? kit.show() : kit.overlayVisible && kit.hide()));
    });
  }

  label(text: string): string | undefined {
    return this.labels().get(text);
  }

  protected open(): void {
    this.kit.focusedOptionIndex.set(-1);
    this.wanted.set(true);
  }
}
