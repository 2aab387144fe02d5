import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwClear, FwProps, FwSearchBox } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-select',
  imports: [NgTemplateOutlet, FwAria, FwClear, FwProps, FwSearchBox, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      @if (search.offered()) {
        <fw-search-box [search]="search" />
      }
      <div class="fw-beside">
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
          (change)="follow(select)"
        >
          @if (!field.model.multiple) {
            <option value="" [selected]="!chosen().length" [disabled]="field.readonly()">
              {{ placeholder() }}
            </option>
          }
          @for (group of found(); track group.label) {
            <ng-template #items>
              @for (option of group.options; track option.key) {
                <option
                  [value]="option.key"
                  [selected]="holds(option)"
                  [disabled]="!holds(option) && (option.disabled || field.readonly())"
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
          @if (search.remark(); as remark) {
            <option disabled>{{ remark }}</option>
          }
        </select>
        @if (field.model.multiple) {
          <fw-clear />
        }
      </div>
    </fw-shell>
  `,
})
export class NativeSelect extends ChoiceWidget {
  protected readonly look = injectLook();

  protected follow(select: HTMLSelectElement): void {
    this.enter(this.fromControl([...select.selectedOptions].map((option) => option.value)));
    // A read-only field refuses the change, which no binding would notice.
    const held = new Set(this.chosen().map((option) => option.key));
    for (const option of select.options) {
      option.selected = held.has(option.value) || (!held.size && option.value === '');
    }
  }
}
