import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwButton, FwShell } from '@formwright/core';
import { DateWidget, FwInput, FwProps } from '@formwright/core/pack';
import { injectLook } from './look';

/** The browser's date input only lends its calendar: it would not type in the app's locale. */
@Component({
  selector: 'fw-native-date',
  imports: [ReactiveFormsModule, FwButton, FwShell, FwInput, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <div class="fwn-picker">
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
          #calendar
          type="date"
          tabindex="-1"
          aria-hidden="true"
          class="fwn-anchor"
          [value]="date() ? field.shown() : ''"
          [attr.min]="field.model.limit('min')"
          [attr.max]="field.model.limit('max')"
          (change)="pick(calendar.value)"
        />
        <fw-button
          icon="calendar"
          [label]="field.message('chooseDate')"
          [disabled]="!field.editable()"
          (pressed)="calendar.showPicker()"
        />
      </div>
    </fw-shell>
  `,
})
export class NativeDate extends DateWidget {
  protected readonly look = injectLook();
}
