import {
  afterEveryRender,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  linkedSignal,
  output,
} from '@angular/core';
import { FwProps } from '@formwright/core/pack';
import { NzDatePickerComponent } from 'ng-zorro-antd/date-picker';
import { DateHelperService } from 'ng-zorro-antd/i18n';
import { pressByKey } from '../parts/capture';
import { setAttributes } from '../parts/mend';
import { AntValue } from '../parts/value';
import { IntlDateHelper } from './intl-date-helper';
import { injectPickerWords } from './words';

function addDays(day: Date, days: number): Date {
  const next = new Date(day);
  next.setDate(day.getDate() + days);
  return next;
}

function addMonths(day: Date, months: number): Date {
  const next = new Date(day);
  next.setMonth(day.getMonth() + months);
  // From the 31st, a shorter month runs over.
  if (next.getDate() !== day.getDate()) next.setDate(0);
  return next;
}

function midnight(day: Date): Date {
  return new Date(new Date(day).setHours(0, 0, 0, 0));
}

/** The kit's calendar, with the keys that its buttons' titles promise but that it does not have. */
@Component({
  selector: 'fw-ant-calendar',
  imports: [NzDatePickerComponent, AntValue, FwProps],
  providers: [{ provide: DateHelperService, useClass: IntlDateHelper }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown)': 'press($event)' },
  template: `
    <nz-date-picker
      #picker
      nzInline
      [fwProps]="picker"
      fwPropsExcept="nzMode nzShowTime nzFormat nzOpen nzDisabledDate nzDateRender"
      [nzLocale]="words()"
      [nzDisabledDate]="outside"
      [fwAntValue]="cursor()"
      (fwAntValueChange)="cursor.set($event)"
      (fwAntTouch)="picked.emit(cursor())"
    />
  `,
})
export class AntCalendar {
  readonly value = input.required<Date | null>();
  readonly min = input.required<Date | null>();
  readonly max = input.required<Date | null>();
  /** Follows the kit's touch, as it reports no change for a click on the day that is marked. */
  readonly picked = output<Date>();

  protected readonly words = injectPickerWords();
  /** The day that the keyboard is on. */
  protected readonly cursor = linkedSignal(() => this.within(this.value() ?? new Date()));
  protected readonly outside = (day: Date): boolean => +this.within(day) !== +midnight(day);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private wantsFocus = true;

  constructor() {
    afterEveryRender(() => this.describe());
  }

  protected press(event: KeyboardEvent): void {
    pressByKey(event, 'td, a');
    const target = event.target as Element;
    if (!target.matches('date-table td')) return;
    const day = this.cursor();
    const forward = target.matches(':dir(rtl)') ? -1 : 1;
    const across = { ArrowRight: forward, ArrowLeft: -forward }[event.key];
    const days = across ?? { ArrowDown: 7, ArrowUp: -7 }[event.key];
    const months = across && event.ctrlKey ? across * 12 : { PageDown: 1, PageUp: -1 }[event.key];
    if (!days && !months) return;
    event.preventDefault();
    this.cursor.set(this.within(months ? addMonths(day, months) : addDays(day, days!)));
    this.wantsFocus = true;
  }

  private within(day: Date): Date {
    const [min, max] = [+(this.min() ?? -Infinity), +(this.max() ?? Infinity)];
    return new Date(Math.min(max, Math.max(min, +midnight(day))));
  }

  private describe(): void {
    const { host } = this;
    const cells = [...host.querySelectorAll<HTMLElement>('td.ant-picker-cell')];
    const marked = cells.find((cell) => cell.matches('.ant-picker-cell-selected'));
    const current = marked ?? cells.find((cell) => cell.matches('.ant-picker-cell-in-view'));
    for (const cell of cells) {
      setAttributes(cell.firstElementChild, { 'aria-selected': null, 'aria-disabled': null });
      setAttributes(cell, {
        // Months and years are few, and are reached by Tab.
        tabindex: cell === current || !cell.closest('date-table') ? 0 : -1,
        'aria-label': cell.title || null,
        'aria-selected': cell === marked,
        'aria-disabled': cell.matches('.ant-picker-cell-disabled') || null,
      });
    }
    setAttributes(host.querySelector('.ant-picker-panel'), { tabindex: null });
    setAttributes(host.querySelector('.ant-picker-today-btn'), { tabindex: 0 });
    // Going to the months or the years removes what had focus.
    const lost = host.ownerDocument.activeElement === host.ownerDocument.body;
    if (current && (this.wantsFocus || lost)) {
      current.focus({ preventScroll: true });
      this.wantsFocus = false;
    }
  }
}
