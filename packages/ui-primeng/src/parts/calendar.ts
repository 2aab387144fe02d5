import { afterNextRender, Directive, ElementRef, inject } from '@angular/core';

/** Where focus starts, best first. */
const STARTS = [
  '.p-datepicker-day-selected:not(.p-disabled)',
  '.p-datepicker-today .p-datepicker-day:not(.p-disabled)',
  '.p-datepicker-day:not(.p-disabled)',
  'button',
];

/** Readies an inline `p-datepicker` for use in a popup, which takes focus. */
@Directive({ selector: 'p-datepicker[fwpCalendar]' })
export class PrimeCalendar {
  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterNextRender(() => {
      // The clock's labels are on the elements around its buttons, where they name nothing.
      for (const wrapper of host.querySelectorAll('p-button[aria-label]')) {
        wrapper
          .querySelector('button')
          ?.setAttribute('aria-label', wrapper.getAttribute('aria-label')!);
        wrapper.removeAttribute('aria-label');
      }
      const start = STARTS.map((it) => host.querySelector<HTMLElement>(it)).find(Boolean);
      if (!start) return;
      start.tabIndex = 0;
      start.focus({ preventScroll: true });
    });
  }
}
