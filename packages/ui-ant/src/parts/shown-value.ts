import { afterRenderEffect, Directive, ElementRef, inject, input } from '@angular/core';
import { setAttributes } from './mend';

/**
 * Tells screen readers the value of a dropdown. The kit shows it beside the text box, which
 * itself stays empty, so it becomes the box's placeholder, which is not drawn.
 */
@Directive({ selector: '[fwAntShown]' })
export class AntShown {
  readonly fwAntShown = input.required<string>();

  constructor() {
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    afterRenderEffect(() =>
      setAttributes(host.querySelector('input'), { placeholder: this.fwAntShown() || null }),
    );
  }
}
