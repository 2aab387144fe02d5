import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FwAria, FwIcon, FwShell } from '@formwright/core';
import { ScaleWidget } from '../bases/scale-widget';
import { FwClear } from '../parts/fw-clear';
import { FwNoProps } from '../parts/fw-props';

/** Stars that are radio buttons underneath, which gives them their keyboard and their roles. */
@Component({
  selector: 'fw-rate',
  imports: [FwAria, FwClear, FwIcon, FwShell],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    .stars {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      min-block-size: 2.5rem;
    }
    label {
      position: relative;
      display: grid;
      place-items: center;
      inline-size: 2rem;
      block-size: 2rem;
      margin: 0;
      border-radius: 50%;
      color: var(--fw-c-muted);
      --fw-icon-size: 1.5rem;
    }
    label:has(:focus-visible) {
      outline: 2px solid var(--fw-c-accent);
    }
    label:has(:disabled) {
      opacity: 0.5;
    }
    .lit {
      color: var(--fw-c-accent);
      --fw-icon-fill: currentColor;
    }
    input {
      position: absolute;
      inset: 0;
      inline-size: 100%;
      block-size: 100%;
      margin: 0;
      opacity: 0;
      cursor: pointer;
    }
  `,
  template: `
    <fw-shell kind="multiple">
      <div class="stars">
        <div fwAria role="radiogroup" class="stars" [attr.aria-readonly]="field.readonly() || null">
          @for (star of stars(); track star) {
            <label [class.lit]="star <= (number() ?? 0)">
              <input
                type="radio"
                [name]="ids.control"
                [attr.aria-label]="star"
                [checked]="star === number()"
                [disabled]="field.disabled()"
                (click)="field.readonly() ? $event.preventDefault() : null"
                (change)="enter(star)"
              />
              <fw-icon name="star" />
            </label>
          }
        </div>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class RateWidget extends ScaleWidget {
  protected readonly stars = computed(() =>
    Array.from({ length: Math.min(this.max(), 100) }, (_, index) => index + 1),
  );
}
