import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Dialog } from '../parts/dialog';
import { Commands } from '../state/commands';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { ReaderList } from './reader-list';

/** Asks before a field that others read is deleted. */
@Component({
  selector: 'fwd-delete',
  imports: [Dialog, ReaderList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (commands.doomed(); as doomed) {
      <fwd-dialog
        #dialog
        [heading]="t('Delete “{0}”?', store.titleOf(doomed.node))"
        (closed)="answer($event)"
      >
        <p>{{ t('These depend on it, and may not work until you change them:') }}</p>
        <fwd-readers [of]="doomed.readers" />
        <div class="fwd-actions">
          <button type="button" class="fwd-button" autofocus (click)="dialog.close()">
            {{ t('Keep it') }}
          </button>
          <button type="button" class="fwd-button fwd-danger" (click)="dialog.close('delete')">
            {{ t('Delete anyway') }}
          </button>
        </div>
      </fwd-dialog>
    }
  `,
})
export class DeleteDialog {
  protected readonly t = injectWords();
  protected readonly store = inject(Store);
  protected readonly commands = inject(Commands);

  protected answer(answer: string): void {
    const node = this.store.tree().nodes.get(this.commands.doomed()!.node.id);
    this.commands.doomed.set(undefined);
    if (answer && node) this.commands.remove(node);
  }
}
