import { Directive, effect, inject, input } from '@angular/core';
import { MatOption } from '@angular/material/core';

/** Binds the states of a `mat-option` that only a `mat-select` around it would set. */
@Directive({ selector: 'mat-option[fwSelected], mat-option[fwActive]' })
export class MaterialOptionState {
  readonly fwSelected = input(false);
  readonly fwActive = input<boolean>();

  constructor() {
    const option = inject(MatOption);
    effect(() => option[this.fwSelected() ? 'select' : 'deselect'](false));
    effect(() => {
      const active = this.fwActive();
      if (active !== undefined) option[active ? 'setActiveStyles' : 'setInactiveStyles']();
    });
  }
}
