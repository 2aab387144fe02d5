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
import { AntValue } from '../parts/value';
import { barOutside, COLUMN, describeColumns, hasTwelveHours, stepColumn } from './columns';
import { injectPickerWords } from './words';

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
        [nzDisabledHours]="barred.hours"
        [nzDisabledMinutes]="barred.minutes"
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
  protected readonly twelve = computed(() => hasTwelveHours(this.context.field.form.locale()));
  // The kit changes the dates that it is given.
  protected readonly copy = computed(() => (this.value() ? new Date(this.value()!) : undefined));
  protected readonly start = computed(() => new Date(this.min() ?? '2001-01-15T00:00'));
  protected readonly barred = barOutside(() => [this.min(), this.max()]);
  private wantsFocus = true;

  constructor() {
    afterEveryRender(() => this.describe());
  }

  protected pick(time: Date | undefined, withSeconds: boolean): void {
    if (time) this.picked.emit(withSeconds ? time : new Date(new Date(time).setSeconds(0)));
  }

  protected press(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    stepColumn(event);
    if (event.key === 'Enter' && !target.matches('button')) {
      event.preventDefault();
      if (target.matches('a')) return target.click();
      // Without a value the kit marks the time that it opens on.
      if (!this.value()) this.picked.emit(this.start());
      this.done.emit();
    }
  }

  private describe(): void {
    describeColumns(this.host, this.context);
    if (this.wantsFocus)
      this.host.querySelector<HTMLElement>(COLUMN)?.focus({ preventScroll: true });
    this.wantsFocus = false;
  }
}
