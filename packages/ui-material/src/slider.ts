import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatSliderModule } from '@angular/material/slider';
import { FwAria, FwShell } from '@formwright/core';
import { FwClear, FwProps, ScaleWidget } from '@formwright/core/pack';

@Component({
  selector: 'fw-material-slider',
  imports: [ReactiveFormsModule, MatSliderModule, FwAria, FwClear, FwProps, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    .fw-beside > mat-slider {
      inline-size: 8rem;
      margin-inline: 12px;
    }
    span {
      min-inline-size: 3ch;
      text-align: end;
    }
    [aria-readonly] {
      pointer-events: none;
    }
  `,
  template: `
    <fw-shell>
      <div class="fw-beside">
        <mat-slider
          #slider
          [fwProps]="slider"
          [min]="min()"
          [max]="max()"
          [step]="step()"
          [displayWith]="display"
        >
          <input
            matSliderThumb
            fwAria
            [attr.aria-readonly]="field.readonly() || null"
            [formControl]="control"
            (dragEnd)="enter($event.value)"
            (keydown)="takeMinimum($event)"
          />
        </mat-slider>
        <span aria-hidden="true">{{ readout() }}</span>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class MaterialSlider extends ScaleWidget {
  protected readonly display = (): string => this.readout();

  /** An empty slider's thumb rests on the minimum, so going there is no change to the browser. */
  protected takeMinimum(event: KeyboardEvent): void {
    const back = (event.target as Element).matches(':dir(rtl)') ? 'ArrowRight' : 'ArrowLeft';
    if (this.number() === null && [back, 'ArrowDown', 'Home'].includes(event.key))
      this.enter(this.min());
  }
}
