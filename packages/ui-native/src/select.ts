import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwProps } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-select',
  imports: [NgTemplateOutlet, FwShell, FwAria, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <select
        #select
        fwAria
        fwProps
        [class]="look.select"
        [multiple]="field.model.multiple"
        [disabled]="field.disabled()"
        [attr.name]="field.model.key"
        [attr.autocomplete]="field.model.autocomplete"
        [attr.aria-readonly]="field.readonly() || null"
        (change)="choose(select)"
      >
        @if (!field.model.multiple) {
          <option value="" [selected]="!chosen().length" [disabled]="field.readonly()">
            {{ placeholder() }}
          </option>
        }
        @for (group of groups(); track group.label) {
          <ng-template #items>
            @for (option of group.options; track option.key) {
              @let held = chosen().includes(option);
              <option
                [value]="option.key"
                [selected]="held"
                [disabled]="!held && (option.disabled || field.readonly())"
              >
                {{ option.label }}
              </option>
            }
          </ng-template>
          @if (group.label) {
            <optgroup [label]="group.label"><ng-container [ngTemplateOutlet]="items" /></optgroup>
          } @else {
            <ng-container [ngTemplateOutlet]="items" />
          }
        }
      </select>
    </fw-shell>
  `,
})
export class NativeSelect extends ChoiceWidget {
  protected readonly look = injectLook();

  protected choose(select: HTMLSelectElement): void {
    this.enter(this.fromControl([...select.selectedOptions].map((option) => option.value)));
    // Read-only fields refuse the change, which no binding would notice.
    const held = new Set(this.chosen().map((option) => option.key));
    for (const option of select.options) {
      option.selected = held.has(option.value) || (!held.size && option.value === '');
    }
  }
}
