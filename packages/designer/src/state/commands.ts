import { LiveAnnouncer } from '@angular/cdk/a11y';
import { inject, Injectable, signal } from '@angular/core';
import type { JsonObject } from '@formwright/core/model';
import { duplicate, insert, move, remove } from '../document/edits';
import { setIn } from '../document/json';
import { readersOf, type Reader } from '../document/loose-ends';
import {
  isListed,
  placeForNew,
  placeTowards,
  type Direction,
  type Incoming,
  type Place,
} from '../document/places';
import { columnsOf, withColumns } from '../document/spans';
import { kindOf } from '../document/traits';
import type { FieldNode } from '../document/tree';
import { Catalog } from '../types/catalog';
import { Store } from './store';

const PARTS = new Map([
  ['tabs', 'Tab {0}'],
  ['steps', 'Step {0}'],
  ['variant', 'Alternative {0}'],
]);

/** What the user can do to the form's structure, whether by pointer, button or key. */
@Injectable()
export class Commands {
  /** A deletion that waits for the user's consent. */
  readonly doomed = signal<{ node: FieldNode; readers: readonly Reader[] } | undefined>(undefined);
  /** Changes whenever the property panel should take the focus. */
  readonly editing = signal<{ readonly id: number } | undefined>(undefined);
  /** New fields, whose key is a stand-in until they are given a label. */
  readonly unnamed = new Set<number>();

  private readonly store = inject(Store);
  private readonly catalog = inject(Catalog);
  private readonly announcer = inject(LiveAnnouncer);

  incoming(type: string): Incoming {
    return { type, kind: type === 'ref' ? 'group' : kindOf({ type }, this.catalog.traits) };
  }

  add(
    type: string,
    place = placeForNew(this.store.selected(), this.incoming(type)),
    span?: unknown,
  ): void {
    let tree = this.store.tree();
    const { parent } = place;
    const part = PARTS.get(parent.type);
    let json = setIn(this.catalog.create(type), ['span'], span);
    if (part && /^(section|group)$/.test(type)) {
      json = { type, label: this.catalog.t(part, parent.children.length + 1), fields: [] };
    }
    if (type === 'ref') {
      const [ref = 'block'] = tree.definitions.keys();
      const block = { type: 'group', fields: [] };
      if (!tree.definitions.size) tree = tree.of(setIn(tree.doc, ['definitions', ref], block));
      json = { ...json, ref };
    }
    const { doc, id } = insert(tree, place, json, `case${parent.children.length + 1}`);
    this.unnamed.add(id);
    this.apply(doc, id, 'Added {0}');
  }

  edit(): void {
    this.store.pane.set('Properties');
    this.editing.set({ id: this.store.selectedId() });
  }

  moveTo(node: FieldNode, place: Place): void {
    this.apply(move(this.store.tree(), node, place), node.id, 'Moved {0}');
  }

  step(direction: Direction): void {
    const node = this.store.selected();
    const place = placeTowards(node, direction);
    if (place) this.moveTo(node, place);
    else this.say('It cannot move that way');
  }

  duplicate(): void {
    const node = this.store.selected();
    if (!isListed(node)) return;
    const { doc, id } = duplicate(this.store.tree(), node);
    this.unnamed.add(id);
    this.apply(doc, id, 'Duplicated {0}');
  }

  resize(columns: (now: number) => number, run?: unknown): void {
    const { store } = this;
    const [node, at] = [store.selected(), store.breakpoint()];
    if (node.role !== 'member') return;
    const json = withColumns(node.json, columns(columnsOf(node.merged, at)), at);
    if (json === node.json) return;
    store.commit(setIn(store.doc(), node.path, json), { run });
    this.say('{0} of 12 columns wide', columnsOf(json, at));
  }

  canRemove(node: FieldNode): boolean {
    return isListed(node) || node.role === 'definition';
  }

  /** Deletes the selected field, but asks first if others read it. */
  askToRemove(): void {
    const node = this.store.selected();
    if (!this.canRemove(node)) return;
    const readers = readersOf(this.store.tree(), node);
    if (readers.length) this.doomed.set({ node, readers });
    else this.remove(node);
  }

  remove(node: FieldNode): void {
    const siblings = node.parent!.children;
    const at = siblings.indexOf(node);
    const next = (at < 0 ? undefined : (siblings[at + 1] ?? siblings[at - 1])) ?? node.parent!;
    this.store.commit(remove(this.store.tree(), node), { select: node.id });
    this.store.select(next.id);
    this.say('Deleted {0}', this.store.titleOf(node));
  }

  travel(by: -1 | 1): void {
    if (this.store.travel(by)) this.say(by < 0 ? 'Undone' : 'Redone');
  }

  /** Selects a node, and says so for those who cannot see it. */
  visit(node: FieldNode): void {
    this.store.select(node.id);
    this.say('{0}', this.whereIs(node));
  }

  private apply(doc: JsonObject, id: number, done: string): void {
    this.store.commit(doc, { select: id });
    this.say(done, this.whereIs(this.store.selected()));
  }

  private whereIs(node: FieldNode): string {
    const { parent } = node;
    const title = this.store.titleOf(node);
    if (!parent || !isListed(node)) return title;
    const position = [parent.children.indexOf(node) + 1, parent.children.length];
    return this.catalog.t('{0}, {1} of {2} in {3}', title, ...position, this.store.titleOf(parent));
  }

  private say(text: string, ...parts: unknown[]): void {
    void this.announcer.announce(this.catalog.t(text, ...parts));
  }
}
