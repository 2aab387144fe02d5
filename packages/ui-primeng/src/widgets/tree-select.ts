import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { FwInnerAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwClear, FwProps, type Option } from '@formwright/core/pack';
import type { TreeNode } from 'primeng/api';
import { TreeSelect } from 'primeng/treeselect';
import { QUIET_ARROW, spokenValue } from '../parts/combobox';
import { PrimeDropdown } from '../parts/dropdown';
import { injectLook } from '../parts/look';
import { DROPDOWN } from '../parts/markup';
import { PrimeSearch } from '../parts/search';

/** How many options of one level are drawn. The kit's virtual scrolling has no arrow keys. */
const MOST = 200;

@Component({
  selector: 'fw-primeng-tree-select',
  imports: [
    FormsModule,
    FwClear,
    FwInnerAria,
    FwProps,
    FwShell,
    PrimeDropdown,
    PrimeSearch,
    TreeSelect,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <div class="fwp-dropdown">
        <p-treeselect
          ${DROPDOWN}
          scrollHeight="16rem"
          [options]="nodes()"
          [emptyMessage]="field.message(field.loading() ? 'loading' : 'noOptions')"
          [disabled]="field.disabled()"
          [pt]="parts()"
          [ngModel]="node()"
          (ngModelChange)="enter(fromControl($event?.key ?? null))"
          (onHide)="search.set('')"
        >
          <ng-template #header>
            @if (search.offered()) {
              <fw-primeng-search
                [search]="search"
                [controls]="kit.listId"
                (pressed)="descend($event, kit)"
              />
            }
            @if (cut()) {
              <div class="fwp-remark">{{ field.message('moreOptions') }}</div>
            }
          </ng-template>
        </p-treeselect>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class PrimeTreeSelect extends ChoiceWidget<string | null> {
  protected readonly look = injectLook();
  /** During a search these are the matches, without their branches. */
  private readonly roots = computed(() =>
    this.search.text()
      ? this.search.matches().map((it) => ({ ...it, children: undefined }))
      : this.tree(),
  );
  protected readonly nodes = computed(() => toNodes(this.roots()));
  protected readonly cut = computed(() => overflows(this.roots()));
  protected readonly node = computed((): TreeNode | null => {
    const option = this.chosen().at(0);
    return option ? { key: option.key, label: option.label } : null;
  });
  protected readonly parts = computed((): object => ({
    hiddenInput: spokenValue(this.node()?.label ?? '', this.field.readonly()),
    dropdown: QUIET_ARROW,
    pcTree: { rootChildren: { 'aria-labelledby': this.ids.label } },
  }));

  protected descend(event: KeyboardEvent, kit: TreeSelect): void {
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    (kit.panelEl?.nativeElement as HTMLElement | undefined)
      ?.querySelector<HTMLElement>('[role=treeitem]')
      ?.focus();
  }
}

function toNodes(options: readonly Option[]): TreeNode[] {
  return options.slice(0, MOST).map((option) => ({
    key: option.key,
    label: option.label,
    styleClass: option.disabled ? 'fwp-barred' : undefined,
    selectable: option.selectable && !option.disabled,
    ...(option.children?.length && { expanded: false, children: toNodes(option.children) }),
  }));
}

function overflows(options: readonly Option[]): boolean {
  return options.length > MOST || options.some((option) => overflows(option.children ?? []));
}
