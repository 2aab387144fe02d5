import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwClear, FwProps } from '@formwright/core/pack';
import { Select } from 'primeng/select';
import { QUIET_ARROW } from '../parts/combobox';
import { PrimeDropdown } from '../parts/dropdown';
import { listOf, ListWidget } from '../parts/list-widget';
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
  template: listOf('p-select', `(onShow)="searchBox()?.focus()" (onHide)="search.set('')"`),
})
export class PrimeSelect extends ListWidget {
  protected readonly parts = computed((): object => ({
    label: { 'aria-readonly': this.field.readonly() },
    dropdown: QUIET_ARROW,
    optionGroup: { role: 'presentation' },
  }));
}
