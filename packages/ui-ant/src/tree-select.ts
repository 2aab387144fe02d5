import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  untracked,
  viewChild,
} from '@angular/core';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwProps, TreeWidget, type TreeRow } from '@formwright/core/pack';
import type { NzTreeNode, NzTreeNodeOptions } from 'ng-zorro-antd/core/tree';
import { NzTreeSelectComponent } from 'ng-zorro-antd/tree-select';
import { AntKey, capture } from './parts/capture';
import { escapeHtml, injectKit } from './parts/kit';
import { keepFocus } from './parts/listbox';
import { AntLock } from './parts/lock';
import { AntMend, mendWhile, setAttributes } from './parts/mend';
import { AntShown } from './parts/shown-value';
import { toNodes } from './parts/tree-nodes';
import { AntValue } from './parts/value';

/** The kit's tree has no keyboard and no roles, so it only draws the rows that the base works out. */
@Component({
  selector: 'fw-ant-tree-select',
  imports: [
    NzTreeSelectComponent,
    AntKey,
    AntLock,
    AntMend,
    AntShown,
    AntValue,
    FwInnerAria,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <nz-tree-select
        #select
        nzShowSearch
        fwAntLock
        [class.fwa-searching]="search.text()"
        [fwAntMend]="{
          'nz-select-arrow': { 'aria-hidden': true },
          'nz-select-item': { title: label() },
          input: {
            role: 'combobox',
            readonly: field.readonly() ? '' : null,
            'aria-haspopup': 'tree',
            'aria-expanded': open(),
            'aria-controls': open() ? ids.control + '-tree' : null,
            'aria-activedescendant': open() && rows().length ? ids.control + '-' + at() : null,
          },
        }"
        fwInnerAria="input"
        [fwAntShown]="label()"
        [fwProps]="select"
        fwPropsExcept="nzNodes nzOpen nzMultiple nzCheckable nzExpandedKeys nzDefaultExpandAll nzDisplayWith nzTreeTemplate nzVirtualHeight nzAsyncData"
        [nzNodes]="nodes()"
        [nzExpandedKeys]="unfolded()"
        [nzTreeTemplate]="title"
        [nzDisplayWith]="escaped"
        [nzDropdownStyle]="{ 'max-height': '18rem', overflow: 'auto' }"
        [nzAllowClear]="clearable()"
        [nzDisabled]="field.disabled()"
        [nzStatus]="kit.status()"
        [nzPlaceHolder]="placeholder()"
        [nzNotFoundContent]="field.message('noOptions')"
        [fwAntValue]="toControl(field.shown())"
        (nzCleared)="choose([])"
        (nzOpenChange)="$event === open() ? null : show($event)"
        (nzTreeClick)="click($event.node)"
        (nzExpandChange)="fold($event.node)"
        (fwAntKey)="press($event)"
        (focusout)="show(false)"
      />
      <!-- The kit's own template renders a label as HTML. -->
      <ng-template #title let-node
        ><span class="ant-tree-title">{{ node.title }}</span></ng-template
      >
    </fw-shell>
  `,
})
export class AntTreeSelect extends TreeWidget {
  protected readonly kit = injectKit();
  protected readonly nodes = computed((): NzTreeNodeOptions[] =>
    this.open()
      ? toNodes(this.rows(), this.chosen().at(0), this.remark())
      : toNodes([], this.chosen().at(0), ''),
  );
  protected readonly unfolded = computed(() =>
    this.open() ? this.rows().flatMap((row) => (row.expanded ? [row.option.key] : [])) : [],
  );
  protected readonly escaped = (node: NzTreeNode): string => escapeHtml(node.title);
  private readonly select = viewChild(NzTreeSelectComponent);
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;

  constructor() {
    super();
    // The kit would search again, among the matches and by other rules.
    capture('input', (event) => {
      event.stopPropagation();
      this.open.set(true);
      this.type(event.target as HTMLInputElement);
    });
    effect(() => {
      const [open, select] = [this.open(), this.select()];
      if (select && open !== select.nzOpen)
        untracked(() => (open ? select.openDropdown() : select.closeDropdown()));
    });
    mendWhile(this.open, () => this.describe());
  }

  protected clearable(): boolean {
    return this.field.editable() && !this.field.required();
  }

  protected override show(open: boolean): void {
    super.show(open);
    const box = this.host.querySelector('input');
    if (box) box.value = '';
  }

  protected click(node: NzTreeNode | null | undefined): void {
    const row = node?.origin['row'] as TreeRow | undefined;
    if (row) this.activate(row);
  }

  protected fold(node: NzTreeNode | null | undefined): void {
    const row = node?.origin['row'] as TreeRow | undefined;
    if (row?.expanded !== undefined) this.expand(row.option, !row.expanded);
  }

  protected press(event: KeyboardEvent): void {
    const closed = !this.open();
    this.navigate(event);
    // The kit opens on any key, even Shift.
    if (event.key !== 'Escape') event.stopPropagation();
    if (!closed) return;
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      this.show(true);
    } else if (/^(Backspace|Delete)$/.test(event.key) && this.clearable()) this.choose([]);
  }

  private describe(): void {
    const pane = this.select()?.cdkConnectedOverlay.overlayRef?.overlayElement;
    const nodes = [...(pane?.querySelectorAll('nz-tree-node') ?? [])];
    const { control, label } = this.ids;
    pane?.addEventListener('mousedown', keepFocus);
    setAttributes(pane?.querySelector('input')?.parentElement, { hidden: '' });
    setAttributes(nodes[0]?.parentElement, {
      id: `${control}-tree`,
      role: 'tree',
      'aria-labelledby': label,
    });
    nodes.forEach((node, index) => {
      const row = this.rows().at(index);
      setAttributes(node.querySelector('nz-tree-node-switcher'), { 'aria-hidden': true });
      node.classList.toggle('ant-select-tree-treenode-active', index === this.at());
      setAttributes(node, {
        id: `${control}-${index}`,
        role: 'treeitem',
        'aria-level': row?.level,
        'aria-expanded': row?.expanded,
        'aria-selected': !!row && this.holds(row.option),
        'aria-disabled': !row || row.option.disabled || null,
      });
    });
  }
}
