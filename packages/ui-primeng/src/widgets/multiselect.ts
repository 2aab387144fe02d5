import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwClear, FwProps } from '@formwright/core/pack';
import { MultiSelect } from 'primeng/multiselect';
import { spokenValue } from '../parts/combobox';
import { PrimeDropdown } from '../parts/dropdown';
import { listOf, ListWidget } from '../parts/list-widget';
import { PrimeSearch } from '../parts/search';
import { FORM_WORDS } from '../parts/words';

@Component({
  selector: 'fw-primeng-multiselect',
  imports: [
    FwClear,
    FwInnerAria,
    FwProps,
    FwShell,
    MultiSelect,
    PrimeDropdown,
    PrimeSearch,
    ReactiveFormsModule,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [FORM_WORDS],
  template: listOf(
    'p-multiselect',
    `[showHeader]="false"
    [maxSelectedLabels]="unlimited"
    (click)="openFromInput($event, kit)"
    (onPanelShow)="searchBox()?.focus()"
    (onPanelHide)="search.set('')"`,
  ),
})
export class PrimeMultiselect extends ListWidget {
  /** Beyond its limit the kit shows a count, in the app's language rather than the form's. */
  protected readonly unlimited = Infinity;
  protected readonly parts = computed((): object => ({
    hiddenInput: spokenValue(
      this.chosen()
        .map((it) => it.label)
        .join(', '),
      this.field.readonly(),
    ),
    optionGroup: { role: 'presentation' },
  }));

  /** Screen readers and voice control click the unseen input, which the kit ignores. */
  protected openFromInput({ target }: Event, kit: MultiSelect): void {
    if ((target as Element).id === this.ids.control) kit.show(true);
  }
}
