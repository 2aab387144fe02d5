import { ChangeDetectionStrategy, Component, computed, untracked } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { DateWidget, FwInput, FwProps } from '@formwright/core/pack';
import { DatePicker } from 'primeng/datepicker';
import { InputText } from 'primeng/inputtext';
import { PrimeCalendar } from '../parts/calendar';
import { injectLook } from '../parts/look';
import { PrimePicker } from '../parts/picker';
import { FORM_WORDS } from '../parts/words';

/** The kit's own text box drops what it cannot read, so it only lends its calendar. */
@Component({
  selector: 'fw-primeng-date',
  imports: [
    DatePicker,
    FwInput,
    FwProps,
    FwShell,
    InputText,
    PrimeCalendar,
    PrimePicker,
    ReactiveFormsModule,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [FORM_WORDS],
  template: `
    <fw-shell>
      <div #anchor class="fwp-box">
        <input
          type="text"
          pInputText
          [pSize]="look().size"
          fwInput
          fwProps
          fluid
          [variant]="look().variant"
          [invalid]="!!context.error()"
          [placeholder]="placeholder()"
          [readOnly]="field.readonly()"
          [formControl]="control"
        />
        <fw-primeng-picker
          #picker
          icon="calendar"
          [label]="field.message('chooseDate')"
          [origin]="anchor"
        >
          <ng-template>
            <p-datepicker
              #kit
              inline
              fwpCalendar
              [fwProps]="kit"
              [minDate]="min()"
              [maxDate]="max()"
              [defaultDate]="start()"
              [formControl]="day()"
              (onSelect)="picker.open.set(false); pick($event)"
              (onClearClick)="picker.open.set(false); pick(null)"
            >
              <ng-template #disabledDate let-date
                ><span aria-disabled="true">{{ date.day }}</span></ng-template
              >
            </p-datepicker>
          </ng-template>
        </fw-primeng-picker>
      </div>
    </fw-shell>
  `,
})
export class PrimeDate extends DateWidget {
  protected readonly look = injectLook();
  /** A control is read as the calendar is made, in time for focus to start on the day. */
  protected readonly day = computed(() => {
    const date = this.date();
    return untracked(() => new FormControl(date));
  });
  /** An empty field opens on today, or on the nearest month that has days to choose. */
  protected readonly start = computed(() => {
    const [min, max, now] = [this.min(), this.max(), new Date()];
    return min && min > now ? min : max && max < now ? max : null;
  });

  /** Going from the text box to the button beside it is not yet leaving the field. */
  protected override touch(): void {}
}
