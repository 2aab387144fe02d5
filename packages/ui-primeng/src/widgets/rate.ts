import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwAria, FwShell } from '@formwright/core';
import { FwClear, FwProps, ScaleWidget } from '@formwright/core/pack';
import { Rating } from 'primeng/rating';
import { intercept } from '../parts/intercept';
import { PrimeLock } from '../parts/lock';
import { FORM_WORDS } from '../parts/words';

@Component({
  selector: 'fw-primeng-rate',
  imports: [FwAria, FwClear, FwProps, FwShell, PrimeLock, Rating, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [FORM_WORDS],
  template: `
    <fw-shell kind="multiple">
      <div class="fwp-options">
        <p-rating
          #kit
          fwAria
          fwpLock
          role="radiogroup"
          [fwProps]="kit"
          [autofocus]="false"
          [stars]="max() > 100 ? 100 : max()"
          [readonly]="field.readonly()"
          [attr.aria-readonly]="field.readonly() || null"
          [formControl]="control"
        />
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class PrimeRate extends ScaleWidget {
  constructor() {
    super();
    // An arrow key reaches the kit as a click and as a change, and it would empty the field between.
    intercept(['click', 'change'], (event) => {
      const radio = event.target as HTMLInputElement;
      if (radio.type !== 'radio' || this.field.readonly()) return;
      event.stopPropagation();
      const radios = [...radio.closest('p-rating')!.querySelectorAll('input')];
      if (event.type === 'change') this.enter(radios.indexOf(radio) + 1);
    });
  }

  /** The kit reports a touch on every choice. */
  protected override touch(): void {}
}
