import { CdkDrag, CdkDropList } from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { MatTableModule } from '@angular/material/table';
import { FwErrors, FwFocusTarget, FwOutlet, type Slot } from '@formwright/core';
import { FwFrame, FwProps } from '@formwright/core/pack';
import { FwAddRow, FwRowTools, TableWidget, type Column } from '@formwright/core/pack/rows';

@Component({
  selector: 'fw-material-table',
  imports: [
    CdkDrag,
    CdkDropList,
    MatTableModule,
    FwAddRow,
    FwErrors,
    FwFocusTarget,
    FwFrame,
    FwOutlet,
    FwProps,
    FwRowTools,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './table.css',
  template: `
    <fw-frame>
      <div class="scroller">
        <table
          #table
          mat-table
          cdkDropList
          cdkDropListElementContainer="tbody"
          [fwProps]="table"
          [attr.aria-label]="context.name()"
          [dataSource]="slots()"
          [cdkDropListDisabled]="!field.editable()"
          (cdkDropListDropped)="drop($event)"
        >
          @for (name of fieldNames; track name; let index = $index) {
            <ng-container [matColumnDef]="name">
              <th
                *matHeaderCellDef
                mat-header-cell
                scope="col"
                [hidden]="!column(index)"
                [class.fw-required]="column(index)?.required"
              >
                {{ column(index)?.label }}
              </th>
              <td
                *matCellDef="let row"
                mat-cell
                [hidden]="!column(index)"
                [attr.data-label]="column(index)?.label"
              >
                @if (column(index); as column) {
                  @if (mounts(row, column)) {
                    <fw-outlet cell [field]="cell(row, column)" />
                  }
                }
              </td>
            </ng-container>
          }
          <ng-container matColumnDef="tools">
            <th *matHeaderCellDef mat-header-cell scope="col">
              <span class="fw-unseen">{{ field.message('actions') }}</span>
            </th>
            <td *matCellDef="let row" mat-cell class="tools">
              <fw-row-tools [row]="row" />
              @if (ownRow(row)) {
                <fw-errors [field]="row" />
              }
            </td>
          </ng-container>
          <tr
            *matRowDef="let row; columns: []; when: gapAt"
            mat-row
            class="fw-gap"
            aria-hidden="true"
            [style.height.px]="row.height"
          ></tr>
          <tr *matHeaderRowDef="names" mat-header-row></tr>
          <tr
            *matRowDef="let row; columns: names"
            mat-row
            cdkDrag
            cdkDragPreviewContainer="parent"
            [fwFocusTarget]="ownRow(row)"
          ></tr>
        </table>
      </div>
      <fw-add-row />
    </fw-frame>
  `,
})
export class MaterialTable extends TableWidget {
  private readonly item = this.field.model.item;
  /** Unused columns are only hidden: a change of columns rebuilds every row, and focus is lost. */
  protected readonly fieldNames = (this.item.kind === 'group'
    ? this.item.children
    : [this.item]
  ).map((_, index) => `field-${index}`);
  protected readonly names = [...this.fieldNames, 'tools'];
  protected readonly gapAt = (_: number, slot: Slot): boolean => this.isGap(slot);
  private readonly byIndex = computed(() => new Map(this.columns().map((it) => [it.index, it])));

  protected column(index: number): Column | undefined {
    return this.byIndex().get(index);
  }
}
