import {
  computed,
  DOCUMENT,
  effect,
  inject,
  Injectable,
  PendingTasks,
  signal,
  untracked,
} from '@angular/core';
import { WidgetRegistry } from '@formwright/core';
import { sameValue, type FieldState, type Form, type JsonObject } from '@formwright/core/model';
import { bestText, withoutBraces } from '../document/texts';
import type { FieldNode } from '../document/tree';
import { TEXT_BOX } from '../parts/text-box';
import { Store } from '../state/store';
import { Catalog } from '../types/catalog';
import { Answers } from './answers';
import { derive } from './derive';
import { mend } from './mend';
import { addressed, locate, nodeIdOf } from './states';

/** While the user types into the panel or the JSON, the form waits for a pause of so many ms. */
const PAUSE = 250;

/** The one form that the canvas runs, kept in step with the definition and the selection. */
@Injectable()
export class LiveForm {
  private readonly store = inject(Store);
  private readonly catalog = inject(Catalog);
  private readonly registry = inject(WidgetRegistry);
  private readonly answers = new Answers();
  private readonly derived = computed(() =>
    derive(this.store.tree(), {
      wording: (node, name) => this.wording(node, name),
      registered: (name) => this.registry.has(name),
    }),
  );
  private readonly wanted = computed(() => this.derived().definition, { equal: sameValue });
  private form: Form | undefined;

  readonly definition = signal<JsonObject | undefined>(undefined, { equal: sameValue });
  readonly context = computed(() => this.derived().context, { equal: sameValue });
  /** The field that stands for the selected node: of several rows, the one that was clicked. */
  readonly field = signal<FieldState | undefined>(undefined);

  constructor() {
    const [page, tasks] = [inject(DOCUMENT), inject(PendingTasks)];
    effect((onCleanup) => {
      const wanted = this.wanted();
      const run = (): void => this.definition.set(mend(wanted, (it) => this.catalog.problems(it)));
      const focused = page.activeElement;
      const typing = focused?.matches(TEXT_BOX) && focused.closest('fwd-panel, fwd-json');
      if (!typing || !this.store.history.running || !this.form) return untracked(run);
      const done = tasks.add();
      const timer = setTimeout(() => (run(), done()), PAUSE);
      onCleanup(() => (clearTimeout(timer), done()));
    });
    effect(() => {
      this.store.selectedId();
      untracked(() => this.follow());
    });
    effect(() => {
      this.store.revealed();
      untracked(() => this.open());
    });
  }

  /** Takes the form of a new definition before it is drawn. */
  take(form: Form | undefined): void {
    if (!form || form === this.form) return;
    const old = this.form;
    this.form = form;
    if (old) {
      const [address] = [...addressed(old.root)].find(([, it]) => it === this.field()) ?? [];
      this.answers.remember(old.root);
      // The form has taken over input by key, and a key may now belong to another field.
      form.reset();
      this.answers.restore(form.root);
      this.field.set(new Map(addressed(form.root)).get(address!));
    }
    this.open();
  }

  /** Selects a field that the user has turned to on the canvas. */
  pick(field: FieldState): void {
    this.field.set(field);
    this.store.select(nodeIdOf(field), false);
  }

  /** Gives the focus to the selected field's control. */
  enter(): void {
    this.follow();
    this.field()?.focus();
  }

  private follow(): void {
    const { form, store } = this;
    const field = this.field();
    if (!form || (field && nodeIdOf(field) === store.selectedId() && isShown(field))) return;
    this.field.set(locate(form.root, store.tree(), store.selected()));
  }

  /** Opens the tabs around the selected field and has it drawn, as `focus` does, but leaves focus be. */
  private open(): void {
    this.follow();
    const field = this.field();
    if (!field || field.focusRequest()) return;
    field.focus();
    field.focusRequest.set(false);
  }

  private wording(node: FieldNode, name: string): string {
    const languages = this.store.languages();
    const json = node.json[name];
    const { translate } = this.catalog.setup.options;
    const translated = typeof json === 'string' && translate?.(json, { locale: languages.current });
    const text = translated || bestText(json, languages);
    const problems = text.includes('{{') ? this.store.problemsByNode().get(node.id) : undefined;
    return problems?.some(({ path }) => path[node.path.length] === name)
      ? withoutBraces(text)
      : text;
  }
}

/** False for a field in a row that was removed, or in a case that is no longer chosen. */
function isShown(field: FieldState): boolean {
  return !field.parent || (field.parent.children().includes(field) && isShown(field.parent));
}
