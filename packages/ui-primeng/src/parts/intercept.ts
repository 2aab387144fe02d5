import { ElementRef, inject } from '@angular/core';

/** Hears events on the current element before the kit's component does, and so can stop them. */
export function intercept<K extends keyof HTMLElementEventMap>(
  types: readonly K[],
  listener: (event: HTMLElementEventMap[K]) => void,
): void {
  const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  for (const type of types) element.addEventListener(type, listener, { capture: true });
}
