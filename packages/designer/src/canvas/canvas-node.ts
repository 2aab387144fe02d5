import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { FwWrapped, Widget } from '@formwright/core';
import { sameValue, type FieldState, type LayoutState } from '@formwright/core/model';
import { hasPanels } from '../document/places';
import { GlyphIcon } from '../parts/glyph';
import { Commands } from '../state/commands';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { badgesOf, isHidden } from './badges';
import { LiveForm } from './live-form';
import { holdsRows, nodeIdOf } from './states';

const PARTS = new Map([
  ['tabs', 'Add tab'],
  ['steps', 'Add step'],
  ['variant', 'Add alternative'],
]);

/** The wrapper around each field of the canvas's form, which selects it and names its rules. */
@Component({
  selector: 'fwd-node',
  imports: [FwWrapped, GlyphIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[attr.data-node]': 'id',
    '[class.fwd-holder]': 'holder',
    '(click)': 'pick($event)',
    '(focusin)': 'pick($event)',
  },
  template: `
    @let it = look();
    <fw-wrapped
      [class.fwd-hidden]="it.hidden"
      [class.fwd-faulty]="it.problem"
      [attr.inert]="field.model.type === 'button' ? '' : null"
    />
    @if (it.addPart) {
      <div class="fwd-parts">
        @for (part of it.parts; track part.id) {
          <button
            type="button"
            class="fwd-button"
            [title]="part.title"
            [attr.data-part]="part.id"
            [attr.aria-label]="t('Edit part {0}: {1}', $index + 1, part.title)"
            (click)="store.select(part.id)"
          >
            {{ $index + 1 }}
          </button>
        }
        <button type="button" class="fwd-link" (click)="addPart()">
          <fwd-glyph name="add" />{{ t(it.addPart) }}
        </button>
      </div>
    }
    @if (it.badges.length || it.problem) {
      <span class="fwd-badges">
        @for (badge of it.badges; track badge.text) {
          <span class="fwd-badge" [title]="badge.detail">{{ badge.text }}</span>
        }
        @if (it.problem) {
          <span class="fwd-badge fwd-bad" [title]="it.problem">{{ t('Problem') }}</span>
        }
      </span>
    }
  `,
})
export class CanvasNode extends Widget {
  protected readonly t = injectWords();
  protected readonly store = inject(Store);
  private readonly commands = inject(Commands);
  private readonly live = inject(LiveForm);

  protected readonly id = nodeIdOf(this.field);
  protected readonly holder = !/^(control|static)$/.test(this.field.model.kind);
  /** A node that was just deleted is gone before its widget is. */
  private readonly node = computed(() => this.store.tree().nodes.get(this.id));
  /** All that the template shows, so that an edit elsewhere does not check it again. */
  protected readonly look = computed(() => this.describe(), { equal: sameValue });

  constructor() {
    super();
    if (holdsRows(this.field)) effect(() => this.keepRow());
    let opened = untracked(() => this.openPart());
    effect(() => {
      const part = this.openPart();
      if (part !== opened) untracked(() => this.turnTo(part));
      opened = part;
    });
  }

  /** A click on a tab means that tab rather than all of them. */
  protected pick(event: Event): void {
    const target = event.target as Element;
    if (target.closest('fwd-node, .fwd-parts') !== event.currentTarget) return;
    const onHeader = hasPanels(this.node()) && target.closest('button, [tabindex]:not(fwd-canvas)');
    this.live.pick((onHeader && this.openPart()) || this.field);
  }

  protected addPart(): void {
    const parent = this.node()!;
    this.commands.add(parent.kind === 'variant' ? 'group' : 'section', { parent });
  }

  private openPart(): FieldState | undefined {
    const { type } = this.field.model;
    if (!PARTS.has(type)) return undefined;
    const at = type === 'variant' ? 0 : (this.field as LayoutState).activeIndex();
    return this.field.children()[at];
  }

  private turnTo(part: FieldState | undefined): void {
    let around = this.live.field();
    while (around && around !== part) around = around.parent;
    if (part && !around) this.live.pick(part);
  }

  /** The fields of a list can be seen only in a row. One that holds itself would never end. */
  private keepRow(): void {
    if (this.field.children().length) return;
    for (let outer = this.field.parent; outer; outer = outer.parent)
      if (nodeIdOf(outer) === this.id) return;
    untracked(() => this.field.insert());
  }

  private describe() {
    const { store, field } = this;
    const node = this.node();
    const json = node?.merged ?? {};
    const hidden = isHidden(json, field);
    const addPart = PARTS.get(node?.type ?? '');
    const problems = store.problemsByNode().get(this.id);
    return {
      hidden,
      badges: badgesOf(json, hidden, this.t),
      problem: problems?.find(({ severity }) => severity === 'error')?.message,
      addPart,
      parts: addPart ? node!.children.map((it) => ({ id: it.id, title: store.titleOf(it) })) : [],
    };
  }
}
