import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-radio',
  imports: [FwShell, FwAria],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div
        fwAria
        role="radiogroup"
        class="fwn-options"
        [attr.aria-readonly]="field.readonly() || null"
      >
        @for (option of options(); track option.key) {
          <label [class]="look.checkRow">
            <input
              type="radio"
              [class]="look.check"
              [name]="ids.control"
              [value]="option.key"
              [checked]="chosen().includes(option)"
              [disabled]="field.disabled() || option.disabled"
              (click)="field.readonly() ? $event.preventDefault() : null"
              (change)="enter(option.choice.value)"
            />
            {{ option.label }}
          </label>
        }
      </div>
    </fw-shell>
  `,
})
export class NativeRadio extends ChoiceWidget {
  protected readonly look = injectLook();
}
