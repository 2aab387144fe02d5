import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { isListed, placeTowards } from '../document/places';
import { columnsOf } from '../document/spans';
import { GlyphIcon } from '../parts/glyph';
import { Tool } from '../parts/tool';
import { Commands } from '../state/commands';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { Spotlight } from './spotlight';

const MOVES = [
  { direction: 'up', label: 'Move up', keys: 'Alt+↑' },
  { direction: 'down', label: 'Move down', keys: 'Alt+↓' },
  { direction: 'in', label: 'Move into the container beside it', keys: 'Alt+→' },
  { direction: 'out', label: 'Move out of its container', keys: 'Alt+←' },
] as const;

/** The frame, the buttons and the resize handle of the selected field. */
@Component({
  selector: 'fwd-node-tools',
  imports: [GlyphIcon, Tool],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let node = store.selected();
    @if (commands.canRemove(node)) {
      <div class="fwd-tools" role="group" [attr.aria-label]="t('Selected field')">
        @if (listed()) {
          <span class="fwd-handle" [title]="t('Drag to move')"><fwd-glyph name="move" /></span>
        }
        @for (move of moves(); track move.direction) {
          <fwd-tool
            [glyph]="move.direction"
            [label]="t(move.label)"
            [keys]="move.keys"
            (pressed)="commands.step(move.direction)"
          />
        }
        @if (listed()) {
          <fwd-tool
            glyph="copy"
            [label]="t('Duplicate')"
            keys="Ctrl+D"
            (pressed)="commands.duplicate()"
          />
        }
        <fwd-tool
          glyph="remove"
          [label]="t('Delete')"
          keys="Del"
          (pressed)="commands.askToRemove()"
        />
      </div>
    }
    @if (node.role === 'member') {
      <div
        class="fwd-grip"
        [title]="t('Drag to change the width (Shift+← →)')"
        (pointerdown)="grab($event)"
        (pointermove)="pull($event)"
        (lostpointercapture)="held.set(undefined)"
      >
        @if (held()) {
          <span>{{ columns() }} / 12</span>
        }
      </div>
    }
  `,
})
export class NodeTools {
  protected readonly t = injectWords();
  protected readonly store = inject(Store);
  protected readonly commands = inject(Commands);
  protected readonly listed = computed(() => isListed(this.store.selected()));
  protected readonly moves = computed(() =>
    MOVES.filter(({ direction }) => placeTowards(this.store.selected(), direction)),
  );
  protected readonly columns = computed(() =>
    columnsOf(this.store.selected().merged, this.store.breakpoint()),
  );
  /** Where a resize began, and the pixels to a column. */
  protected readonly held = signal<{ x: number; columns: number; unit: number } | undefined>(
    undefined,
  );

  private readonly spotlight = inject(Spotlight);

  protected grab(event: PointerEvent): void {
    event.preventDefault();
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const grid = this.spotlight.outlet()!.parentElement!;
    const unit = grid.clientWidth / (grid.matches(':dir(rtl)') ? -12 : 12);
    this.held.set({ x: event.clientX, columns: this.columns(), unit });
  }

  protected pull({ clientX }: PointerEvent): void {
    const held = this.held();
    if (held)
      this.commands.resize(() => held.columns + Math.round((clientX - held.x) / held.unit), held);
  }
}
