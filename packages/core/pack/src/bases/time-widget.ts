import { computed, Directive, type Signal } from '@angular/core';
import { fromLocalTime, toLocalTime } from '../text/time-format';
import { InputWidget } from './input-widget';

/** The base of a time that is typed into `control`, or picked from the kit's list or clock. */
@Directive()
export abstract class TimeWidget extends InputWidget {
  /** The value and its bounds on a fixed local day, which is what pickers work with. */
  protected readonly time: Signal<Date | null> = computed(() => toLocalTime(this.field.shown()));
  protected readonly min: Signal<Date | null> = computed(() =>
    toLocalTime(this.field.model.limit('min')),
  );
  protected readonly max: Signal<Date | null> = computed(() =>
    toLocalTime(this.field.model.limit('max')),
  );

  protected pick(time: Date | string | null): void {
    this.enter(time instanceof Date ? fromLocalTime(time) : time);
  }
}
