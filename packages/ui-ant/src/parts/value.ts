import { DestroyRef, Directive, effect, inject, input, output, untracked } from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';
import { sameValue } from '@formwright/core/model';

/**
 * Binds a kit's value accessor without a form control. Through a control, some components report
 * a touch on opening, or forget their disabled options when the control is enabled.
 */
@Directive({ selector: '[fwAntValue]' })
export class AntValue<T> {
  readonly fwAntValue = input.required<T>();
  /** Whether a value that came from the component is written back to it. */
  readonly fwAntEcho = input(true);
  readonly fwAntValueChange = output<T>();
  readonly fwAntTouch = output<void>();

  constructor() {
    const [accessor] = inject(NG_VALUE_ACCESSOR, { self: true });
    // The kit reports a touch late, and also when it is taken off the page.
    const life = inject(DestroyRef);
    let reported: T | undefined;
    effect(() => {
      const value = this.fwAntValue();
      untracked(() => {
        if (this.fwAntEcho() || !sameValue(value, reported)) accessor.writeValue(value);
        reported = undefined;
        // Not sooner: a slider reports its minimum as a change while it starts.
        accessor.registerOnChange((next: T) => this.fwAntValueChange.emit((reported = next)));
        accessor.registerOnTouched(() => life.destroyed || this.fwAntTouch.emit());
      });
    });
  }
}
