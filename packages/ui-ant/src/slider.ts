import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwClear, FwProps, ScaleWidget } from '@formwright/core/pack';
import { NzSliderComponent, type NzMarks } from 'ng-zorro-antd/slider';
import { AntKey } from './parts/capture';
import { escapeHtml, injectKit } from './parts/kit';
import { AntMend } from './parts/mend';
import { slide } from './parts/scale-keys';
import { AntValue } from './parts/value';

@Component({
  selector: 'fw-ant-slider',
  imports: [NzSliderComponent, AntKey, AntMend, AntValue, FwClear, FwInnerAria, FwProps, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div class="fw-beside fwa-scale">
        <nz-slider
          #slider
          [fwAntMend]="{
            '.ant-slider-handle': {
              role: 'slider',
              tabindex: field.disabled() ? null : 0,
              'aria-valuemin': min(),
              'aria-valuemax': max(),
              'aria-valuenow': number() ?? min(),
              'aria-valuetext': readout(),
              'aria-disabled': field.disabled() || null,
              'aria-readonly': field.readonly() || null,
            },
          }"
          fwInnerAria=".ant-slider-handle"
          [fwProps]="slider"
          fwPropsExcept="nzRange nzMarks nzMin nzMax"
          [nzMin]="min()"
          [nzMax]="max()"
          [nzStep]="step()"
          [nzMarks]="marks()"
          [nzDisabled]="!field.editable()"
          [fwAntValue]="number()"
          (fwAntValueChange)="follow($event)"
          (nzOnAfterChange)="enter($event)"
          (fwAntKey)="press($event)"
        />
        <span aria-hidden="true">{{ readout() }}</span>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class AntSlider extends ScaleWidget {
  private readonly kit = injectKit();
  /** The kit renders the labels of marks as HTML. */
  protected readonly marks = computed((): NzMarks | null => {
    const marks = Object.entries(
      this.kit.prop<Record<string, { label?: unknown } | null>>('nzMarks', {}),
    );
    const texts = marks.map(([at, mark]) => [at, escapeHtml(String(mark?.label ?? mark))]);
    return texts.length ? (Object.fromEntries(texts) as NzMarks) : null;
  });

  /** The kit also reports where an empty slider rests when the direction of the page changes. */
  protected follow(value: number | null): void {
    if (value !== (this.number() ?? this.min())) this.enter(value);
  }

  protected press(event: KeyboardEvent): void {
    const scale = {
      min: this.min(),
      max: this.max(),
      step: this.step(),
      reversed: this.kit.prop('nzReverse', false),
    };
    const value = slide(event, this.number() ?? this.min(), scale);
    if (value !== undefined) this.enter(value);
  }
}
