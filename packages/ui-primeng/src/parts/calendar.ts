import { afterNextRender, Directive, ElementRef, inject } from '@angular/core';

/** Where focus starts, best first. */
const STARTS = [
  '.p-datepicker-day-selected:not(.p-disabled)',
  '.p-datepicker-today .p-datepicker-day:not(.p-disabled)',
  '.p-datepicker-day:not(.p-disabled)',
  'button',
];
/** How many frames the kit may take to show its panel. */
const PATIENCE = 30;

/** Readies an inline `p-datepicker` for use in a popup, which takes focus. */
@Directive({ selector: 'p-datepicker[fwpCalendar]' })
export class PrimeCalendar {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    afterNextRender(() => this.enter(PATIENCE));
  }

  private enter(frames: number): void {
    const start = STARTS.map((it) => this.host.querySelector<HTMLElement>(it)).find(Boolean);
    if (!start?.offsetParent) {
      if (frames > 0) requestAnimationFrame(() => this.enter(frames - 1));
      return;
    }
    // The clock's labels are on the elements around its buttons, where they name nothing.
    for (const wrapper of this.host.querySelectorAll('p-button[aria-label]')) {
      wrapper
        .querySelector('button')
        ?.setAttribute('aria-label', wrapper.getAttribute('aria-label')!);
      wrapper.removeAttribute('aria-label');
    }
    start.tabIndex = 0;
    start.focus({ preventScroll: true });
  }
}
