import {
  ChangeDetectionStrategy,
  Component,
  effect,
  ElementRef,
  inject,
  untracked,
  viewChild,
  viewChildren,
} from '@angular/core';
import { DateAdapter } from '@angular/material/core';
import { MatDatepickerModule, MatEndDate, MatStartDate } from '@angular/material/datepicker';
import { sameValue, UnreadText } from '@formwright/core/model';
import { dateFormat, PairWidget, toLocalDate, type Half } from '@formwright/core/pack';
import { MaterialCalendar } from './parts/calendar';
import { matcherOf } from './parts/control';
import { DATE_PROVIDERS } from './parts/date-adapter';
import { FIELD_PARTS, inFormField } from './parts/form-field';

/** The value is read from the two texts, since Material reports unreadable text as `null`. */
@Component({
  selector: 'fw-material-date-range',
  imports: [FIELD_PARTS, MatDatepickerModule, MaterialCalendar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [DATE_PROVIDERS],
  template: inFormField(`
    <mat-date-range-input
      #range
      fwMaterialControl
      [fwProps]="range"
      [class]="field.model.classes.control"
      [rangePicker]="calendar"
      [min]="min"
      [max]="max"
      [disabled]="field.disabled()"
    >
      <input
        #box
        matStartDate
        autocomplete="off"
        [errorStateMatcher]="matcher"
        [id]="ids.control"
        [attr.aria-label]="context.name() + ', ' + halfLabel(0)"
        [attr.aria-required]="field.required() || null"
        [placeholder]="example()"
        [readOnly]="field.readonly()"
        (input)="read(0)"
        (dateChange)="read(0)"
      />
      <input
        #box
        matEndDate
        autocomplete="off"
        [errorStateMatcher]="matcher"
        [attr.aria-label]="context.name() + ', ' + halfLabel(1)"
        [attr.aria-required]="field.required() || null"
        [placeholder]="example()"
        [readOnly]="field.readonly()"
        (input)="read(1)"
        (dateChange)="read(1)"
      />
    </mat-date-range-input>
    <mat-datepicker-toggle
      matIconSuffix
      [for]="calendar"
      [aria-label]="field.message('chooseDate')"
    />
    <mat-date-range-picker
      #calendar
      fwMaterialCalendar
      [fwProps]="calendar"
      [disabled]="!field.editable()"
    />
  `),
})
export class MaterialDateRange extends PairWidget {
  protected readonly min = toLocalDate(this.bound('min'));
  protected readonly max = toLocalDate(this.bound('max'));
  protected readonly matcher = matcherOf(this.context);
  private readonly boxes = viewChildren<ElementRef<HTMLInputElement>>('box');
  private readonly start = viewChild.required<MatStartDate<Date>>(MatStartDate);
  private readonly end = viewChild.required<MatEndDate<Date>>(MatEndDate);

  constructor() {
    super();
    // Made first, so that its change of locale, which rewrites both boxes, comes before `write`.
    inject(DateAdapter);
    effect(() => {
      const halves = this.halves();
      this.form.locale();
      this.context.error();
      untracked(() => halves.forEach((half, index) => this.write(index, half)));
    });
  }

  protected example(): string {
    return this.placeholder() || dateFormat(this.form.locale()).example;
  }

  protected read(index: number): void {
    this.setHalf(index, this.typed(index));
  }

  private typed(index: number): Half {
    const text = this.boxes()[index].nativeElement.value;
    if (!text.trim()) return null;
    return (
      (dateFormat(this.form.locale()).parse(text) as string | undefined) ?? new UnreadText(text)
    );
  }

  private write(index: number, half: Half): void {
    const part = index ? this.end() : this.start();
    const plain = (it: Half): unknown => (it instanceof UnreadText ? it.text : it);
    part.updateErrorState();
    if (sameValue(plain(half), plain(this.typed(index)))) return;
    part.value = toLocalDate(half);
    if (half instanceof UnreadText) this.boxes()[index].nativeElement.value = half.text;
  }
}
