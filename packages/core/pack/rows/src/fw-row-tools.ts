import { CdkDragHandle } from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { FwButton } from '@formwright/core';
import type { CollectionState, FieldState } from '@formwright/core/model';

/** The buttons of one row. Inside a `cdkDrag`, the first is its handle. */
@Component({
  selector: 'fw-row-tools',
  imports: [FwButton, CdkDragHandle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-row-tools' },
  styles: ':host { display: flex; justify-content: end; } [cdkDragHandle] { cursor: grab; }',
  template: `
    @let off = rows().disabled();
    @if (!rows().readonly()) {
      @if (rows().model.kind === 'array') {
        <fw-button
          cdkDragHandle
          icon="drag"
          [label]="rows().message('reorder')"
          [disabled]="off"
          (keydown.arrowup)="$event.preventDefault(); run('moveRowUp')"
          (keydown.arrowdown)="$event.preventDefault(); run('moveRowDown')"
        />
        @for (tool of tools(); track tool.action) {
          <fw-button
            [icon]="tool.icon"
            [label]="rows().message(tool.name)"
            [disabled]="off"
            [inactive]="!tool.can"
            (pressed)="run(tool.action)"
          />
        }
      }
      <fw-button
        icon="remove"
        [label]="rows().message('remove')"
        [disabled]="off"
        [inactive]="!rows().canRemove()"
        (pressed)="run('removeRow')"
      />
    }
  `,
})
export class FwRowTools {
  readonly row = input.required<FieldState>();

  /** @internal */
  protected readonly rows = computed(() => this.row().parent as CollectionState);
  /** @internal */
  protected readonly tools = computed(() => {
    const [row, all, room] = [this.row(), this.rows().children(), this.rows().canAdd()];
    return [
      { action: 'moveRowUp', name: 'moveUp', icon: 'up', can: row !== all[0] },
      { action: 'moveRowDown', name: 'moveDown', icon: 'down', can: row !== all.at(-1) },
      { action: 'insertRow', name: 'insert', icon: 'add', can: room },
      { action: 'duplicateRow', name: 'duplicate', icon: 'copy', can: room },
    ] as const;
  });

  /** @internal */
  protected run(action: string): void {
    this.row().form.runAction(action, this.row());
  }
}
