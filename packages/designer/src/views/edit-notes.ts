import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { looseEnds } from '../document/loose-ends';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { ReaderList } from './reader-list';

/** Tells what the last edit did to other fields' keys, and what it could not carry along. */
@Component({
  selector: 'fwd-notes',
  imports: [ReaderList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'status' },
  template: `
    @if (notes(); as it) {
      @if (it.others) {
        <p>{{ t('These go by the same key, so they were renamed too: {0}', it.others) }}</p>
      }
      @if (it.loose.length) {
        <p>{{ t('These could not follow the change for certain. Please check them:') }}</p>
        <fwd-readers [of]="it.loose" />
      }
    }
  `,
})
export class EditNotes {
  protected readonly t = injectWords();
  private readonly store = inject(Store);

  protected readonly notes = computed(() => {
    const { states, at } = this.store.history.timeline();
    const { text, about } = states[at];
    if (!at || text !== undefined) return undefined;
    const after = this.store.tree();
    const before = after.of(states[at - 1].doc);
    const others = [...after.nodes.values()].filter(
      ({ id, key }) => id !== about && key !== (before.nodes.get(id)?.key ?? key),
    );
    return {
      others: others.map((node) => this.store.titleOf(node)).join(', '),
      loose: looseEnds(before, after),
    };
  });
}
