import { computed, inject, Injectable, LOCALE_ID, signal, type Signal } from '@angular/core';
import { FormModel, sameValue, type JsonObject, type Problem } from '@formwright/core/model';
import { History, type Timeline } from '../document/history';
import { idOf, reconcile } from '../document/json';
import { nameOf } from '../document/keys';
import type { Breakpoint } from '../document/spans';
import { bestText, languagesIn, withoutBraces, type Languages } from '../document/texts';
import { lineage, Tree, type FieldNode } from '../document/tree';
import { Catalog } from '../types/catalog';
import { readDefinition, writeDefinition, type Shaped } from './read-definition';

interface Snapshot extends Shaped {
  /** The JSON as it was typed. */
  readonly text?: string;
  /** Why `text` is not a definition. `doc` is then the last one that was. */
  readonly fault?: string;
  /** The field that the step was about, and the one that was selected before it. */
  readonly about?: number;
  readonly from?: number;
}

/** The history behind each definition that a designer has handed out. */
const histories = new WeakMap<object, Timeline<Snapshot>>();

/** The definition being edited, its history, and what is selected. */
@Injectable()
export class Store {
  private readonly catalog = inject(Catalog);
  private readonly appLocale = inject(LOCALE_ID);
  private readonly chosen = signal<number | undefined>(undefined);
  private readonly bare = computed(() => this.history.present().bare);

  readonly history = new History<Snapshot>(blank());
  readonly doc: Signal<JsonObject> = computed(() => this.history.present().doc);
  readonly tree: Signal<Tree> = computed(() => new Tree(this.doc(), this.catalog.traits));
  /** What the host gets. */
  readonly definition = computed(() => writeDefinition({ doc: this.doc(), bare: this.bare() }));
  readonly json = computed(() => JSON.stringify(this.definition(), null, 2));
  readonly text = computed(() => this.history.present().text ?? this.json());
  readonly fault = computed(() => this.history.present().fault);
  readonly problems = computed(() => this.catalog.problems(this.doc()));
  readonly problemsByNode: Signal<ReadonlyMap<number, readonly Problem[]>> = computed(() => {
    const found = new Map<number, Problem[]>();
    for (const problem of this.problems()) {
      const { id } = this.tree().at(problem.path);
      if (!found.get(id)?.push(problem)) found.set(id, [problem]);
    }
    return found;
  });
  /** The latest definition without errors, up to this one. */
  readonly working: Signal<JsonObject | undefined> = computed(() => {
    const works = ({ doc }: Shaped): boolean =>
      this.catalog.problems(doc).every(({ severity }) => severity !== 'error');
    return this.history.latest(works)?.doc;
  });

  /** The form itself, while no field is. */
  readonly selected: Signal<FieldNode> = computed(
    () => this.tree().nodes.get(this.chosen()!) ?? this.tree().root,
  );
  readonly selectedId = computed(() => this.selected().id);
  /** The ids of the selected node and of those around it. */
  readonly trail = computed(() => lineage(this.selected()).map(({ id }) => id), {
    equal: sameValue,
  });
  /** Changes whenever the selection should be scrolled into view. */
  readonly revealed = signal<{ readonly id: number } | undefined>(undefined);
  /** What a narrow designer shows. */
  readonly pane = signal<'Fields' | 'Form' | 'Properties'>('Form');
  /** The tab of the property panel, which lasts from field to field. */
  tab: string | undefined;
  /** That of the canvas, which decides the span that resizing changes. */
  readonly breakpoint = signal<Breakpoint>('sm');

  /** The language that texts are shown and edited in, if it is not the base. */
  readonly language = signal<string | undefined>(undefined);
  private readonly base = signal(this.appLocale.split('-')[0]);
  readonly languages: Signal<Languages> = computed(() => ({
    base: this.base(),
    current: this.language() ?? this.base(),
  }));

  /** Is told of each change that the user makes. */
  changed: (definition: unknown) => void = () => undefined;

  /** Starts afresh with a definition from the host, unless it is the one being edited. */
  open(given: unknown): void {
    const input = given instanceof FormModel ? given.toJSON() : given;
    const read =
      input === undefined || input === null
        ? blank()
        : readDefinition(input, this.catalog.t, false);
    if (typeof read === 'string') {
      const text = typeof input === 'string' ? input : JSON.stringify(input, null, 2);
      this.history.restart({ doc: this.doc(), bare: this.bare(), text, fault: read });
    } else if (this.fault() || !sameValue(writeDefinition(read), this.definition())) {
      this.history.restart(read);
      this.resume(given);
      const used = languagesIn(read.doc);
      const [short] = this.appLocale.split('-');
      this.base.set(used.has(this.appLocale) ? this.appLocale : short);
      const plain = [...this.tree().nodes.values()].some(
        ({ json }) => typeof json['label'] === 'string',
      );
      this.language.set(plain || used.has(this.base()) ? undefined : [...used][0]);
    }
  }

  /** Lets a designer that is given this copy of the definition go on with the same history. */
  handOut(copy: object): void {
    histories.set(copy, this.history.timeline());
  }

  select(id: number, reveal = true): void {
    this.chosen.set(id);
    if (reveal) this.revealed.set({ id });
    if (this.pane() === 'Fields') this.pane.set('Form');
  }

  /** Takes an edited definition. See `History.push` for `run`. */
  commit(doc: JsonObject, { select, run }: { select?: number; run?: unknown } = {}): void {
    if (doc !== this.doc()) this.push({ doc, bare: this.bare(), about: select }, run);
    if (select !== undefined) this.select(select);
  }

  /** Takes the text of the JSON view. While that is no definition, the last one stays. */
  type(text: string, run?: unknown): void {
    const read = readDefinition(text, this.catalog.t);
    if (typeof read !== 'string') {
      return this.push({ ...read, doc: reconcile(this.doc(), read.doc), text }, run);
    }
    this.push({ doc: this.doc(), bare: this.bare(), text, fault: read }, run);
  }

  /** Puts another definition in the place of this one, as a step that can be undone. */
  replace(shaped: Shaped): void {
    this.push({ ...shaped, about: idOf(shaped.doc) });
  }

  discardText(): void {
    this.push({ doc: this.doc(), bare: this.bare() });
  }

  /** Undoes or redoes, and selects the field that this changes. */
  travel(by: -1 | 1): boolean {
    const [left, before] = [this.history.present(), this.definition()];
    if (!this.history.travel(by)) return false;
    const { about, from } = by < 0 ? left : this.history.present();
    const id = [about, from].find((it) => this.tree().nodes.has(it!));
    if (id !== undefined) this.select(id);
    this.publish(before);
    return true;
  }

  /** What the user knows a node by. */
  titleOf(node: FieldNode): string {
    const { label, title, text } = node.merged;
    const own = withoutBraces(bestText(label ?? title ?? text, this.languages()));
    if (own || node.role === 'form') return own || this.catalog.t('Untitled form');
    if (node.role === 'item') return this.catalog.t('Each row');
    return nameOf(node) ?? this.catalog.entry(node.type).label;
  }

  private resume(given: unknown): void {
    const line = histories.get(given as object);
    if (!line || !sameValue(writeDefinition(line.states[line.at]), given)) return;
    this.history.resume(line);
    this.chosen.set(this.history.present().about);
  }

  private push(snapshot: Snapshot, run?: unknown): void {
    const [before, from] = [this.definition(), this.selectedId()];
    this.history.push({ ...snapshot, from, about: snapshot.about ?? from }, run);
    this.publish(before);
  }

  private publish(before: unknown): void {
    if (this.definition() !== before) this.changed(this.definition());
  }
}

function blank(): Shaped {
  return { doc: { formwright: 1, fields: [] }, bare: false };
}
