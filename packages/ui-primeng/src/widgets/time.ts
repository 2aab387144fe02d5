import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { FwInput, FwProps, TimeWidget } from '@formwright/core/pack';
import { DatePicker } from 'primeng/datepicker';
import { InputText } from 'primeng/inputtext';
import { PrimeCalendar } from '../parts/calendar';
import { injectLook } from '../parts/look';
import { PrimePicker } from '../parts/picker';
import { FORM_WORDS } from '../parts/words';

/** The kit's own text box drops what it cannot read, so it only lends its clock. */
@Component({
  selector: 'fw-primeng-time',
  imports: [
    DatePicker,
    FormsModule,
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
        <fw-primeng-picker icon="clock" [label]="field.message('chooseTime')" [origin]="anchor">
          <ng-template>
            <p-datepicker
              #kit
              inline
              timeOnly
              fwpCalendar
              [fwProps]="kit"
              [hourFormat]="hourFormat()"
              [minDate]="min()"
              [maxDate]="max()"
              [showSeconds]="!!time()?.getSeconds() || context.props()['showSeconds'] === true"
              [ngModel]="time() ?? min()"
              (onSelect)="pick($event)"
            />
          </ng-template>
        </fw-primeng-picker>
      </div>
    </fw-shell>
  `,
})
export class PrimeTime extends TimeWidget {
  protected readonly look = injectLook();
  protected readonly hourFormat = computed(() => {
    const format = new Intl.DateTimeFormat(this.form.locale(), { hour: 'numeric' });
    return format.resolvedOptions().hour12 ? '12' : '24';
  });

  /** Going from the text box to the button beside it is not yet leaving the field. */
  protected override touch(): void {}
}
