import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  untracked,
  viewChild,
  type OnInit,
} from '@angular/core';
import { FwForm, provideFormwright, withPlugin } from '@formwright/core';
import { sameValue, type Form, type JsonObject, type LayoutState } from '@formwright/core/model';
import { freeName, keyFrom, nameOf, rename, takenNames } from '../document/keys';
import type { FieldNode, Tree } from '../document/tree';
import { TEXT_BOX } from '../parts/text-box';
import { Commands } from '../state/commands';
import { Store } from '../state/store';
import { Words } from '../state/words';
import { Catalog } from '../types/catalog';
import { bind, keyedFields } from './bindings';
import type { PanelField } from './fields';
import { sectionsOf } from './sections';
import { PANEL_WIDGETS } from './widgets';
import { worded } from './worded';

/** The Formwright form that edits one node. It writes only the properties that the user changes. */
@Component({
  selector: 'fwd-properties',
  imports: [FwForm],
  providers: [provideFormwright(withPlugin(PANEL_WIDGETS))],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(focusin)': 'enter($event)', '(focusout)': 'flush()', '(keydown)': 'flush()' },
  template: `
    <fw-form
      [definition]="plan().definition"
      [value]="plan().value"
      [context]="context()"
      [buttons]="false"
      (valueChange)="flush()"
    />
  `,
})
export class Properties implements OnInit {
  readonly of = input.required<number>();

  private readonly store = inject(Store);
  private readonly commands = inject(Commands);
  private readonly catalog = inject(Catalog);
  private readonly words = inject(Words);
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly view = viewChild.required(FwForm);
  private last: FieldNode | undefined;
  private readonly node = computed(
    () => (this.last = this.store.tree().nodes.get(this.of()) ?? this.last!),
  );
  /** What decides which fields the panel has. */
  private readonly shape = computed(
    () => {
      const { type, kind, role, children, parent } = this.node();
      return [
        this.catalog.entry(type),
        this.words.given(),
        kind,
        role,
        parent?.type,
        role === 'item' && !children.length,
      ];
    },
    { equal: sameValue },
  );
  protected readonly plan = computed(() => (this.shape(), untracked(() => this.makePlan())));
  protected readonly context = computed(() => {
    const [node, tree] = [this.node(), this.store.tree()];
    const originals = this.plan().bindings.map(([, it]) => it.original?.(node));
    const named = tree.nodes.has(node.id) && (node.role === 'member' || nameOf(node) !== undefined);
    return { json: node.json, originals, taken: named ? [...takenNames(tree, node)] : [] };
  });

  /** For each key: what the definition said, and what the form held, when they last agreed. */
  private readonly agreed = new Map<string, { read: unknown; held: unknown }>();
  private form: Form | undefined;
  private run: { key?: string } | undefined;
  private keyFollowsLabel = false;

  constructor() {
    effect(() => {
      const [form, node] = [this.view().form(), this.node()];
      const reads = this.plan().bindings.map(([key, it]) => [key, it.read(node)] as const);
      if (form) untracked(() => this.follow(form, reads));
    });
    effect(() => {
      const [form, wish] = [this.view().form(), this.commands.editing()];
      if (form && wish?.id === this.of()) untracked(() => this.takeFocus(form));
    });
    inject(DestroyRef).onDestroy(() => (this.form = undefined));
  }

  ngOnInit(): void {
    this.keyFollowsLabel = this.commands.unnamed.has(this.of());
  }

  /** What is typed into one box, in one go, is one step to undo. */
  protected enter({ target }: Event): void {
    this.run = (target as Element).matches(TEXT_BOX) ? {} : undefined;
  }

  /** Also called ahead of the form's own event, wherever the selection or history may move next. */
  protected flush(): void {
    const { form, store } = this;
    if (!form || form !== this.view().form() || !store.tree().nodes.has(this.of())) return;
    for (const [key, binding] of this.plan().bindings) {
      const [field, agreed] = [form.field(key), this.agreed.get(key)!];
      if (sameValue(field.rawValue(), agreed.held)) continue;
      agreed.held = field.rawValue();
      if (key === 'fwdName') field.setTouched();
      else if (!field.valid()) continue;

      if (this.run && this.run.key !== key) this.run = { key };
      // Starting over for each letter, no half-typed key leaves a mark on the expressions.
      const tree = store.tree().of(store.history.before(this.run).doc);
      const doc = binding.write(tree, tree.nodes.get(this.of())!, agreed.held);
      store.commit(this.withKey(tree, doc, key, agreed.held), { run: this.run });
      agreed.read = binding.read(this.node());
      if (key === 'fwdType')
        afterNextRender(() => this.view().form()?.find(key)?.focus(), { injector: this.injector });
    }
  }

  /** A new field is named after its label, until the user moves on or names it. */
  private withKey(tree: Tree, doc: JsonObject, changed: string, value: unknown): JsonObject {
    if (changed === 'fwdName') this.keyFollowsLabel = false;
    if (changed === 'fwdName' || changed === 'label') this.commands.unnamed.delete(this.of());
    if (changed !== 'label' || !this.keyFollowsLabel) return doc;
    const next = tree.of(doc);
    const [node, wish] = [next.nodes.get(this.of())!, keyFrom(String(value ?? ''))];
    if (!wish || nameOf(node) === undefined || typeof node.json['label'] !== 'string') return doc;
    const taken = takenNames(next, node);
    return rename(
      next,
      node,
      freeName(wish, (name) => taken.has(name)),
    );
  }

  private follow(form: Form, reads: readonly (readonly [string, unknown])[]): void {
    if (form !== this.form) {
      this.agreed.clear();
      const tabs = form.root.children()[0] as LayoutState;
      tabs.select(tabs.panels().findIndex(({ model }) => model.json['meta'] === this.store.tab));
    }
    for (const [key, read] of reads) {
      const [field, agreed] = [form.find(key), this.agreed.get(key)];
      // The form of an earlier plan is about to be replaced.
      if (!field) return;
      if (agreed && sameValue(agreed.read, read)) continue;
      if (!sameValue(field.rawValue() ?? '', read ?? '')) field.setValue(read);
      this.agreed.set(key, { read, held: field.rawValue() });
    }
    this.form = form;
  }

  private takeFocus(form: Form): void {
    this.commands.editing.set(undefined);
    this.store.tab = undefined;
    const field = form.find('text') ?? form.find('label') ?? form.find('title');
    const select = ({ target }: Event): void => (target as Partial<HTMLInputElement>).select?.();
    this.element.addEventListener('focusin', select, { once: true });
    field?.focus();
  }

  private makePlan() {
    const { store, catalog } = this;
    const node = this.node();
    const sections = Object.entries(sectionsOf(store.tree(), node, catalog));
    const all = keyedFields(sections.flatMap(([, fields]) => fields));
    const bindings = all.map((it) => [it.key!, bind(it, node, store, catalog)] as const);
    const withOriginal = (field: PanelField): PanelField => {
      const at = all.indexOf(field);
      return bindings[at]?.[1].original
        ? { hint: `{{ $context.originals[${at}] }}`, ...field }
        : field;
    };
    const tabs = sections
      .filter(([, fields]) => fields.length)
      .map(([label, fields]) => ({
        type: 'section',
        label,
        meta: label,
        fields: fields.map(withOriginal),
      }));
    const fields = [worded({ type: 'tabs', widget: 'fwd-tabs', fields: tabs }, catalog.t)];
    const value = Object.fromEntries(bindings.map(([key, it]) => [key, it.read(node)]));
    return { definition: { fields }, value, bindings };
  }
}
