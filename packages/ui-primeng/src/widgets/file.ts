import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { FwButton, FwInnerAria, FwShell } from '@formwright/core';
import { FileWidget, FwProps } from '@formwright/core/pack';
import { FileUpload } from 'primeng/fileupload';
import { ProgressBar } from 'primeng/progressbar';
import { intercept } from '../parts/intercept';

@Component({
  selector: 'fw-primeng-file',
  imports: [FileUpload, FwButton, FwInnerAria, FwProps, FwShell, ProgressBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <p-fileupload
        #kit
        customUpload
        [class.fwp-invalid]="context.error()"
        [fwProps]="kit"
        [accept]="field.model.accept ?? ''"
        [multiple]="field.model.multiple"
        [disabled]="!field.editable()"
        (dragover)="$event.preventDefault()"
      >
        <ng-template #header>
          <fw-button
            fwInnerAria="button"
            [label]="kit.chooseLabel ?? field.message('chooseFile')"
            [disabled]="field.disabled()"
            [inactive]="field.readonly()"
            (pressed)="kit.choose()"
          />
        </ng-template>
        <ng-template #content>
          <ul class="fwp-files">
            @for (entry of field.entries(); track entry.value) {
              <li>
                <span [class.fw-error]="entry.fault">{{ entry.name }}</span>
                @if (entry.progress !== undefined) {
                  <p-progressbar
                    [value]="entry.progress * 100"
                    [showValue]="false"
                    [pt]="{
                      root: {
                        'aria-label': entry.name,
                        'aria-level': null,
                        'data-progress': entry.progress,
                      },
                    }"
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
        </ng-template>
      </p-fileupload>
    </fw-shell>
  `,
})
export class PrimeFile extends FileWidget {
  private readonly kit = viewChild.required(FileUpload);

  constructor() {
    super();
    // The kit never gets the files: it would refuse some silently, and could upload the rest.
    intercept(['change'], (event) => {
      const picker = event.target as HTMLInputElement;
      event.stopPropagation();
      this.add(picker.files);
      picker.value = '';
    });
    intercept(['drop'], (event) => {
      event.stopPropagation();
      this.kit().onDragLeave(event);
      this.drop(event);
    });
  }
}
