import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwButton, FwShell } from '@formwright/core';
import { FileWidget, FwProps } from '@formwright/core/pack';
import { NzIconDirective } from 'ng-zorro-antd/icon';
import { NzProgressComponent } from 'ng-zorro-antd/progress';
import { NzUploadComponent, type NzUploadFile } from 'ng-zorro-antd/upload';
import { pressByKey } from './parts/capture';
import { AntMend } from './parts/mend';

/**
 * The kit only takes the files. `accept` goes to the file input alone, as the kit would drop a
 * wrong file without a word, and the list is drawn here because the kit's has no retry.
 */
@Component({
  selector: 'fw-ant-file',
  imports: [
    NzIconDirective,
    NzProgressComponent,
    NzUploadComponent,
    AntMend,
    FwAria,
    FwButton,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div fwAria role="group" class="fwa-file">
        <nz-upload
          #upload
          nzType="drag"
          [fwProps]="upload"
          fwPropsExcept="nzType nzAction nzBeforeUpload nzCustomRequest nzAccept nzFileType nzSize nzLimit nzFilter nzFileList nzMultiple nzShowUploadList"
          [fwAntMend]="{
            input: { accept: field.model.accept, disabled: field.editable() ? null : '' },
            '[role=button]': {
              tabindex: field.disabled() ? null : 0,
              'aria-disabled': !field.editable() || null,
            },
          }"
          [nzMultiple]="field.model.multiple"
          [nzDisabled]="!field.editable()"
          [nzShowUploadList]="false"
          [nzBeforeUpload]="receive"
          (keydown.space)="pressByKey($any($event), '[role=button]')"
        >
          <nz-icon nzType="upload" aria-hidden="true" />
          <span>{{ field.message('chooseFile') }}</span>
        </nz-upload>
        <ul>
          @for (entry of field.entries(); track entry.value) {
            <li>
              <nz-icon nzType="paper-clip" aria-hidden="true" />
              <span [class.fw-error]="entry.fault">{{ entry.name }}</span>
              @if (entry.progress !== undefined) {
                <nz-progress
                  role="progressbar"
                  nzSize="small"
                  [attr.aria-label]="entry.name"
                  [attr.aria-valuenow]="entry.progress * 100"
                  [nzPercent]="entry.progress * 100"
                  [nzShowInfo]="false"
                />
              }
              @if (field.editable()) {
                @if (entry.fault === 'upload') {
                  <fw-button
                    icon="retry"
                    [label]="field.message('retry')"
                    (pressed)="field.retry(); field.focus()"
                  />
                }
                <fw-button
                  icon="close"
                  [label]="field.message(entry.progress === undefined ? 'remove' : 'cancel')"
                  (pressed)="remove(entry)"
                />
              }
            </li>
          }
        </ul>
      </div>
    </fw-shell>
  `,
})
export class AntFile extends FileWidget {
  protected readonly pressByKey = pressByKey;
  /** `false` keeps the kit from sending the file. */
  protected readonly receive = (file: NzUploadFile): boolean => {
    this.add([file as unknown as File]);
    return false;
  };
}
