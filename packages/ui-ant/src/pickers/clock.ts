import {
  afterEveryRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  output,
} from '@angular/core';
import { FieldContext } from '@formwright/core';
import { FwProps } from '@formwright/core/pack';
import { NzTimePickerPanelComponent } from 'ng-zorro-antd/time-picker';
import { setAttributes } from '../parts/mend';
import { AntValue } from '../parts/value';
import { injectPickerWords } from './words';

const CELL = 'ant-picker-time-panel-cell';

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The kit's columns of hours and minutes, as lists that the arrow keys work. */
@Component({
  selector: 'fw-ant-clock',
  imports: [NzTimePickerPanelComponent, AntValue, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'ant-picker-panel-container', '(keydown)': 'press($event)' },
  template: `
    <div class="ant-picker-panel">
      <nz-time-picker-panel
        #panel
        [fwProps]="panel"
        fwPropsExcept="nzInDatePicker nzDefaultOpenValue nzDisabledHours nzDisabledMinutes nzDisabledSeconds"
        [nzUse12Hours]="twelve()"
        [format]="twelve() ? 'h:mm A' : 'HH:mm'"
        [nzNowText]="words().lang.now"
        [nzOkText]="words().lang.ok"
        [nzDefaultOpenValue]="start()"
        [nzDisabledHours]="barredHours"
        [nzDisabledMinutes]="barredMinutes"
        [fwAntValue]="copy()"
        (fwAntValueChange)="pick($event, panel.secondEnabled)"
        (closePanel)="done.emit()"
      />
    </div>
  `,
})
export class AntClock {
  readonly value = input.required<Date | null>();
  readonly min = input.required<Date | null>();
  readonly max = input.required<Date | null>();
  readonly picked = output<Date>();
  readonly done = output<void>();

  private readonly context = inject(FieldContext);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly words = injectPickerWords();
  protected readonly twelve = computed(
    () =>
      !!new Intl.DateTimeFormat(this.context.field.form.locale(), {
        hour: 'numeric',
      }).resolvedOptions().hour12,
  );
  // The kit changes the dates that it is given.
  protected readonly copy = computed(() => (this.value() ? new Date(this.value()!) : undefined));
  protected readonly start = computed(() => new Date(this.min() ?? '2001-01-15T00:00'));
  protected readonly barredHours = (): number[] =>
    upTo(24).filter((hour) => this.barredMinutes(hour).length === 60);
  protected readonly barredMinutes = (hour: number): number[] => {
    const [from, to] = [this.min(), this.max()].map(
      (it) => it && it.getHours() * 60 + it.getMinutes(),
    );
    return upTo(60).filter(
      (it) => hour * 60 + it < (from ?? 0) || hour * 60 + it > (to ?? Infinity),
    );
  };
  private wantsFocus = true;

  constructor() {
    afterEveryRender(() => this.describe());
  }

  protected pick(time: Date | undefined, withSeconds: boolean): void {
    if (time) this.picked.emit(withSeconds ? time : new Date(new Date(time).setSeconds(0)));
  }

  protected press(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Enter' && !target.matches('button')) {
      event.preventDefault();
      if (target.matches('a')) return target.click();
      // Without a value the kit marks the time that it opens on.
      if (!this.value()) this.picked.emit(this.start());
      this.done.emit();
    } else if (step) {
      event.preventDefault();
      const cells = [...target.querySelectorAll<HTMLElement>(`.${CELL}:not(.${CELL}-disabled)`)];
      const at = cells.findIndex((cell) => cell.matches(`.${CELL}-selected`));
      cells.at(at < 0 ? 0 : (at + step) % cells.length)?.click();
    }
  }

  private describe(): void {
    const columns = [...this.host.querySelectorAll<HTMLElement>('.ant-picker-time-panel-column')];
    const { locale } = this.context.field.form;
    const names = new Intl.DisplayNames(locale(), { type: 'dateTimeField' });
    columns.forEach((column, index) => {
      const id = `${this.context.ids.control}-column-${index}`;
      const unit =
        column.children.length === 2 && index > 1
          ? 'dayPeriod'
          : ['hour', 'minute', 'second'][index];
      [...column.children].forEach((cell, at) =>
        setAttributes(cell, {
          id: `${id}-${at}`,
          role: 'option',
          'aria-selected': cell.matches(`.${CELL}-selected`),
          'aria-disabled': cell.matches(`.${CELL}-disabled`) || null,
        }),
      );
      setAttributes(column, {
        role: 'listbox',
        tabindex: 0,
        'aria-label': names.of(unit ?? 'dayPeriod'),
        'aria-activedescendant': column.querySelector(`.${CELL}-selected`)?.id,
      });
    });
    setAttributes(this.host.querySelector('.ant-picker-now a'), { role: 'button', tabindex: 0 });
    if (this.wantsFocus) columns[0]?.focus({ preventScroll: true });
    this.wantsFocus = false;
  }
}
