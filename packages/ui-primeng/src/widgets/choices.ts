import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwClear, FwProps } from '@formwright/core/pack';
import { Checkbox } from 'primeng/checkbox';
import { RadioButton } from 'primeng/radiobutton';
import { PrimeLock } from '../parts/lock';
import { injectLook } from '../parts/look';

/** Radio buttons, or checkboxes for a list. */
@Component({
  selector: 'fw-primeng-choices',
  imports: [Checkbox, FormsModule, FwAria, FwClear, FwProps, FwShell, PrimeLock, RadioButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let many = field.model.multiple;
    <fw-shell kind="multiple">
      <div class="fwp-options">
        <div
          fwAria
          fwpLock
          class="fwp-options"
          [attr.role]="many ? 'group' : 'radiogroup'"
          [attr.aria-readonly]="(field.readonly() && !many) || null"
        >
          @for (group of groups(); track group.label) {
            @if (group.label) {
              <span class="fwp-heading">{{ group.label }}</span>
            }
            @for (option of group.options; track option.key) {
              <label class="fwp-check">
                @if (many) {
                  <p-checkbox
                    #kit
                    binary
                    [fwProps]="kit"
                    [size]="look.size()"
                    [variant]="look.variant()"
                    [invalid]="!!context.error()"
                    [disabled]="field.disabled() || option.disabled"
                    [ngModel]="holds(option)"
                    (ngModelChange)="toggle(option)"
                  />
                } @else {
                  <p-radiobutton
                    #kit
                    binary
                    [name]="ids.control"
                    [autofocus]="false"
                    [fwProps]="kit"
                    [size]="look.size()"
                    [variant]="look.variant()"
                    [invalid]="!!context.error()"
                    [disabled]="field.disabled() || option.disabled"
                    [ngModel]="holds(option)"
                    (onClick)="choose([option])"
                  />
                }
                <span>{{ option.label }}</span>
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
export class PrimeChoices extends ChoiceWidget {
  protected readonly look = injectLook(this.field.model.multiple ? Checkbox : RadioButton);
}
