import { Directive, inject } from '@angular/core';
import { FieldContext } from '@formwright/core';
import { capture } from './capture';

/** Gives a kit's component the read-only state that it lacks: it takes focus, but no input. */
@Directive({ selector: '[fwAntLock]', host: { '[class.fwa-locked]': 'field.readonly()' } })
export class AntLock {
  protected readonly field = inject(FieldContext).field;

  constructor() {
    capture('mousedown', (event) => this.refuse(event, false));
    capture('click', (event) => this.refuse(event, true));
    capture('keydown', (event) => {
      if (event.key !== 'Escape') this.refuse(event, /^( |Arrow\w+)$/.test(event.key));
    });
  }

  private refuse(event: Event, cancel: boolean): void {
    if (!this.field.readonly()) return;
    event.stopImmediatePropagation();
    if (cancel) event.preventDefault();
  }
}
