import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatProgressBar } from '@angular/material/progress-bar';
import { FwButton, FwInnerAria, FwShell } from '@formwright/core';
import { FileWidget, FwProps, injectProps } from '@formwright/core/pack';

@Component({
  selector: 'fw-material-file',
  imports: [MatProgressBar, FwButton, FwInnerAria, FwProps, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './file.css',
  template: `
    <fw-shell kind="multiple">
      <div
        class="zone"
        [class.invalid]="context.error()"
        (dragover)="$event.preventDefault()"
        (drop)="drop($event)"
      >
        <input
          #picker
          hidden
          type="file"
          [accept]="field.model.accept ?? ''"
          [multiple]="field.model.multiple"
          [disabled]="!field.editable()"
          (change)="add(picker.files); picker.value = ''"
        />
        <fw-button
          fwInnerAria="button"
          [label]="field.message('chooseFile')"
          [disabled]="field.disabled()"
          [inactive]="field.readonly()"
          (pressed)="picker.click()"
        />
        <ul>
          @for (entry of field.entries(); track entry.value) {
            <li class="fw-beside">
              <div>
                <span [class.fw-error]="entry.fault">{{ entry.name }}</span>
                @if (entry.progress !== undefined) {
                  <mat-progress-bar
                    #bar
                    [fwProps]="bar"
                    [value]="entry.progress * 100"
                    [attr.aria-label]="entry.name"
                  />
                }
              </div>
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
export class MaterialFile extends FileWidget {
  constructor() {
    super();
    injectProps(MatProgressBar);
  }
}
