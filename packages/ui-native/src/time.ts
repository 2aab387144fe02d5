import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwButton, FwShell } from '@formwright/core';
import { FwInput, FwProps, TimeWidget } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-time',
  imports: [ReactiveFormsModule, FwButton, FwShell, FwInput, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell
      ><div class="fwn-picker">
        <input
          type="text"
          fwInput
          fwProps
          [class]="look.input"
          [placeholder]="placeholder()"
          [readOnly]="field.readonly()"
          [formControl]="control"
        />
        <input
          #clock
          type="time"
          tabindex="-1"
          aria-hidden="true"
          class="fwn-anchor"
          [value]="time() ? field.shown() : ''"
          (change)="pick(clock.value)"
        />
        <fw-button
          icon="clock"
          [label]="field.message('chooseTime')"
          [disabled]="!field.editable()"
          (pressed)="clock.showPicker()"
        /></div
    ></fw-shell>
  `,
})
export class NativeTime extends TimeWidget {
  protected readonly look = injectLook();
}
