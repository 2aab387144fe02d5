import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwShell } from '@formwright/core';
import { DateWidget, FwInput, FwProps } from '@formwright/core/pack';
import { DatePicker } from 'primeng/datepicker';
import { InputText } from 'primeng/inputtext';
import { PrimeCalendar } from '../parts/calendar';
import { injectLook } from '../parts/look';
import { BOX } from '../parts/markup';
import { PrimePicker } from '../parts/picker';

/** The kit's own text box drops what it cannot read, so it only lends its calendar. */
@Component({
  selector: 'fw-primeng-date',
  imports: [FwInput, FwProps, FwShell, InputText, PrimeCalendar, PrimePicker, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <div #anchor class="fwp-box">
        <input type="text" pInputText ${BOX} />
        <fw-primeng-picker
          #picker
          icon="calendar"
          [label]="field.message('chooseDate')"
          [origin]="anchor"
        >
          <ng-template>
            <fw-primeng-calendar
              [value]="marked()"
              [min]="min()"
              [max]="max()"
              (picked)="picker.open.set(false); pick($event.at(0) ?? null)"
            />
          </ng-template>
        </fw-primeng-picker>
      </div>
    </fw-shell>
  `,
})
export class PrimeDate extends DateWidget {
  protected readonly look = injectLook(DatePicker);
  protected readonly marked = computed(() => [this.date() ?? []].flat());

  /** Going from the text box to the button beside it is not yet leaving the field. */
  protected override touch(): void {}
}
