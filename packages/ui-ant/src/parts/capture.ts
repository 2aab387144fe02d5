import { DestroyRef, Directive, ElementRef, inject, output } from '@angular/core';
import { FieldContext } from '@formwright/core';

/**
 * Hears an event inside the current element before the kit does, which a template's listener
 * cannot. Call it in an injection context.
 */
export function capture<K extends keyof HTMLElementEventMap>(
  type: K,
  listener: (event: HTMLElementEventMap[K]) => void,
): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  host.addEventListener(type, listener, true);
  inject(DestroyRef).onDestroy(() => host.removeEventListener(type, listener, true));
}

/** Gives a key to the widget before the kit's component on this element acts on it. */
@Directive({ selector: '[fwAntKey]' })
export class AntKey {
  readonly fwAntKey = output<KeyboardEvent>();

  constructor() {
    const { field } = inject(FieldContext);
    capture('keydown', (event) => {
      if (!event.isComposing && !field.readonly() && !field.disabled()) this.fwAntKey.emit(event);
    });
  }
}

/** Lets Enter and Space press an element that the kit marks as a button but only lets one click. */
export function pressByKey(event: KeyboardEvent, selector: string): void {
  const target = event.target as HTMLElement;
  if ((event.key !== 'Enter' && event.key !== ' ') || !target.matches(selector)) return;
  event.preventDefault();
  target.click();
}
