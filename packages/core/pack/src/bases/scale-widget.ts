import { Directive } from '@angular/core';
import { ControlWidget } from '@formwright/core';
import type { ControlState, NumberModel } from '@formwright/core/model';
import { numberFormat } from '../text/number-format';

/** The base of `slider` and `rate`. The control holds a number, or `null` until there is one. */
@Directive()
export abstract class ScaleWidget extends ControlWidget<number | null, ControlState<NumberModel>> {
  protected min(): number {
    return Number(this.field.model.limit('min') ?? 0);
  }

  protected max(): number {
    return Number(this.field.model.limit('max') ?? (this.field.model.type === 'rate' ? 5 : 100));
  }

  protected step(): number {
    return this.field.model.step ?? 1;
  }

  protected number(): number | null {
    return this.toControl(this.field.shown());
  }

  /** The value to show beside a slider, whose thumb cannot show that there is none. */
  protected readout(): string {
    return numberFormat(this.form.locale()).format(this.number()) ?? '—';
  }

  protected override toControl(value: unknown): number | null {
    return typeof value === 'number' ? value : null;
  }
}
