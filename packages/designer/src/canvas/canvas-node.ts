import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  untracked,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { FwButton, FwOutlet } from '@formwright/core';
import { sameValue, type LayoutState } from '@formwright/core/model';
import { hasPanels, isListed } from '../document/places';
import { spanStyle } from '../document/spans';
import { bestText, withoutBraces } from '../document/texts';
import type { FieldNode } from '../document/tree';
import { GlyphIcon } from '../parts/glyph';
import { Commands } from '../state/commands';
import { Store } from '../state/store';
import { Catalog } from '../types/catalog';
import { badgesOf } from './badges';
import { NodeTools } from './node-tools';
import { isLeaf, looksSame, plainSketch, sketch, textsOf } from './sketch';

/** In a form with more fields than this, each is drawn when it comes into view. */
const MANY = 60;
const PARTS: Readonly<Record<string, string>> = {
  tabs: 'tab',
  steps: 'step',
  variant: 'alternative',
};

/** One field on the canvas: the pack's own widget, with the designer's marks around it. */
@Component({
  selector: 'fwd-node',
  imports: [FwButton, FwOutlet, GlyphIcon, NodeTools],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './canvas-node.html',
})
export class CanvasNode {
  readonly of = input.required<number>();

  private readonly store = inject(Store);
  private readonly commands = inject(Commands);
  private readonly catalog = inject(Catalog);
  private readonly box = viewChild.required<ElementRef<HTMLElement>>('box');
  /** A node that was just deleted can be asked once more before its view goes. */
  private last: FieldNode | undefined;
  private readonly node = computed(
    () => (this.last = this.store.tree().nodes.get(this.of()) ?? this.last!),
    { equal: looksSame },
  );
  private readonly problem = computed(
    () =>
      this.store
        .problemsByNode()
        .get(this.of())
        ?.find(({ severity }) => severity === 'error')?.message,
  );

  protected readonly selected = computed(() => this.store.selectedId() === this.of());
  /** All that the template shows, so that an edit elsewhere does not check it again. */
  protected readonly look = computed(() => this.describe(this.node()), { equal: sameValue });
  protected readonly eager = computed(
    () => this.store.tree().nodes.size <= MANY || !isLeaf(this.node()) || this.selected(),
  );

  private readonly sketched = computed(() => sketch(this.node(), this.catalog.traits), {
    equal: sameValue,
  });
  private readonly settings = computed(
    () => {
      const languages = this.store.languages();
      const locale = languages.current;
      const context = textsOf(this.node()).map((it) => {
        const text = bestText(it, languages);
        return withoutBraces(
          (text && this.catalog.setup.options.translate?.(text, { locale })) || text,
        );
      });
      return { locale, context };
    },
    { equal: sameValue },
  );
  private readonly form = computed(() => {
    const definition = this.sketched();
    return untracked(
      () =>
        definition &&
        (this.catalog.loneForm(definition, this.settings()) ??
          this.catalog.loneForm(plainSketch(this.node()), this.settings())),
    );
  });
  protected readonly field = computed(() => this.form()?.root.children()[0]);
  private readonly layout = computed(() =>
    this.field()?.model.kind === 'layout' ? (this.field() as LayoutState) : undefined,
  );
  private opened: { layout: LayoutState | undefined; at: number } | undefined;

  constructor() {
    effect((onCleanup) => {
      const form = this.form();
      onCleanup(() => form?.destroy());
    });
    effect(() => {
      const [form, settings] = [this.form(), this.settings()];
      untracked(() => form?.configure(settings));
    });
    effect(() => this.openToSelection());
    effect(() => this.followOpenPanel());
    afterRenderEffect(() => {
      if (this.store.revealed()?.id !== this.of()) return;
      this.box().nativeElement.scrollIntoView({ block: 'nearest' });
    });
  }

  /** A click on a tab means that tab rather than all of them. */
  protected pick(event: Event): void {
    if ((event.target as Element).closest('[data-node], .fwd-more') !== event.currentTarget) return;
    if ((event.target as Element).closest('fwd-node-tools')) return;
    const node = this.node();
    const onTab = (event.target as Element).closest(
      '[role=tab], button, [tabindex]:not(.fwd-canvas)',
    );
    const panel = hasPanels(node) && onTab && node.children[this.layout()?.activeIndex() ?? -1];
    this.store.select(panel ? panel.id : node.id, false);
  }

  protected addPart(): void {
    const parent = this.node();
    this.commands.add(parent.kind === 'variant' ? 'group' : 'section', { parent });
  }

  private openToSelection(): void {
    const [layout, trail] = [this.layout(), this.store.trail()];
    const inner = trail[trail.indexOf(this.of()) - 1];
    if (!layout || inner === undefined) return;
    const node = this.node();
    const at = hasPanels(node) ? node.children.findIndex(({ id }) => id === inner) : 0;
    untracked(() => layout.select(at));
  }

  /** Some kits open a tab only after the click is over. */
  private followOpenPanel(): void {
    const [layout, earlier] = [this.layout(), this.opened];
    const at = layout?.activeIndex() ?? 0;
    this.opened = { layout, at };
    if (!layout || earlier?.layout !== layout || earlier.at === at) return;
    untracked(() => {
      const { id } = this.node().children[at];
      if (!this.store.trail().includes(id)) this.store.select(id, false);
    });
  }

  private describe(node: FieldNode) {
    const entry = this.catalog.entry(node.type);

    const repeats = !isLeaf(node) && (node.kind === 'array' || node.kind === 'map');
    const known = this.catalog.traits.has(node.type) || node.type === 'template';
    const what = known ? entry.label : `Unknown type "${node.type}"`;
    return {
      title: this.store.titleOf(node),
      what: node.type === 'ref' ? `Uses "${String(node.json['ref'])}", below the form` : what,
      glyph: entry.glyph,
      leaf: isLeaf(node),
      role: node.role,
      movable: isListed(node),
      table: node.json['widget'] === 'table',
      span: spanStyle(node.merged),
      badges: badgesOf(node.merged),
      problem: this.problem(),
      part: Object.hasOwn(PARTS, node.type) ? PARTS[node.type] : undefined,
      addRow:
        repeats &&
        (withoutBraces(bestText(node.json['addLabel'], this.store.languages())) || 'Add'),
    };
  }
}
