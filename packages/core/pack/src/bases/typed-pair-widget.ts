import { computed, Directive, signal, type Signal } from '@angular/core';
import { UnreadText } from '@formwright/core/model';
import { dateFormat, fromLocalDate, toLocalDate } from '../text/date-format';
import { joinPair, splitPair, type Half } from '../text/pair';
import type { TextFormat } from '../text/text-format';
import { fromLocalTime, timeFormat } from '../text/time-format';
import { PairWidget } from './pair-widget';

const plain = (half: Half): string => (half instanceof UnreadText ? half.text : (half ?? ''));

/** The base of a `date-range` or a `datetime` that has two text boxes and one picker for both. */
@Directive({ host: { '(focusout)': 'typed.set([])' } })
export abstract class TypedPairWidget extends PairWidget {
  protected readonly isRange: boolean = this.field.model.type === 'date-range';
  /** What the picker marks: both days of a range, or a moment. It is empty until there is a day. */
  protected readonly marked: Signal<readonly Date[]> = computed(() => {
    if (!this.isRange) return [this.toMoment(this.halves(), '00:00') ?? []].flat();
    const [from, to] = this.dates();
    return from && to && from <= to ? [from, to] : [];
  });
  /** The bounds on the user's clock. */
  protected readonly min: Date | null = this.limit('min', '00:00');
  protected readonly max: Date | null = this.limit('max', '23:59');
  /** The texts as the user wrote them, until the box is left. */
  protected readonly typed = signal<readonly (string | undefined)[]>([]);

  protected text(index: number): string {
    const [half, typed] = [this.halves()[index], this.typed()[index]];
    if (typed !== undefined && plain(this.read(index, typed)) === plain(half)) return typed;
    return this.format(index).format(half) ?? plain(half);
  }

  protected example(index: number): string {
    return (this.isRange || !index ? this.placeholder() : '') || this.format(index).example;
  }

  protected type(index: number, text: string): void {
    this.typed.set(index ? [undefined, text] : [text]);
    this.setHalf(index, this.read(index, text));
  }

  /** Takes the two days of a range in any order, or a moment, which is kept within the bounds. */
  protected pick(dates: readonly Date[]): void {
    if (!dates.length) return this.enter(null);
    const moment = new Date(
      Math.min(Math.max(+dates[0], +(this.min ?? -Infinity)), +(this.max ?? Infinity)),
    );
    const [first, second] = this.isRange
      ? dates.map(fromLocalDate).sort()
      : [fromLocalDate(moment), fromLocalTime(moment)];
    this.enter(joinPair(this.field.model, [first, second]));
  }

  private format(index: number): TextFormat {
    return (index && !this.isRange ? timeFormat : dateFormat)(this.form.locale());
  }

  private read(index: number, text: string): Half {
    if (!text.trim()) return null;
    return (this.format(index).parse(text) as string | undefined) ?? new UnreadText(text);
  }

  private limit(name: 'min' | 'max', otherwise: string): Date | null {
    const { model } = this.field;
    if (this.isRange) return toLocalDate(this.bound(name));
    return this.toMoment(splitPair(model, model.limit(name)), otherwise);
  }

  private toMoment([day, time]: readonly [Half, Half], otherwise: string): Date | null {
    if (typeof day !== 'string') return null;
    return new Date(`${day}T${typeof time === 'string' ? time : otherwise}`);
  }
}
