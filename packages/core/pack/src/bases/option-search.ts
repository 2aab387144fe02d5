import { computed, DestroyRef, inject, signal, type Signal } from '@angular/core';
import type { ChoiceState } from '@formwright/core/model';

/** From this many options on, a list can be searched. */
const LONG = 25;
/** How many options are drawn at once where the kit has no virtual scrolling. */
const PAGE = 100;

function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();
}

/** Narrows a field's options by typed text: on the server if its `params` ask for `$search`. */
export class OptionSearch<O extends { readonly label: string }> {
  private readonly typed = signal('');
  readonly text: Signal<string> = this.typed.asReadonly();
  /** Whether to offer a search box at all. */
  readonly offered: Signal<boolean> = computed(
    () => this.field.searches() || this.all().length >= LONG,
  );
  private readonly folded = computed(() => this.all().map((option) => fold(option.label)));
  /** Every match. Case and accents are ignored. */
  readonly matches: Signal<readonly O[]> = computed(() => {
    const text = fold(this.typed().trim());
    if (!text || this.field.searches()) return this.all();
    const folded = this.folded();
    return this.all().filter((_, index) => folded[index].includes(text));
  });
  /** The first matches: few enough to draw without lag. */
  readonly page: Signal<readonly O[]> = computed(() => this.matches().slice(0, PAGE));
  /** Says that there are no matches, or more than `page` holds; otherwise `''`. */
  readonly remark: Signal<string> = computed(() => {
    const { length } = this.matches();
    if (length > PAGE) return this.field.message('moreOptions');
    return length || this.field.loading() ? '' : this.field.message('noOptions');
  });

  /** Needs an injection context. */
  constructor(
    private readonly field: ChoiceState,
    private readonly all: () => readonly O[],
  ) {
    inject(DestroyRef).onDestroy(() => this.typed() && this.set(''));
  }

  set(text: string | null | undefined): void {
    this.typed.set(text ?? '');
    this.field.search(text ?? '');
  }
}
