import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwButton, FwInnerAria, FwShell } from '@formwright/core';
import { FileWidget } from '../bases/file-widget';
import { FwFileList } from '../parts/fw-file-list';
import { FwNoProps } from '../parts/fw-props';

@Component({
  selector: 'fw-file',
  imports: [FwButton, FwFileList, FwInnerAria, FwShell],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles:
    '.zone { padding: 0.75rem; border: 1px dashed var(--fw-c-muted); border-radius: var(--fw-c-radius); }',
  template: `
    <fw-shell kind="multiple">
      <div class="zone" (dragover)="$event.preventDefault()" (drop)="drop($event)">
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
        <fw-file-list (removed)="remove($event)" />
      </div>
    </fw-shell>
  `,
})
export class SharedFileWidget extends FileWidget {}
