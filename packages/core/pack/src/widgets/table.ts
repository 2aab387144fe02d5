import { CdkDrag, CdkDropList } from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwErrors, FwFocusTarget, FwOutlet, FwSlots } from '@formwright/core';
import { TableWidget, FwAddRow, FwRowTools } from '@formwright/core/pack/rows';
import { FwFrame } from '../parts/fw-frame';
import { FwNoProps } from '../parts/fw-props';

@Component({
  selector: 'fw-table',
  imports: [
    FwSlots,
    CdkDrag,
    CdkDropList,
    FwAddRow,
    FwErrors,
    FwFocusTarget,
    FwFrame,
    FwOutlet,
    FwRowTools,
  ],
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
                  <td class="tools">
                    <fw-row-tools [row]="row" />
                    @if (ownRow(row)) {
                      <fw-errors [field]="row" />
                    }
                  </td>
                </tr>
              }
            </ng-container>
          </tbody>
        </table>
      </div>
      <fw-add-row />
    </fw-frame>
  `,
})
export class PlainTableWidget extends TableWidget {}
