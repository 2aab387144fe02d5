import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
} from '@angular/core';
import { sameValue } from '@formwright/core/model';
import { lineage } from '../document/tree';
import { GlyphIcon } from '../parts/glyph';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { Catalog } from '../types/catalog';

/** Every field as a tree. The tree keeps the focus, so that moving a row cannot lose it. */
@Component({
  selector: 'fwd-outline',
  imports: [GlyphIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', '[attr.aria-label]': 't("Outline")' },
  template: `
    @let selected = store.selectedId();
    <h2 class="fwd-heading">{{ t('Outline') }}</h2>
    <div
      class="fwd-scroll fwd-tree"
      role="tree"
      tabindex="0"
      [attr.aria-label]="t('Fields')"
      [attr.aria-activedescendant]="'fwd-row-' + selected"
    >
      @for (row of rows(); track row.id) {
        <div
          role="treeitem"
          [id]="'fwd-row-' + row.id"
          [style.--fwd-level]="row.level"
          [attr.data-row]="row.id"
          [attr.aria-level]="row.level"
          [attr.aria-selected]="row.id === selected"
          (click)="store.select(row.id)"
        >
          <fwd-glyph [name]="row.glyph" />
          <span>{{ row.title }}</span>
          @if (row.faulty) {
            <span class="fwd-error" role="img" [attr.aria-label]="t('Has a problem')"
              ><fwd-glyph name="warning"
            /></span>
          }
        </div>
      }
    </div>
  `,
})
export class Outline {
  protected readonly t = injectWords();
  protected readonly store = inject(Store);
  private readonly catalog = inject(Catalog);

  protected readonly rows = computed(
    () =>
      [...this.store.tree().nodes.values()].map((node) => ({
        id: node.id,
        title: this.store.titleOf(node),
        glyph: node.parent ? this.catalog.entry(node.type).glyph : ('form' as const),
        level: lineage(node).length,
        faulty: this.store
          .problemsByNode()
          .get(node.id)
          ?.some((it) => it.severity === 'error'),
      })),
    { equal: sameValue },
  );

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // Only the tree is scrolled: on a phone, `scrollIntoView` would take the page away from the form.
    afterRenderEffect(() => {
      this.store.revealed();
      const row = element.querySelector<HTMLElement>(`[data-row="${this.store.selectedId()}"]`);
      const tree = row?.parentElement;
      if (!row || !tree) return;
      const lowest = row.offsetTop + row.offsetHeight - tree.clientHeight;
      tree.scrollTop = Math.max(lowest, Math.min(tree.scrollTop, row.offsetTop));
    });
  }
}
