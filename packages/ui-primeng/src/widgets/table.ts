import { CdkDrag, CdkDropList } from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FwErrors, FwFocusTarget, FwOutlet } from '@formwright/core';
import { FwFrame, FwProps } from '@formwright/core/pack';
import { FwAddRow, FwRowTools, TableWidget } from '@formwright/core/pack/rows';
import { TableModule } from 'primeng/table';

@Component({
  selector: 'fw-primeng-table',
  imports: [
    CdkDrag,
    CdkDropList,
    FwAddRow,
    FwErrors,
    FwFocusTarget,
    FwFrame,
    FwOutlet,
    FwProps,
    FwRowTools,
    TableModule,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame>
      <p-table
        #kit
        cdkDropList
        cdkDropListElementContainer="tbody"
        class="fwp-table"
        size="small"
        [fwProps]="kit"
        [value]="entries()"
        [pt]="{ table: { 'aria-label': context.name() } }"
        [cdkDropListDisabled]="!field.editable()"
        (cdkDropListDropped)="drop($event)"
      >
        <ng-template #header>
          <tr>
            @for (column of columns(); track column.id) {
              <th scope="col" [class.fw-required]="column.required">{{ column.label }}</th>
            }
            <th scope="col">
              <span class="fw-unseen">{{ field.message('actions') }}</span>
            </th>
          </tr>
        </ng-template>
        <ng-template #body let-row>
          @if (isGap(row)) {
            <tr class="fw-gap" aria-hidden="true" [style.height.px]="row.height"></tr>
          } @else {
            <tr cdkDrag cdkDragPreviewContainer="parent" [fwFocusTarget]="ownRow(row)">
              @for (column of columns(); track column.id) {
                <td [attr.data-label]="column.label">
                  @if (mounts(row, column)) {
                    <fw-outlet cell [field]="cell(row, column)" />
                  }
                </td>
              }
              <td class="fwp-tools">
                <fw-row-tools [row]="row" />
                @if (ownRow(row)) {
                  <fw-errors [field]="row" />
                }
              </td>
            </tr>
          }
        </ng-template>
      </p-table>
      <fw-add-row />
    </fw-frame>
  `,
})
export class PrimeTable extends TableWidget {
  protected readonly entries = computed(() => [...this.slots()]);
}
