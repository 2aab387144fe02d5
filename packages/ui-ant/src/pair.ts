import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { FwProps, TypedPairWidget } from '@formwright/core/pack';
import { NzDatePickerComponent } from 'ng-zorro-antd/date-picker';
import { NzIconDirective } from 'ng-zorro-antd/icon';
import { injectKit } from './parts/kit';
import { AntCalendar } from './pickers/calendar';
import { AntPopup } from './pickers/popup';

/** Plain text boxes in the frame of the kit's picker, whose own drop what they cannot read. */
@Component({
  selector: 'fw-ant-pair',
  imports: [NzIconDirective, AntCalendar, AntPopup, FwAria, FwProps, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div fwAria role="group">
        <div
          class="ant-picker fwa-pair"
          [class]="[
            'ant-picker-' + kit.prop('nzSize', 'default'),
            'ant-picker-' + kit.prop('nzVariant', 'outlined'),
          ]"
          [class.ant-picker-focused]="focused()"
          [class.ant-picker-disabled]="field.disabled()"
          [class.ant-picker-status-error]="context.error()"
          (focusin)="focused.set(true)"
          (focusout)="focused.set(false)"
        >
          @for (index of [0, 1]; track index) {
            <div class="ant-picker-input">
              <input
                #box
                fwProps
                autocomplete="off"
                [attr.aria-label]="context.name() + ', ' + halfLabel(index)"
                [attr.aria-describedby]="context.describedBy()"
                [attr.aria-invalid]="context.error() ? true : null"
                [attr.aria-required]="field.required() || null"
                [placeholder]="example(index)"
                [disabled]="field.disabled()"
                [readOnly]="field.readonly()"
                [value]="text(index)"
                (input)="type(index, box.value)"
              />
              @if ($last) {
                <fw-ant-popup #popup icon="calendar" [label]="field.message('chooseDate')">
                  <ng-template>
                    <fw-ant-calendar
                      [value]="marked()"
                      [min]="min"
                      [max]="max"
                      (picked)="pick($event); field.blur(); popup.close()"
                    />
                  </ng-template>
                </fw-ant-popup>
              } @else if (isRange) {
                <nz-icon aria-hidden="true" nzType="swap-right" />
              }
            </div>
          }
        </div>
      </div>
    </fw-shell>
  `,
})
export class AntPair extends TypedPairWidget {
  protected readonly kit = injectKit(NzDatePickerComponent);
  protected readonly focused = signal(false);
}
