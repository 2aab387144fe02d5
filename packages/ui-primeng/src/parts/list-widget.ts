import { computed, Directive, viewChild, type Signal } from '@angular/core';
import { ChoiceWidget, type Option } from '@formwright/core/pack';
import { injectLook } from './look';
import { DROPDOWN } from './markup';
import { PrimeSearch } from './search';

/** From this many options on, only those in view are drawn. */
const MANY = 100;

type Entry = Pick<Option, 'key' | 'label' | 'disabled'> | { group: true; optionGroup: object };

/** What `select` and `multiselect` share. */
@Directive()
export abstract class ListWidget extends ChoiceWidget {
  protected readonly look = injectLook();
  protected readonly searchBox = viewChild(PrimeSearch);
  protected readonly virtual = computed(() => this.options().length > MANY);
  /**
   * The matches and the chosen options, whose labels the kit finds only in this list. Headings are
   * entries of it, because PrimeNG's `group` mode has no place for an option without one.
   */
  protected readonly entries: Signal<Entry[]> = computed(() => {
    const wanted = new Set([...this.search.matches(), ...this.chosen()]);
    return this.groups().flatMap(({ label, options }): Entry[] => {
      const items = options
        .filter((option) => wanted.has(option))
        .map(({ key, label, disabled }) => ({ key, label, disabled }));
      return label && items.length ? [{ group: true, optionGroup: { label } }, ...items] : items;
    });
  });

  /** The entry that Enter chooses after typing. A server's matches are not known yet. */
  protected firstMatch(): number {
    if (!this.search.text() || this.field.searches()) return -1;
    const first = this.search.matches().find((option) => !option.disabled);
    return this.entries().findIndex((entry) => 'key' in entry && entry.key === first?.key);
  }

  protected emptyText(): string {
    return this.field.message(this.field.loading() ? 'loading' : 'noOptions');
  }

  /** The kit reports a touch whenever its popup has closed, even after a reset. */
  protected override touch(): void {}
}

/** Makes the template of `p-select` or `p-multiselect`, with the attributes that only it has. */
export function listOf(tag: string, own: string): string {
  return `
  <fw-shell>
    <div class="fwp-dropdown">
      <${tag}
        ${DROPDOWN}
        optionLabel="label"
        optionValue="key"
        scrollHeight="16rem"
        [options]="entries()"
        [filter]="false"
        [virtualScroll]="virtual()"
        [virtualScrollItemSize]="40"
        [emptyMessage]="emptyText()"
        [pt]="parts()"
        [formControl]="control"
        (opened)="virtual() && kit.scrollInView(kit.focusedOptionIndex())"
        ${own}
      >
        <ng-template #header>
          @if (search.offered()) {
            <fw-primeng-search
              [search]="search"
              [controls]="kit.id + '_list'"
              [active]="kit.focusedOptionId"
              (typed)="kit.focusedOptionIndex.set(firstMatch()); kit.scroller?.scrollToIndex(0)"
              (pressed)="kit.onFilterKeyDown($event)"
            />
          }
        </ng-template>
      </${tag}>
      <fw-clear />
    </div>
  </fw-shell>`;
}
