import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { FwProps, TypedPairWidget } from '@formwright/core/pack';
import { DatePicker } from 'primeng/datepicker';
import { InputText } from 'primeng/inputtext';
import { PrimeCalendar } from '../parts/calendar';
import { injectLook } from '../parts/look';
import { BOX_LOOK } from '../parts/markup';
import { PrimePicker } from '../parts/picker';

/** Two plain text boxes, as the kit's own drops what it cannot read, and its picker for both. */
@Component({
  selector: 'fw-primeng-pair',
  imports: [FwAria, FwProps, FwShell, InputText, PrimeCalendar, PrimePicker],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div #anchor fwAria role="group" class="fwp-pair">
        @for (index of [0, 1]; track index) {
          <div class="fwp-box">
            <input
              #box
              type="text"
              autocomplete="off"
              pInputText
              ${BOX_LOOK}
              [attr.aria-label]="context.name() + ', ' + halfLabel(index)"
              [attr.aria-describedby]="context.describedBy()"
              [attr.aria-invalid]="context.error() ? true : null"
              [attr.aria-required]="field.required() || null"
              [placeholder]="example(index)"
              [disabled]="field.disabled()"
              [value]="text(index)"
              (input)="type(index, box.value)"
            />
            @if ($last) {
              <fw-primeng-picker
                #picker
                icon="calendar"
                [label]="field.message('chooseDate')"
                [origin]="anchor"
              >
                <ng-template>
                  <fw-primeng-calendar
                    [value]="marked()"
                    [min]="min"
                    [max]="max"
                    (picked)="follow($event, picker)"
                  />
                </ng-template>
              </fw-primeng-picker>
            }
          </div>
        }
      </div>
    </fw-shell>
  `,
})
export class PrimePair extends TypedPairWidget {
  protected readonly look = injectLook(DatePicker);

  /** After a day, the popup stays open for the time. */
  protected follow(dates: readonly Date[], picker: PrimePicker): void {
    this.pick(dates);
    if (dates.length === 1) return;
    picker.open.set(false);
    this.field.blur();
    this.field.focus();
  }
}
