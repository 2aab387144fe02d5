import { Directive, effect, inject, untracked } from '@angular/core';
import type { ErrorStateMatcher } from '@angular/material/core';
import { MatFormFieldControl } from '@angular/material/form-field';
import { FieldContext } from '@formwright/core';
import { passProps } from '@formwright/core/pack';

/** What Material's own controls have beyond the read-only view that a form field takes of them. */
interface Control {
  required: boolean;
  errorStateMatcher?: ErrorStateMatcher;
  readonly stateChanges: { next(): void };
  updateErrorState?(): void;
}

/**
 * Material's own matcher would follow a host's form directive rather than this form. Providing
 * another would take its token, which brings all of Material's core into the first bundle.
 */
export function matcherOf(context: FieldContext): ErrorStateMatcher {
  return { isErrorState: () => context.error() !== '' };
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
    control.errorStateMatcher = matcherOf(context);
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
