import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  output,
  untracked,
  type OnInit,
} from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { FieldContext } from '@formwright/core';
import { FwProps, injectProps } from '@formwright/core/pack';
import { DatePicker } from 'primeng/datepicker';
import { FORM_WORDS } from './words';

/** Where focus starts, best first. */
const STARTS = [
  '.p-datepicker-day-selected:not(.p-disabled)',
  '.p-datepicker-today .p-datepicker-day:not(.p-disabled)',
  '.p-datepicker-day:not(.p-disabled)',
  'button',
];
/** How many frames the kit may take to show its panel. */
const PATIENCE = 30;

/** The kit's picker of a day, a time, both or a range, as the field's type asks. It takes focus. */
@Component({
  selector: 'fw-primeng-calendar',
  imports: [DatePicker, FwProps, ReactiveFormsModule],
  providers: [FORM_WORDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <p-datepicker
      #kit
      inline
      [fwProps]="kit"
      fwPropsExcept="inline selectionMode dataType timeOnly showTime minDate maxDate defaultDate"
      [selectionMode]="type === 'date-range' ? 'range' : 'single'"
      [timeOnly]="type === 'time'"
      [showTime]="type === 'datetime'"
      [hourFormat]="hourFormat()"
      [showSeconds]="seconds || prop('showSeconds', false)"
      [motionOptions]="prop('motionOptions', undefined)"
      [minDate]="min()"
      [maxDate]="max()"
      [defaultDate]="start()"
      [formControl]="control"
      (onSelect)="follow()"
      (onClearClick)="picked.emit([])"
    >
      <ng-template #disabledDate let-date
        ><span aria-disabled="true">{{ date.day }}</span></ng-template
      >
    </p-datepicker>
  `,
})
export class PrimeCalendar implements OnInit {
  /** Nothing, one date, or the two of a range. */
  readonly value = input.required<readonly Date[]>();
  readonly min = input.required<Date | null>();
  readonly max = input.required<Date | null>();
  readonly picked = output<readonly Date[]>();

  private readonly field = inject(FieldContext).field;
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly type = this.field.model.type;
  protected readonly prop = injectProps();
  protected readonly control = new FormControl<Date | Date[] | null>(null);
  protected seconds = false;
  protected readonly hourFormat = computed(() => {
    const format = new Intl.DateTimeFormat(this.field.form.locale(), { hour: 'numeric' });
    return format.resolvedOptions().hour12 ? '12' : '24';
  });
  /** An empty field opens on today, or on the nearest month that has days to choose. */
  protected readonly start = computed(() => {
    const [min, max, now] = [this.min(), this.max(), new Date()];
    if (this.type === 'time') return null;
    return min && min > now ? min : max && max < now ? max : null;
  });

  constructor() {
    effect(() => this.show(this.value()));
    afterNextRender(() => this.enter(PATIENCE));
  }

  /** The control is read as the calendar is made, in time for focus to start on the day. */
  ngOnInit(): void {
    this.seconds = !!this.value().at(0)?.getSeconds();
    this.show(this.value());
  }

  protected follow(): void {
    const dates = this.held();
    if (dates.length === (this.type === 'date-range' ? 2 : 1)) this.picked.emit(dates);
  }

  private held(): Date[] {
    return [this.control.value].flat().filter((it) => it instanceof Date);
  }

  /** The kit draws its days anew for each value, which would take focus from the one just picked. */
  private show(dates: readonly Date[]): void {
    if (String(dates) === String(this.held())) return;
    const value = dates.length > 1 ? [...dates] : (dates.at(0) ?? null);
    untracked(() => this.control.setValue(value));
  }

  private enter(frames: number): void {
    const start = STARTS.map((it) => this.host.querySelector<HTMLElement>(it)).find(Boolean);
    if (!start?.offsetParent) {
      if (frames > 0) requestAnimationFrame(() => this.enter(frames - 1));
      return;
    }
    // The clock's labels are on the elements around its buttons, where they name nothing.
    for (const wrapper of this.host.querySelectorAll('p-button[aria-label]')) {
      wrapper
        .querySelector('button')
        ?.setAttribute('aria-label', wrapper.getAttribute('aria-label')!);
      wrapper.removeAttribute('aria-label');
    }
    start.tabIndex = 0;
    start.focus({ preventScroll: true });
  }
}
