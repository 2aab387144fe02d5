import { Directive, effect, inject, untracked } from '@angular/core';
import { MatFormFieldControl } from '@angular/material/form-field';
import { FieldContext } from '@formwright/core';
import { passProps } from '@formwright/core/pack';

/** What Material's own controls have beyond the read-only view that a form field takes of them. */
interface Control {
  required: boolean;
  readonly stateChanges: { next(): void };
  updateErrorState?(): void;
}

/**
 * Tells the control of a `mat-form-field` whether it is required and invalid. Binding `required`
 * would add Angular's validator, which reports each change of the rule as an edit.
 */
@Directive({ selector: '[fwMaterialControl]' })
export class MaterialControl {
  constructor() {
    const control = inject(MatFormFieldControl, { self: true }) as unknown as Control;
    const context = inject(FieldContext);
    if ('disabledInteractive' in control)
      passProps(() => control, { inputs: { disabledInteractive: 'disabledInteractive' } });
    effect(() => {
      control.required = context.field.required();
      context.error();
      untracked(() => {
        control.updateErrorState?.();
        control.stateChanges.next();
      });
    });
  }
}
