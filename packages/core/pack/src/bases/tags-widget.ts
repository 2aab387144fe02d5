import { computed, Directive, type Signal } from '@angular/core';
import { ControlWidget } from '@formwright/core';
import type { ChoiceState } from '@formwright/core/model';
import { OptionSearch } from './option-search';
import { toSuggestions, type Suggestion } from './suggest-widget';

/** The base of `tags`: a list of free texts, with the options as suggestions. */
@Directive()
export abstract class TagsWidget extends ControlWidget<string[], ChoiceState> {
  protected readonly tags: Signal<string[]> = computed(() => this.toControl(this.field.shown()));
  protected readonly search: OptionSearch<Suggestion> = new OptionSearch(
    this.field,
    computed(() =>
      toSuggestions(this.field.choices()).filter((it) => !this.tags().includes(it.text)),
    ),
  );

  /** Adds what is in the text box, and empties it. Call it on Enter, and on blur too. */
  protected add(box: HTMLInputElement, text: string = box.value): void {
    if (text.trim()) this.enter(this.fromControl([...this.tags(), text]));
    box.value = '';
    this.search.set('');
  }

  protected remove(tag: string): void {
    this.enter(this.tags().filter((it) => it !== tag));
    this.field.focus();
  }

  protected override toControl(value: unknown): string[] {
    return [value ?? []].flat().map(String);
  }

  protected override fromControl(tags: string[] | null): unknown {
    return [...new Set((tags ?? []).map((tag) => tag.trim()).filter(Boolean))];
  }
}
