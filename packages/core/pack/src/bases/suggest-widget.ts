import { computed, Directive } from '@angular/core';
import type { Choice, ChoiceState } from '@formwright/core/model';
import { InputWidget } from './input-widget';
import { OptionSearch } from './option-search';

/** An option that is offered for free text. */
export interface Suggestion {
  readonly label: string;
  /** What choosing it types. */
  readonly text: string;
}

export function toSuggestions(choices: readonly Choice[]): Suggestion[] {
  return choices.flatMap(({ value, label, disabled, children }) => [
    ...(value === undefined || disabled
      ? []
      : [{ label, text: typeof value === 'object' ? label : String(value) }]),
    ...toSuggestions(children ?? []),
  ]);
}

/** The base of `autocomplete`: free text, with the options that match it as suggestions. */
@Directive()
export abstract class SuggestWidget extends InputWidget<ChoiceState> {
  protected readonly search: OptionSearch<Suggestion> = new OptionSearch(
    this.field,
    computed(() => toSuggestions(this.field.choices())),
  );

  protected override enter(value: unknown): void {
    super.enter(value);
    this.search.set(this.query(typeof value === 'string' ? value : ''));
  }

  /** The part of the text to search for. */
  protected query(text: string): string {
    return text;
  }
}
