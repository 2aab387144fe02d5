import { Directive } from '@angular/core';
import { intercept } from './intercept';

/** In right-to-left text, gives a sideways arrow the `code` of the other, which the kit goes by. */
export function mirror(event: KeyboardEvent): void {
  const value = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[event.key];
  if (value && getComputedStyle(event.target as Element).direction === 'rtl')
    Object.defineProperty(event, 'code', { value, configurable: true });
}

/** Makes the arrow keys of a component follow the direction in which it is drawn. */
@Directive({ selector: '[fwpMirror]' })
export class PrimeMirror {
  constructor() {
    intercept(['keydown'], mirror);
  }
}
