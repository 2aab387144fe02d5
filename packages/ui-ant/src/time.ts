import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TimeWidget } from '@formwright/core/pack';
import { NzInputSuffixDirective } from 'ng-zorro-antd/input';
import { NzTimePickerPanelComponent } from 'ng-zorro-antd/time-picker';
import { injectKit } from './parts/kit';
import { BOX, BOX_PARTS, BOX_PROVIDERS, WRAPPER } from './parts/text-box';
import { AntClock } from './pickers/clock';
import { AntPopup } from './pickers/popup';

/** The text box is a plain one: that of `nz-time-picker` drops what it cannot read. */
@Component({
  selector: 'fw-ant-time',
  imports: [BOX_PARTS, NzInputSuffixDirective, AntClock, AntPopup],
  providers: BOX_PROVIDERS,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <nz-input-wrapper ${WRAPPER}>
        <input ${BOX} />
        <span nzInputSuffix class="fwa-suffix">
          {{ suffix() }}
          <fw-ant-popup #popup icon="clock-circle" [label]="field.message('chooseTime')">
            <ng-template>
              <fw-ant-clock
                [value]="time()"
                [min]="min()"
                [max]="max()"
                (picked)="pick($event)"
                (done)="field.blur(); popup.close()"
              />
            </ng-template>
          </fw-ant-popup>
        </span>
      </nz-input-wrapper>
    </fw-shell>
  `,
})
export class AntTime extends TimeWidget {
  protected readonly kit = injectKit(NzTimePickerPanelComponent);
}
