import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { GlyphIcon } from '../parts/glyph';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { Catalog } from '../types/catalog';
import { Properties } from './properties';

/** The selected node's name and properties. */
@Component({
  selector: 'fwd-panel',
  imports: [GlyphIcon, Properties],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', '[attr.aria-label]': 't("Properties")' },
  template: `
    <h2 class="fwd-heading"><fwd-glyph [name]="heading().glyph" />{{ heading().label }}</h2>
    @for (node of [store.selected()]; track node.id) {
      <fwd-properties class="fwd-scroll" [of]="node.id" />
    }
  `,
})
export class Panel {
  protected readonly t = injectWords();
  protected readonly store = inject(Store);
  private readonly catalog = inject(Catalog);

  protected readonly heading = computed(() => {
    const { role, type } = this.store.selected();
    if (role === 'form') return { label: this.t('Form'), glyph: 'form' as const };
    const entry = this.catalog.entry(type);
    return role === 'item' ? { ...entry, label: this.t('Each row') } : entry;
  });
}
