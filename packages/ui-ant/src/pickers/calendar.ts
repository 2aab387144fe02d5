import {
  afterEveryRender,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  linkedSignal,
  output,
} from '@angular/core';
import { FieldContext } from '@formwright/core';
import { fromLocalDate, FwProps, injectProps } from '@formwright/core/pack';
import {
  NzDatePickerComponent,
  NzRangePickerComponent,
  type DisabledTimeFn,
  type SupportTimeOptions,
} from 'ng-zorro-antd/date-picker';
import { DateHelperService } from 'ng-zorro-antd/i18n';
import { pressByKey } from '../parts/capture';
import { setAttributes } from '../parts/mend';
import { AntValue } from '../parts/value';
import { barOutside, COLUMN, describeColumns, hasTwelveHours, stepColumn } from './columns';
import { cellOf, cellsInView, dayAfterKey, dayOf, describeCells } from './days';
import { IntlDateHelper } from './intl-date-helper';
import { injectPickerWords } from './words';

/** A pick follows the kit's touch, as it reports no change for the value that is marked. */
const PICKER = `
  #picker
  nzInline
  [fwProps]="picker"
  fwPropsExcept="nzMode nzShowTime nzFormat nzOpen nzDisabledDate nzDisabledTime nzDateRender"
  [nzLocale]="words()"
  [nzDisabledDate]="outside"
  [nzDateRender]="cell"
  (fwAntValueChange)="follow($event)"
  (fwAntTouch)="finish()"`;

/**
 * The kit's picker of a day, a range or a moment, as the field's type asks, with the keys that its
 * buttons' titles promise but that it does not have.
 */
@Component({
  selector: 'fw-ant-calendar',
  imports: [NzDatePickerComponent, NzRangePickerComponent, AntValue, FwProps],
  providers: [{ provide: DateHelperService, useClass: IntlDateHelper }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown)': 'press($event)' },
  template: `
    @if (type === 'date-range') {
      <nz-range-picker ${PICKER} [nzDefaultPickerValue]="$any([start()])" [fwAntValue]="copy()" />
    } @else {
      <nz-date-picker
        ${PICKER}
        [nzDefaultPickerValue]="start()"
        [nzShowTime]="clock() ?? false"
        [nzDisabledTime]="clock() && barredTimes"
        [fwAntValue]="copy().at(0) ?? null"
      />
    }
    <ng-template #cell let-day>
      <div class="ant-picker-cell-inner" [attr.data-day]="iso(day)">{{ day.getDate() }}</div>
    </ng-template>
  `,
})
export class AntCalendar {
  /** Nothing, one date, or the two of a range. */
  readonly value = input.required<readonly Date[]>();
  readonly min = input.required<Date | null>();
  readonly max = input.required<Date | null>();
  readonly picked = output<readonly Date[]>();

  private readonly context = inject(FieldContext);
  private readonly prop = injectProps();
  protected readonly type = this.context.field.model.type;
  protected readonly words = injectPickerWords();
  protected readonly iso = fromLocalDate;
  // The kit changes the dates that it is given.
  protected readonly copy = computed(() => this.value().map((it) => new Date(it)));
  protected readonly start = computed(() =>
    this.within(this.value().at(0) ?? new Date(new Date().setSeconds(0, 0))),
  );
  protected readonly clock = computed((): SupportTimeOptions | undefined => {
    if (this.type !== 'datetime') return undefined;
    const twelve = hasTwelveHours(this.context.field.form.locale());
    const seconds = this.value().at(0)?.getSeconds() ? ':ss' : '';
    return {
      nzUse12Hours: twelve,
      nzFormat: twelve ? `h:mm${seconds} A` : `HH:mm${seconds}`,
      ...this.prop<SupportTimeOptions>('nzShowTime', {}),
    };
  });
  protected readonly outside = (day: Date): boolean => this.iso(this.within(day)) !== this.iso(day);
  protected readonly barredTimes: DisabledTimeFn = (day) => {
    const on = (bound: Date | null): Date | null =>
      bound && day instanceof Date && this.iso(bound) === this.iso(day) ? bound : null;
    const { hours, minutes } = barOutside(() => [on(this.min()), on(this.max())]);
    return { nzDisabledHours: hours, nzDisabledMinutes: minutes, nzDisabledSeconds: () => [] };
  };

  private readonly chosen = linkedSignal(this.value);
  /** The day that the keyboard is on. */
  private readonly cursor = linkedSignal(this.start);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly view = inject(ChangeDetectorRef);
  private wantsFocus = true;

  constructor() {
    afterEveryRender(() => this.describe());
  }

  protected follow(value: unknown): void {
    this.chosen.set([value].flat().filter((it) => it instanceof Date));
  }

  /** A time that came from "Now" has seconds that the user did not see. */
  protected finish(): void {
    const seconds = this.clock()?.nzFormat?.includes('s');
    this.picked.emit(
      this.chosen().map((it) => (seconds ? it : new Date(new Date(it).setSeconds(0)))),
    );
  }

  protected press(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (target.matches('td')) this.cursor.update((day) => dayOf(target) ?? day);
    pressByKey(event, 'td, a, .ant-picker-preset');
    stepColumn(event);
    if (event.key === 'Enter' && target.matches(COLUMN)) {
      event.preventDefault();
      this.host.querySelector<HTMLElement>('.ant-picker-ok button')?.click();
    }
    const day = dayAfterKey(event);
    if (!day) return;
    event.preventDefault();
    this.moveTo(this.within(day));
  }

  /** The kit has no input for the month on show, so its own buttons turn the pages. */
  private moveTo(day: Date): void {
    for (let turns = 0; turns < 12 && !cellOf(this.host, day); turns++) {
      const way = day < dayOf(cellsInView(this.host).at(0))! ? 'prev' : 'next';
      this.host.querySelector<HTMLElement>(`.ant-picker-header-${way}-btn`)?.click();
      this.view.detectChanges();
    }
    this.cursor.set(day);
    this.wantsFocus = true;
    this.describe();
  }

  private within(day: Date): Date {
    const [min, max] = [+(this.min() ?? -Infinity), +(this.max() ?? Infinity)];
    return new Date(Math.min(max, Math.max(min, +day)));
  }

  private describe(): void {
    const { host } = this;
    const cells = cellsInView(host);
    const current =
      cellOf(host, this.cursor()) ??
      cells.find((cell) => cell.matches('.ant-picker-cell-selected')) ??
      cells.at(0);
    describeCells(host, current);
    describeColumns(host, this.context);
    setAttributes(host.querySelector('.ant-picker-panel'), { tabindex: null });
    for (const link of host.querySelectorAll('.ant-picker-today-btn, .ant-picker-preset'))
      setAttributes(link, { tabindex: 0 });
    // Going to the months or the years removes what had focus.
    const lost = host.ownerDocument.activeElement === host.ownerDocument.body;
    if (current && (this.wantsFocus || lost)) {
      current.focus({ preventScroll: true });
      this.wantsFocus = false;
    }
  }
}
