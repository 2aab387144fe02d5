import { computed, Directive, type Signal } from '@angular/core';
import { ControlWidget } from '@formwright/core';
import type { ControlState, TemporalModel } from '@formwright/core/model';
import { fromLocalDate, toLocalDate } from '../text/date-format';
import { joinPair, splitPair, type Half } from '../text/pair';

/** The base of `date-range` and `datetime`, whose two halves are typed or picked separately. */
@Directive()
export abstract class PairWidget extends ControlWidget<unknown, ControlState<TemporalModel>> {
  protected readonly halves: Signal<readonly [Half, Half]> = computed(() =>
    splitPair(this.field.model, this.field.shown()),
  );
  /** The halves that are days, at local midnight, for a calendar. */
  protected readonly dates: Signal<(Date | null)[]> = computed(() =>
    this.halves().map(toLocalDate),
  );

  /** The day of the field's `min` or `max`, on the user's clock. */
  protected bound(name: 'min' | 'max'): string | undefined {
    const [day] = splitPair(this.field.model, this.field.model.limit(name));
    return typeof day === 'string' ? day : undefined;
  }

  protected halfLabel(index: number): string {
    const names = this.field.model.type === 'datetime' ? ['datePart', 'timePart'] : ['from', 'to'];
    return this.field.message(names[index]);
  }

  /** Sets one half, to ISO text or to the day of a `Date`. */
  protected setHalf(index: number, half: Half | Date): void {
    const halves: [Half, Half] = [...this.halves()];
    halves[index] = half instanceof Date ? fromLocalDate(half) : half;
    this.enter(joinPair(this.field.model, halves));
  }
}
