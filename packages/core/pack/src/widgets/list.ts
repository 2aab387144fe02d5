import { CdkDrag, CdkDropList } from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ArrayLayoutWidget, FwOutlet } from '@formwright/core';
import { FwAddRow, FwRowTools } from '@formwright/core/pack/rows';
import { FwFrame } from '../parts/fw-frame';
import { FwNoProps } from '../parts/fw-props';

@Component({
  selector: 'fw-list',
  imports: [CdkDrag, CdkDropList, FwAddRow, FwFrame, FwOutlet, FwRowTools],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './rows.css',
  template: `
    <fw-frame>
      <div
        cdkDropList
        [cdkDropListDisabled]="!field.editable()"
        (cdkDropListDropped)="drop($event)"
      >
        @for (row of rows(); track row.id) {
          <div class="row" cdkDrag cdkDragPreviewContainer="parent">
            <fw-outlet [field]="row" />
            <fw-row-tools [row]="row" />
          </div>
        }
      </div>
      <fw-add-row />
    </fw-frame>
  `,
})
export class ListWidget extends ArrayLayoutWidget {}
