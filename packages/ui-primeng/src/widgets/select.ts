import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwClear, FwProps } from '@formwright/core/pack';
import { Select } from 'primeng/select';
import { QUIET_ARROW } from '../parts/combobox';
import { PrimeDropdown } from '../parts/dropdown';
import { ListWidget } from '../parts/list-widget';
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
        <p-select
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
          (onShow)="searchBox()?.focus()"
          (onHide)="search.set('')"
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
