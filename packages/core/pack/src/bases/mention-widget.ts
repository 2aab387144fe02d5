import { computed, Directive, ElementRef, inject, signal, type Signal } from '@angular/core';
import { SuggestWidget, type Suggestion } from './suggest-widget';

/** The base of `mention`: a text area in which `@` opens a list of the options. */
@Directive({
  host: {
    '(keydown)': 'navigate($event)',
    '(click)': 'word.set(undefined)',
    '(focusout)': 'word.set(undefined)',
  },
})
export abstract class MentionWidget extends SuggestWidget {
  /** The `@word` before the caret, while the user is typing one. */
  protected readonly word = signal<{ readonly from: number; readonly to: number } | undefined>(
    undefined,
  );
  protected readonly activeIndex = signal(0);
  /** What the list shows. It is empty while the list is closed. */
  protected readonly offered: Signal<readonly Suggestion[]> = computed(() =>
    this.word() ? this.search.page() : [],
  );
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  /** For `aria-activedescendant`, and the `id` of each entry. */
  protected optionId(index: number = this.activeIndex()): string | null {
    return this.offered()[index] ? `${this.ids.control}-option-${index}` : null;
  }

  protected choose({ text }: Suggestion): void {
    const word = this.word();
    if (!word) return;
    const box = this.box();
    box.setRangeText(`@${text} `, word.from, word.to, 'end');
    box.dispatchEvent(new Event('input', { bubbles: true }));
    box.focus();
  }

  protected override query(text: string): string {
    const to = this.box().selectionStart;
    const typed = /(?:^|[^\w@])@([^\s@]{0,50})$/.exec(text.slice(Math.max(0, to - 60), to))?.[1];
    this.word.set(typed === undefined ? undefined : { from: to - typed.length - 1, to });
    this.activeIndex.set(0);
    return typed ?? '';
  }

  protected navigate(event: KeyboardEvent): void {
    const { length } = this.offered();
    if (!length || event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: length - 1 }[event.key];
    if (step !== undefined) {
      this.activeIndex.update((index) => (index + step) % length);
      this.element.ownerDocument
        .getElementById(this.optionId()!)
        ?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter') this.choose(this.offered()[this.activeIndex()]);
    else if (/^(Escape|ArrowLeft|ArrowRight|Home|End)$/.test(event.key)) this.word.set(undefined);
    if (step !== undefined || /^(Enter|Escape)$/.test(event.key)) event.preventDefault();
  }

  private box(): HTMLTextAreaElement {
    return this.element.querySelector('textarea')!;
  }
}
