import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { FwClear, FwProps, ScaleWidget } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-slider',
  imports: [FwAria, FwClear, FwProps, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell
      ><div class="fw-beside fwn-scale">
        <input
          #range
          fwAria
          fwProps
          type="range"
          [class]="look.range"
          [min]="min()"
          [max]="max()"
          [step]="step()"
          [value]="number() ?? min()"
          [disabled]="field.disabled()"
          [attr.aria-readonly]="field.readonly() || null"
          [attr.aria-valuetext]="readout()"
          (input)="slide(range)"
          (click)="slide(range)"
        />
        <span aria-hidden="true">{{ readout() }}</span>
        <fw-clear /></div
    ></fw-shell>
  `,
})
export class NativeSlider extends ScaleWidget {
  protected readonly look = injectLook();

  /** A click counts too: it is the only way to answer with the minimum, where the thumb rests. */
  protected slide(range: HTMLInputElement): void {
    this.enter(range.valueAsNumber);
    range.valueAsNumber = this.number() ?? this.min();
  }
}
