import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Widget } from '@formwright/core';
import { GlyphIcon } from '../parts/glyph';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { Catalog } from '../types/catalog';
import { nodeIdOf } from './states';

/** Stands for a field that has no look of its own, or that its errors keep from being drawn. */
@Component({
  selector: 'fwd-stand-in',
  imports: [GlyphIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (look(); as it) {
      <fwd-glyph [name]="it.glyph" /><b>{{ it.title }}</b> {{ it.what === it.title ? '' : it.what }}
    }
  `,
})
export class StandIn extends Widget {
  private readonly t = injectWords();
  private readonly store = inject(Store);
  private readonly catalog = inject(Catalog);

  protected readonly look = computed(() => {
    const node = this.store.tree().nodes.get(nodeIdOf(this.field));
    if (!node) return undefined;
    const { glyph, label } = this.catalog.entry(node.type);
    const known = this.catalog.traits.has(node.type) || /^(template|ref)$/.test(node.type);
    const what = known ? label : this.t('Unknown type "{0}"', node.type);
    return { glyph, what, title: this.store.titleOf(node) };
  });
}

/** Gives a container without fields something to drop them on. */
@Component({
  selector: 'fwd-empty',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-part]': 'id' },
  template: `
    @if (field.parent === form.root) {
      <b>{{ t('This form is empty') }}</b> {{ t('Pick a field from the list, or drag it here.') }}
    } @else {
      {{ t('Drag fields here') }}
    }
  `,
})
export class EmptyList extends Widget {
  protected readonly t = injectWords();
  protected readonly id = nodeIdOf(this.field);
}
