import { CdkDrag, CdkDropList } from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ArrayLayoutWidget, FwOutlet, FwSlots } from '@formwright/core';
import { FwAddRow, FwRowTools } from '@formwright/core/pack/rows';
import { FwFrame } from '../parts/fw-frame';
import { FwNoProps } from '../parts/fw-props';

@Component({
  selector: 'fw-list',
  imports: [FwSlots, CdkDrag, CdkDropList, FwAddRow, FwFrame, FwOutlet, FwRowTools],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './rows.css',
  template: `
    <fw-frame>
      <div
        class="fw-rows"
        cdkDropList
        [cdkDropListDisabled]="!field.editable()"
        (cdkDropListDropped)="drop($event)"
      >
        <ng-container *fwSlots="let row of slots()">
          @if (isGap(row)) {
            <div class="fw-gap" aria-hidden="true" [style.height.px]="row.height"></div>
          } @else {
            <div class="row" cdkDrag cdkDragPreviewContainer="parent">
              <fw-outlet [field]="row" />
              <fw-row-tools [row]="row" />
            </div>
          }
        </ng-container>
      </div>
      <fw-add-row />
    </fw-frame>
  `,
})
export class ListWidget extends ArrayLayoutWidget {}
