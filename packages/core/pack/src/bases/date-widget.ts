import { computed, Directive, type Signal } from '@angular/core';
import { fromLocalDate, toLocalDate } from '../text/date-format';
import { InputWidget } from './input-widget';

/** The base of a date that is typed into `control`, or picked from the kit's calendar. */
@Directive()
export abstract class DateWidget extends InputWidget {
  /** The value and its bounds at local midnight, which is what calendars work with. */
  protected readonly date: Signal<Date | null> = computed(() => toLocalDate(this.field.shown()));
  protected readonly min: Signal<Date | null> = computed(() =>
    toLocalDate(this.field.model.limit('min')),
  );
  protected readonly max: Signal<Date | null> = computed(() =>
    toLocalDate(this.field.model.limit('max')),
  );

  /** Takes the day that was picked, and returns focus to the text box. */
  protected pick(day: Date | string | null): void {
    this.enter(day instanceof Date ? fromLocalDate(day) : day);
    this.field.blur();
    this.field.focus();
  }
}
