import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwOutlet, FwShell } from '@formwright/core';
import type { ControlState } from '@formwright/core/model';
import { PairWidget } from '../bases/pair-widget';
import { injectHelperField } from '../parts/helper-field';
import { SPARE_PROPS } from '../parts/props-ledger';
import type { Half } from '../text/pair';

/** A `datetime` or a `date-range`, made of the pack's own date and time fields. */
@Component({
  selector: 'fw-pair',
  imports: [FwAria, FwOutlet, FwShell],
  providers: [{ provide: SPARE_PROPS, useFactory: () => new Set() }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: 'div { display: flex; flex-wrap: wrap; gap: 0.5rem; } fw-outlet { flex: 1 1 9.5rem; }',
  template: `
    <fw-shell kind="multiple">
      <div fwAria role="group">
        @for (part of parts; track part.id) {
          <fw-outlet cell class="fw-part" [field]="part" />
        }
      </div>
    </fw-shell>
  `,
})
export class SharedPairWidget extends PairWidget {
  protected readonly parts: readonly ControlState[] = [0, 1].map((index) => {
    const isTime = index === 1 && this.field.model.type === 'datetime';
    const { props } = this.field.model;
    return injectHelperField(
      this.field,
      isTime
        ? { type: 'time', props }
        : { type: 'date', props, min: this.bound('min'), max: this.bound('max') },
      () => ({
        label: this.halfLabel(index),
        value: this.halves()[index],
        error: this.context.error(),
      }),
      (half) => this.setHalf(index, half as Half),
    );
  });
}
