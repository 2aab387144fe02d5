import { CdkDrag, CdkDropList } from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwErrors, FwFocusTarget, FwOutlet } from '@formwright/core';
import { TableWidget, FwAddRow, FwRowTools } from '@formwright/core/pack/rows';
import { FwFrame } from '../parts/fw-frame';
import { FwNoProps } from '../parts/fw-props';

@Component({
  selector: 'fw-table',
  imports: [CdkDrag, CdkDropList, FwAddRow, FwErrors, FwFocusTarget, FwFrame, FwOutlet, FwRowTools],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './table.css',
  template: `
    <fw-frame>
      <div class="scroller">
        <table>
          <thead>
            <tr>
              @for (column of columns(); track column.id) {
                <th scope="col" [class.fw-required]="column.required">{{ column.label }}</th>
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
            @for (row of rows(); track row.id) {
              <tr cdkDrag cdkDragPreviewContainer="parent" [fwFocusTarget]="ownRow(row)">
                @for (column of columns(); track column.id) {
                  <td [attr.data-label]="column.label">
                    <fw-outlet cell [field]="cell(row, column)" />
                  </td>
                }
                <td class="tools">
                  <fw-row-tools [row]="row" />
                  @if (ownRow(row)) {
                    <fw-errors [field]="row" />
                  }
                </td>
              </tr>
            }
          </tbody>
        </table>
      </div>
      <fw-add-row />
    </fw-frame>
  `,
})
export class PlainTableWidget extends TableWidget {}
