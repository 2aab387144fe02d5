import { CdkDrag, CdkDropList } from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { FwErrors, FwFocusTarget, FwOutlet, FwSlots } from '@formwright/core';
import { FwFrame, FwProps } from '@formwright/core/pack';
import { FwAddRow, FwRowTools, TableWidget } from '@formwright/core/pack/rows';
import { NzTableModule } from 'ng-zorro-antd/table';
import { AntMend } from './parts/mend';

@Component({
  selector: 'fw-ant-table',
  imports: [
    FwSlots,
    CdkDrag,
    CdkDropList,
    NzTableModule,
    AntMend,
    FwAddRow,
    FwErrors,
    FwFocusTarget,
    FwFrame,
    FwOutlet,
    FwProps,
    FwRowTools,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  styleUrl: './table.css',
  template: `
    <fw-frame>
      <nz-table
        #table
        nzTemplateMode
        nzSize="small"
        class="fwa-table"
        [fwProps]="table"
        fwPropsExcept="nzData nzTemplateMode nzShowPagination"
        [fwAntMend]="{ 'table:not(:scope table table)': { 'aria-label': context.name() } }"
        [nzShowPagination]="false"
      >
        <thead>
          <tr>
            @for (column of columns(); track column.id) {
              <th scope="col">
                <span [class.fw-required]="column.required">{{ column.label }}</span>
              </th>
            }
            <th scope="col">
              <span class="fw-unseen">{{ field.message('actions') }}</span>
            </th>
          </tr>
        </thead>
        <tbody
          cdkDropList
          [cdkDropListDisabled]="!field.editable()"
          (cdkDropListDropped)="drop($event)"
        >
          <ng-container *fwSlots="let row of slots()">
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
                <td class="fwa-tools">
                  <fw-row-tools [row]="row" />
                  @if (ownRow(row)) {
                    <fw-errors [field]="row" />
                  }
                </td>
              </tr>
            }
          </ng-container>
        </tbody>
      </nz-table>
      <fw-add-row />
    </fw-frame>
  `,
})
export class AntTable extends TableWidget {}
