import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwClear, FwProps } from '@formwright/core/pack';
import { Select } from 'primeng/select';
import { QUIET_ARROW } from '../parts/combobox';
import { PrimeDropdown } from '../parts/dropdown';
import { LIST, LIST_HEADER, ListWidget } from '../parts/list-widget';
import { PrimeSearch } from '../parts/search';
import { FORM_WORDS } from '../parts/words';

@Component({
  selector: 'fw-primeng-select',
  imports: [
    FwClear,
    FwInnerAria,
    FwProps,
    FwShell,
    PrimeDropdown,
    PrimeSearch,
    ReactiveFormsModule,
    Select,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [FORM_WORDS],
  template: `
    <fw-shell>
      <div class="fwp-dropdown">
        <p-select ${LIST} (onShow)="searchBox()?.focus()" (onHide)="search.set('')">
          ${LIST_HEADER}
        </p-select>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class PrimeSelect extends ListWidget {
  protected readonly parts = computed((): object => ({
    label: { 'aria-readonly': this.field.readonly() },
    dropdown: QUIET_ARROW,
    optionGroup: { role: 'presentation' },
  }));
}
