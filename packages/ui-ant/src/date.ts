import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { DateWidget } from '@formwright/core/pack';
import { NzDatePickerComponent } from 'ng-zorro-antd/date-picker';
import { NzInputSuffixDirective } from 'ng-zorro-antd/input';
import { injectKit } from './parts/kit';
import { BOX, BOX_PARTS, BOX_PROVIDERS, WRAPPER } from './parts/text-box';
import { AntCalendar } from './pickers/calendar';
import { AntPopup } from './pickers/popup';

/** The text box is a plain one: that of `nz-date-picker` drops what it cannot read. */
@Component({
  selector: 'fw-ant-date',
  imports: [BOX_PARTS, NzInputSuffixDirective, AntCalendar, AntPopup],
  providers: BOX_PROVIDERS,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <nz-input-wrapper ${WRAPPER}>
        <input ${BOX} />
        <span nzInputSuffix class="fwa-suffix">
          {{ suffix() }}
          <fw-ant-popup #popup icon="calendar" [label]="field.message('chooseDate')">
            <ng-template>
              <fw-ant-calendar
                [value]="marked()"
                [min]="min()"
                [max]="max()"
                (picked)="pick($event[0]); popup.close()"
              />
            </ng-template>
          </fw-ant-popup>
        </span>
      </nz-input-wrapper>
    </fw-shell>
  `,
})
export class AntDate extends DateWidget {
  protected readonly kit = injectKit(NzDatePickerComponent);
  protected readonly marked = computed(() => [this.date() ?? []].flat());
}
