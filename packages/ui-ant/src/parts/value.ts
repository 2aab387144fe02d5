import { DestroyRef, Directive, effect, inject, input, output, untracked } from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';

/**
 * Binds a kit's value accessor without a form control. Through a control, some components report
 * a touch on opening, or forget their disabled options when the control is enabled.
 */
@Directive({ selector: '[fwAntValue]' })
export class AntValue<T> {
  readonly fwAntValue = input.required<T>();
  readonly fwAntValueChange = output<T>();
  readonly fwAntTouch = output<void>();

  constructor() {
    const [accessor] = inject(NG_VALUE_ACCESSOR, { self: true });
    // The kit reports a touch late, and also when it is taken off the page.
    const life = inject(DestroyRef);
    effect(() => {
      const value = this.fwAntValue();
      untracked(() => {
        accessor.writeValue(value);
        // Not sooner: a slider reports its minimum as a change while it starts.
        accessor.registerOnChange((next: T) => this.fwAntValueChange.emit(next));
        accessor.registerOnTouched(() => life.destroyed || this.fwAntTouch.emit());
      });
    });
  }
}
