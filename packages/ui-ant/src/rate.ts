import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwClear, FwProps, ScaleWidget } from '@formwright/core/pack';
import { NzRateComponent } from 'ng-zorro-antd/rate';
import { AntKey } from './parts/capture';
import { injectKit } from './parts/kit';
import { AntLock } from './parts/lock';
import { AntMend } from './parts/mend';
import { slide } from './parts/scale-keys';
import { AntValue } from './parts/value';

/** The stars are one slider to a screen reader. */
@Component({
  selector: 'fw-ant-rate',
  imports: [
    NzRateComponent,
    AntKey,
    AntLock,
    AntMend,
    AntValue,
    FwClear,
    FwInnerAria,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div class="fwa-options">
        <nz-rate
          #stars
          fwAntLock
          [fwAntMend]="{
            ul: {
              role: 'slider',
              tabindex: field.disabled() ? null : 0,
              'aria-valuemin': 0,
              'aria-valuemax': max(),
              'aria-valuenow': number() ?? 0,
              'aria-valuetext': readout(),
              'aria-disabled': field.disabled() || null,
              'aria-readonly': field.readonly() || null,
            },
            li: { 'aria-hidden': true },
          }"
          fwInnerAria="ul"
          [fwProps]="stars"
          fwPropsExcept="nzCount"
          [nzCount]="max() > 100 ? 100 : max()"
          [nzAllowHalf]="halves()"
          [nzDisabled]="!field.editable()"
          [fwAntValue]="number()"
          (fwAntValueChange)="enter($event || null)"
          (fwAntKey)="press($event)"
        />
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class AntRate extends ScaleWidget {
  private readonly kit = injectKit();

  protected halves(): boolean {
    return this.kit.prop('nzAllowHalf', this.step() === 0.5);
  }

  protected press(event: KeyboardEvent): void {
    const scale = { min: 0, max: this.max(), step: this.halves() ? 0.5 : 1, reversed: false };
    const value = slide(event, this.number() ?? 0, scale);
    if (value !== undefined) this.enter(value || null);
  }
}
