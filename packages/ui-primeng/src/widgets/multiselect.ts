import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwClear, FwProps } from '@formwright/core/pack';
import { MultiSelect } from 'primeng/multiselect';
import { spokenValue } from '../parts/combobox';
import { PrimeDropdown } from '../parts/dropdown';
import { ListWidget } from '../parts/list-widget';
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
  template: `
    <fw-shell>
      <div class="fwp-dropdown">
        <p-multiselect
          #kit
          #drop="fwpDropdown"
          fluid
          fwInnerAria="[role=combobox]"
          [fwpDropdown]="kit"
          [fwProps]="kit"
          [overlayOptions]="drop.options"
          [appendTo]="drop.appendTo"
          [autofocus]="false"
          [inputId]="ids.control"
          [size]="look().size"
          [variant]="look().variant"
          [invalid]="!!context.error()"
          [placeholder]="placeholder()"
          optionLabel="label"
          optionValue="key"
          scrollHeight="16rem"
          [options]="entries()"
          [filter]="false"
          [virtualScroll]="virtual()"
          [virtualScrollItemSize]="40"
          [emptyMessage]="emptyText()"
          [pt]="parts()"
          [formControl]="control"
          (opened)="virtual() && kit.scrollInView(kit.focusedOptionIndex())"
          [showHeader]="false"
          [maxSelectedLabels]="unlimited"
          (click)="openFromInput($event, kit)"
          (onPanelShow)="searchBox()?.focus()"
          (onPanelHide)="search.set('')"
        >
          <ng-template #header>
            @if (search.offered()) {
              <fw-primeng-search
                [search]="search"
                [controls]="kit.id + '_list'"
                [active]="kit.focusedOptionId"
                (typed)="kit.focusedOptionIndex.set(firstMatch()); kit.scroller?.scrollToIndex(0)"
                (pressed)="kit.onFilterKeyDown($event)"
              />
            }
          </ng-template>
        </p-multiselect>
        <fw-clear />
      </div>
    </fw-shell>
  `,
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
