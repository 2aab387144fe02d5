import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwClear, FwNoProps } from '@formwright/core/pack';
import { injectLook } from './look';

/** Radio buttons or checkboxes. Segments and chips are the same inputs in another look. */
@Component({
  selector: 'fw-native-choices',
  imports: [FwAria, FwClear, FwShell],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let many = field.model.multiple;
    <fw-shell kind="multiple">
      <div class="fwn-options">
        <div
          fwAria
          [attr.role]="many ? 'group' : 'radiogroup'"
          class="fwn-options"
          [class]="'fwn-' + style"
          [attr.aria-readonly]="(field.readonly() && !many) || null"
        >
          @for (group of groups(); track group.label) {
            @if (group.label) {
              <span class="fwn-heading">{{ group.label }}</span>
            }
            @for (option of group.options; track option.key) {
              <label [class]="plain ? look.checkRow : 'fwn-toggle'">
                <input
                  [type]="many ? 'checkbox' : 'radio'"
                  [class]="plain ? look.check : ''"
                  [name]="ids.control"
                  [value]="option.key"
                  [checked]="holds(option)"
                  [disabled]="field.disabled() || option.disabled"
                  (click)="field.readonly() ? $event.preventDefault() : null"
                  (change)="many ? toggle(option) : choose([option])"
                />
                {{ option.label }}
              </label>
            }
          }
        </div>
        @if (!many) {
          <fw-clear />
        }
      </div>
    </fw-shell>
  `,
})
export class NativeChoices extends ChoiceWidget {
  protected readonly look = injectLook();
  protected readonly style = this.field.model.widget ?? this.field.model.type;
  protected readonly plain = this.style !== 'segmented' && this.style !== 'chips';
}
