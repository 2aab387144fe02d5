import { TREE_KEY_MANAGER } from '@angular/cdk/a11y';
import { ChangeDetectionStrategy, Component, computed, EventEmitter } from '@angular/core';
import { MatInput } from '@angular/material/input';
import { MatTreeModule } from '@angular/material/tree';
import { FwAria, FwIcon } from '@formwright/core';
import { FwClear, TreeWidget, type TreeRow } from '@formwright/core/pack';
import { FIELD_PARTS, inFormField } from './parts/form-field';
import { MaterialPopup } from './parts/popup';

/** Focus and the keys stay with the text box, so the tree's own manager must not take them. */
const PASSIVE_KEYS = {
  change: new EventEmitter(),
  destroy: (): void => undefined,
  onKeydown: (): void => undefined,
  focusItem: (): void => undefined,
  getActiveItem: (): null => null,
  getActiveItemIndex: (): null => null,
};

@Component({
  selector: 'fw-material-tree-select',
  imports: [FIELD_PARTS, MatInput, MatTreeModule, MaterialPopup, FwAria, FwClear, FwIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  viewProviders: [{ provide: TREE_KEY_MANAGER, useValue: () => PASSIVE_KEYS }],
  styleUrl: './tree-select.css',
  template: inFormField(`
    <input
      #box
      matInput
      fwAria
      fwMaterialControl
      role="combobox"
      aria-haspopup="tree"
      autocomplete="off"
      [id]="ids.control"
      [value]="open() ? search.text() : label()"
      [placeholder]="label() || placeholder()"
      [disabled]="field.disabled()"
      [readonly]="field.readonly()"
      [attr.aria-expanded]="open()"
      [attr.aria-controls]="open() ? ids.control + '-tree' : null"
      [attr.aria-activedescendant]="open() && rows().length ? ids.control + '-' + at() : null"
      (click)="show(!open())"
      (input)="type(box)"
      (keydown)="navigate($event)"
      (blur)="show(false)"
    />
    <fw-clear matIconSuffix />
    <span matIconSuffix class="fwm-caret"></span>
    @if (open()) {
      <fw-material-popup>
        <mat-tree
          [id]="ids.control + '-tree'"
          [attr.aria-labelledby]="ids.label"
          [dataSource]="nodes()"
          [levelAccessor]="depth"
          [expansionKey]="key"
        >
          <mat-tree-node
            *matTreeNodeDef="let row"
            [id]="ids.control + '-' + rows().indexOf(row)"
            [class.active]="row === rows()[at()]"
            [style.padding-inline-start.rem]="depth(row) * 1.5"
            [isExpandable]="row.expanded !== undefined"
            [isExpanded]="row.expanded === true"
            [attr.aria-selected]="holds(row.option)"
            [attr.aria-disabled]="row.option.disabled || null"
            (click)="activate(row)"
          >
            <span class="toggler" (click)="fold($event, row)">
              @if (row.expanded !== undefined) {
                <fw-icon [name]="row.expanded ? 'down' : 'right'" />
              }
            </span>
            <span>{{ row.option.label }}</span>
          </mat-tree-node>
        </mat-tree>
        @if (remark(); as remark) {
          <div class="remark">{{ remark }}</div>
        }
      </fw-material-popup>
    }
  `),
})
export class MaterialTreeSelect extends TreeWidget {
  protected readonly nodes = computed(() => [...this.rows()]);
  protected readonly depth = (row: TreeRow): number => row.level - 1;
  protected readonly key = (row: TreeRow): string => `${row.level} ${row.option.key}`;

  protected fold(event: Event, { option, expanded }: TreeRow): void {
    if (expanded === undefined) return;
    event.stopPropagation();
    this.expand(option, !expanded);
  }
}
