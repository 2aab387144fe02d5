import { Directive, inject } from '@angular/core';
import { FieldContext } from '@formwright/core';
import { intercept } from './intercept';

/** Keeps input from a read-only field. PrimeNG's `readonly` is missing or partial on most components. */
@Directive({ selector: '[fwpLock]' })
export class PrimeLock {
  constructor() {
    const { field } = inject(FieldContext);
    intercept(['click', 'dblclick', 'mousedown', 'touchstart', 'touchmove', 'keydown'], (event) => {
      const leaves = /^(Tab|Escape)$/.test((event as KeyboardEvent).key);
      if (!field.readonly() || leaves) return;
      event.stopPropagation();
      // The browser itself checks a box on a click, and scrolls on a space.
      if (event.type === 'click' || (event as KeyboardEvent).key === ' ') event.preventDefault();
    });
  }
}
