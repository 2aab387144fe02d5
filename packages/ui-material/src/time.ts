import { ChangeDetectionStrategy, Component, computed, inject, viewChild } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatFormField } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import {
  MAT_TIMEPICKER_CONFIG,
  MatTimepicker,
  MatTimepickerToggle,
} from '@angular/material/timepicker';
import { FwInput, injectProps, TimeWidget } from '@formwright/core/pack';
import { DATE_PROVIDERS } from './parts/date-adapter';
import { FIELD_PARTS, inFormField } from './parts/form-field';

/** Today may be the day on which the clocks skip an hour, which the list would then lack. */
const MIDNIGHT = new Date(2001, 0, 15);

/** The list is tied to a plain input: Material's own turns unreadable text into `null`. */
@Component({
  selector: 'fw-material-time',
  imports: [
    FIELD_PARTS,
    ReactiveFormsModule,
    MatInput,
    MatTimepicker,
    MatTimepickerToggle,
    FwInput,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [DATE_PROVIDERS],
  template: inFormField(`
    <input
      matInput
      fwInput
      fwProps
      fwMaterialControl
      role="combobox"
      aria-haspopup="listbox"
      [id]="ids.control"
      [placeholder]="placeholder()"
      [readonly]="field.readonly()"
      [formControl]="control"
      [attr.aria-expanded]="clock.isOpen()"
      [attr.aria-controls]="clock.isOpen() ? clock.panelId : null"
      [attr.aria-activedescendant]="clock.isOpen() ? clock.activeDescendant() : null"
      (keydown.arrowdown)="open($event)"
      (keydown.alt.arrowdown)="open($event)"
      (input)="clock.close()"
      (blur)="clock.close()"
    />
    <mat-timepicker-toggle matIconSuffix [for]="clock" [aria-label]="field.message('chooseTime')" />
    <mat-timepicker
      #clock
      [interval]="prop('interval', defaults?.interval ?? null)"
      [disableRipple]="prop('disableRipple', defaults?.disableRipple ?? false)"
      [panelClass]="prop('panelClass', '')"
    />
  `),
})
export class MaterialTime extends TimeWidget {
  protected readonly prop = injectProps();
  protected readonly defaults = inject(MAT_TIMEPICKER_CONFIG, { optional: true });
  private readonly clock = viewChild.required<MatTimepicker<Date>>(MatTimepicker);
  private readonly box = viewChild.required(MatInput);
  private readonly formField = viewChild.required(MatFormField);

  override ngOnInit(): void {
    super.ngOnInit();
    this.clock().registerInput({
      value: this.time,
      min: computed(() => this.min() ?? MIDNIGHT),
      max: this.max,
      disabled: computed(() => !this.field.editable()),
      focus: () => this.box().focus(),
      getOverlayOrigin: () => this.formField().getConnectedOverlayOrigin(),
      getLabelId: () => this.ids.label,
      timepickerValueAssigned: (time) => this.pick(time),
    });
  }

  protected open(event: Event): void {
    if (!this.field.editable() || this.clock().isOpen()) return;
    event.preventDefault();
    this.clock().open();
  }
}
