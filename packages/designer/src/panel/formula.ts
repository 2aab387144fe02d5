import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  output,
  untracked,
  viewChild,
  type ElementRef,
} from '@angular/core';
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { sameValue, type Path } from '@formwright/core/model';
import { Scope } from '../document/scope';
import { startsInside } from '../document/sites';
import { basics, show } from '../parts/code-look';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { Catalog } from '../types/catalog';

const FUNCTIONS = {
  empty: 'whether it has no answer',
  len: 'its length',
  includes: '(list or text, part)',
  matches: '(text, pattern)',
  sum: 'the total',
  min: 'the smallest',
  max: 'the largest',
  round: '(number, digits)',
  today: "today's date",
  daysBetween: '(from, to)',
  valid: 'whether a field has no error',
};
const VARIABLES = {
  $value: "this field's answer",
  $index: 'the position of the row',
  $group: 'the group around',
  $parent: 'the group around that',
  $root: 'the whole form',
  $context: 'from the app',
  $mode: "the app's mode",
};

/** What names mean in the selected field's property at `path`. */
export function scopeAt(store: Store, path: Path): Scope {
  const [tree, node] = [store.tree(), store.selected()];
  return new Scope(tree, node, path[0] === 'validators' || startsInside(tree, node));
}

/** An expression, typed with completion. The engine's own problems appear below it. */
@Component({
  selector: 'fwd-formula',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div #place class="fwd-formula" [class.fwd-invalid]="problems().length"></div>
    <div aria-live="polite">
      @for (problem of problems(); track $index) {
        <p class="fwd-note fwd-error">{{ problem }}</p>
      }
    </div>
  `,
})
export class Formula {
  readonly label = input.required<string>();
  /** Of the expression, from the selected field. */
  readonly path = input.required<Path>();
  readonly value = input.required<string>();
  readonly changed = output<string>();

  private readonly t = injectWords();
  private readonly store = inject(Store);
  private readonly catalog = inject(Catalog);
  private readonly place = viewChild.required<ElementRef<HTMLElement>>('place');
  private view: EditorView | undefined;

  protected readonly problems = computed(() => {
    const path = [...this.store.selected().path, ...this.path()];
    const own = this.store.problems().filter((problem) => sameValue(problem.path, path));
    return own.map(({ message }) =>
      message.replace(/^In ".*?("|\.\.\.): (.)/, (...it) => it[2].toUpperCase()),
    );
  });

  constructor() {
    afterRenderEffect(() => {
      const value = this.value();
      const view = untracked(() => (this.view ??= this.create()));
      if (value.trim() || view.state.doc.toString().trim()) show(view, value);
    });
    inject(DestroyRef).onDestroy(() => this.view?.destroy());
  }

  private create(): EditorView {
    return new EditorView({
      parent: this.place().nativeElement,
      extensions: [
        keymap.of([
          { key: 'Tab', run: acceptCompletion },
          { key: 'Enter', run: () => true },
        ]),
        autocompletion({
          override: [(context) => this.complete(context)],
          icons: false,
          interactionDelay: 0,
        }),
        basics(this.label(), (text) => this.changed.emit(text)),
        EditorView.lineWrapping,
        placeholder(this.t('Type the name of a field')),
      ],
    });
  }

  private complete(context: CompletionContext): CompletionResult | null {
    const word = context.matchBefore(/[\w$.\u0080-\uffff]*/)!;
    const before = context.state
      .sliceDoc(0, word.from)
      .replace(/'(\\.|[^'\\])*'|"(\\.|[^"\\])*"/g, '');
    if (/['"]/.test(before) || /^\d/.test(word.text) || !(word.text || context.explicit))
      return null;
    const fields = scopeAt(this.store, this.path())
      .readable()
      .map(({ source, node }) => ({ label: source, detail: this.store.titleOf(node), boost: 1 }));
    const custom = this.catalog.names('functions').map((name) => [name, 'From this app']);
    const options: Completion[] = [
      ...fields,
      ...[...Object.entries(FUNCTIONS), ...custom].map(([label, detail]) => ({
        label,
        detail: this.t(detail),
        apply: `${label}(`,
      })),
      ...Object.entries(VARIABLES).map(([label, detail]) => ({
        label,
        detail: this.t(detail),
        boost: -1,
      })),
    ];
    return { from: word.from, options };
  }
}
