import { ChangeDetectionStrategy, Component, inject, output } from '@angular/core';
import { FieldContext, FwButton } from '@formwright/core';
import type { FileEntry, FileState } from '@formwright/core/model';

/** The files of a field, each with its progress and its buttons to cancel, retry and remove. */
@Component({
  selector: 'fw-file-list',
  imports: [FwButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    ul {
      margin: 0;
      padding: 0;
    }
    li {
      display: flex;
      align-items: center;
      gap: 0.5rem;
      min-block-size: 2.25rem;
    }
    span {
      flex: 1;
    }
    progress {
      inline-size: 30%;
      accent-color: var(--fw-c-accent);
    }
  `,
  template: `
    <ul>
      @for (entry of field.entries(); track entry.value) {
        <li>
          <span [class.fw-error]="entry.fault">{{ entry.name }}</span>
          @if (entry.progress !== undefined) {
            <progress [value]="entry.progress" [attr.aria-label]="entry.name"></progress>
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
              (pressed)="removed.emit(entry)"
            />
          }
        </li>
      }
    </ul>
  `,
})
export class FwFileList {
  readonly removed = output<FileEntry>();
  protected readonly field = inject<FieldContext<FileState>>(FieldContext).field;
}
