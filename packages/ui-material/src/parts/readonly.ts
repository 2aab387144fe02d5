import { afterRenderEffect, Directive, ElementRef, inject } from '@angular/core';
import { FieldContext } from '@formwright/core';

/** Material's toggles have no read-only state, and keep a refused click in their native input. */
@Directive({ selector: '[fwMaterialReadonly]' })
export class MaterialReadonly {
  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const { field } = inject(FieldContext);
    const refuse = (event: Event): void => {
      if (!field.readonly()) return;
      event.preventDefault();
      event.stopPropagation();
    };
    element.addEventListener('click', refuse, { capture: true });
    afterRenderEffect(() => {
      const readonly = field.readonly() ? 'true' : null;
      const whole = element.matches('[role=radiogroup], [role=listbox]');
      for (const it of whole
        ? [element]
        : element.querySelectorAll('[type=checkbox], [role=switch]'))
        it.ariaReadOnly = readonly;
    });
  }
}
