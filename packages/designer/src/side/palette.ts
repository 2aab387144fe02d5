import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { GlyphIcon } from '../parts/glyph';
import { Commands } from '../state/commands';
import { injectWords } from '../state/words';
import { Catalog } from '../types/catalog';

const ORDER = ['Common', 'Layout', 'From this app', 'More choices', 'More inputs', 'Advanced'];
const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
};

/** The types that can be added. */
@Component({
  selector: 'fwd-palette',
  imports: [GlyphIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', '[attr.aria-label]': 't("Add a field")' },
  template: `
    <h2 class="fwd-heading">{{ t('Add a field') }}</h2>
    <input
      #box
      type="search"
      class="fwd-input fwd-search"
      [placeholder]="t('Search')"
      [attr.aria-label]="t('Search field types')"
      (input)="search.set(box.value)"
      (keydown.enter)="$event.preventDefault(); addBest(box)"
    />
    <div
      #list
      class="fwd-scroll"
      role="toolbar"
      [attr.aria-label]="t('Field types')"
      (keydown)="rove($event, list)"
    >
      @for (group of groups(); track group.name) {
        <h3 class="fwd-caption">{{ t(group.name) }}</h3>
        <div class="fwd-types">
          @for (entry of group.entries; track entry.type) {
            <button
              type="button"
              [attr.data-type]="entry.type"
              [attr.data-testid]="'palette-' + entry.type"
              (click)="add(entry.type, $event)"
            >
              <fwd-glyph [name]="entry.glyph" />{{ entry.label }}
            </button>
          }
        </div>
      } @empty {
        <p class="fwd-note">{{ t('No field is called that.') }}</p>
      }
    </div>
  `,
})
export class Palette {
  protected readonly t = injectWords();
  private readonly commands = inject(Commands);
  private readonly catalog = inject(Catalog);

  protected readonly search = signal('');
  protected readonly groups = computed(() => {
    const wish = this.search().trim().toLowerCase();
    const found = this.catalog
      .offered()
      .filter(({ label, type }) => `${label} ${type}`.toLowerCase().includes(wish));
    return ORDER.map((name) => ({
      name,
      entries: found.filter(({ group }) => group === name),
    })).filter(({ entries }) => entries.length);
  });

  /** After a click with the mouse the label is ready to type. A key or a finger stays where it is. */
  protected add(type: string, event: MouseEvent): void {
    this.commands.add(type);
    if ((event as PointerEvent).pointerType === 'mouse') this.commands.edit();
  }

  protected addBest(box: HTMLInputElement): void {
    const wish = box.value.trim().toLowerCase();
    const found = this.groups().flatMap(({ entries }) => entries);
    const best = found.find(({ label }) => label.toLowerCase() === wish) ?? found[0];
    if (!wish || !best) return;
    this.search.set((box.value = ''));
    this.commands.add(best.type);
    this.commands.edit();
  }

  protected rove(event: KeyboardEvent, list: HTMLElement): void {
    const step = STEPS[event.key];
    if (!step || event.altKey || event.shiftKey) return;
    event.preventDefault();
    const buttons = [...list.querySelectorAll('button')];
    buttons[buttons.indexOf(event.target as HTMLButtonElement) + step]?.focus();
  }
}
