import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Reader } from '../document/loose-ends';
import { Store } from '../state/store';
import { injectWords } from '../state/words';

/** Lists fields, each with what in it depends on another. */
@Component({
  selector: 'fwd-readers',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul tabindex="0" [attr.aria-label]="t('Fields that depend on it')">
      @for (reader of of(); track $index) {
        <li>{{ describe(reader) }}</li>
      }
    </ul>
  `,
})
export class ReaderList {
  readonly of = input.required<readonly Reader[]>();

  protected readonly t = injectWords();
  private readonly store = inject(Store);

  protected describe({ node, property }: Reader): string {
    const uses = new Map([
      ['visible', '{0}, for when it is shown'],
      ['required', '{0}, for when it is required'],
      ['requiredTrue', '{0}, for when it is required'],
      ['disabled', '{0}, for when it is disabled'],
      ['readonly', '{0}, for when it is read-only'],
      ['computed', '{0}, for its calculation'],
      ['validators', '{0}, for its checks'],
      ['ref', '{0}, for its fields'],
    ]);
    return this.t(uses.get(property) ?? '{0}, for its {1}', this.store.titleOf(node), property);
  }
}
