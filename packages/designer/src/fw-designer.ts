import {
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  inject,
  input,
  output,
  signal,
  ViewEncapsulation,
  type OnChanges,
  type SimpleChanges,
} from '@angular/core';
import { ControlContainer } from '@angular/forms';
import { Canvas } from './canvas/canvas';
import { clone } from './document/json';
import { keyFrom } from './document/keys';
import { Panel } from './panel/panel';
import { Dialog } from './parts/dialog';
import { Tool } from './parts/tool';
import { Outline } from './side/outline';
import { Palette } from './side/palette';
import { Commands } from './state/commands';
import { listenToDrags } from './state/dragging';
import { listenToKeys, SHORTCUTS } from './state/keyboard';
import { Store } from './state/store';
import { Words } from './state/words';
import { Catalog } from './types/catalog';
import { DeleteDialog } from './views/delete-dialog';
import { EditNotes } from './views/edit-notes';
import { ImportDialog } from './views/import-dialog';
import { JsonView } from './views/json-view';
import { LanguagePicker } from './views/language-picker';
import { Preview } from './views/preview';
import { ProblemBar } from './views/problem-bar';

const VIEWS = ['Design', 'JSON', 'Preview'] as const;

/**
 * A visual editor for a definition, drawn with the pack and plugins that are provided where it
 * stands. It is 80% of the window high until it is given a height.
 *
 * @example
 * ```html
 * <fw-designer [(definition)]="json" />
 * ```
 */
@Component({
  selector: 'fw-designer',
  imports: [
    Canvas,
    DeleteDialog,
    Dialog,
    EditNotes,
    ImportDialog,
    JsonView,
    LanguagePicker,
    Outline,
    Palette,
    Panel,
    Preview,
    ProblemBar,
    Tool,
  ],
  // Inside a host's own form, the designer's forms are still no part of it.
  viewProviders: [Words, Catalog, Store, Commands, { provide: ControlContainer, useValue: null }],
  templateUrl: './fw-designer.html',
  styleUrls: [
    './styles/frame.css',
    './styles/parts.css',
    './styles/canvas.css',
    './styles/panel.css',
  ],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that it binds both ways to any type
export class FwDesigner<T = any> implements OnChanges {
  /**
   * An object, a list of fields or JSON text; nothing starts an empty form. It is never changed.
   * One that differs from what is being edited is opened. That clears the undo history, unless
   * it is an object that a designer has emitted, which brings its history along.
   */
  readonly definition = input<T>();
  /** The definition after each edit, as text if it came as text, or else as a copy. It may have problems. */
  readonly definitionChange = output<T>();
  /**
   * Translations of the designer's own words, by their English text. `words.json` in this package
   * lists them. What is missing stays English.
   */
  readonly words = input<Readonly<Record<string, string>>>();

  /** @internal */ protected readonly t = inject(Words).t;
  /** @internal */ protected readonly store = inject(Store);
  /** @internal */ protected readonly commands = inject(Commands);
  /** @internal */ protected readonly views = VIEWS;
  /** @internal */ protected readonly panes = ['Fields', 'Form', 'Properties'] as const;
  /** @internal */ protected readonly shortcuts = SHORTCUTS;
  /** @internal */ protected readonly view = signal<(typeof VIEWS)[number]>('Design');
  /** @internal */ protected readonly dialog = signal<'import' | 'keys' | undefined>(undefined);
  /** @internal */ protected readonly testData = signal<unknown>(undefined);
  /** @internal */ protected readonly dropMark = listenToDrags();

  private readonly page = inject(DOCUMENT);
  private readonly wording = inject(Words);
  private latest: unknown;

  constructor() {
    listenToKeys(() => this.view() !== 'Preview');
    this.store.changed = (definition) => {
      const asText = typeof this.definition() === 'string';
      this.latest = asText ? this.store.json() : clone(definition);
      if (!asText) this.store.handOut(this.latest as object);
      this.definitionChange.emit(this.latest as T);
    };
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.wording.given.set(this.words());
    if (!changes['definition']) return;
    const [definition, echo] = [this.definition(), this.latest];
    this.latest = undefined;
    if (echo !== undefined && definition === echo) return;
    const before = this.store.doc();
    this.store.open(definition);
    if (this.store.doc() !== before) this.testData.set(undefined);
  }

  /** @internal */
  protected download(): void {
    const { root } = this.store.tree();
    const name = String(root.json['id'] ?? '') || keyFrom(this.store.titleOf(root)) || 'form';
    const href = URL.createObjectURL(
      new Blob([`${this.store.json()}\n`], { type: 'application/json' }),
    );
    Object.assign(this.page.createElement('a'), { href, download: `${name}.json` }).click();
    setTimeout(() => URL.revokeObjectURL(href));
  }
}
