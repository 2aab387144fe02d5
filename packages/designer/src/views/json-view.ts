import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  untracked,
} from '@angular/core';
import { json } from '@codemirror/lang-json';
import { bracketMatching, foldGutter, indentOnInput, syntaxTree } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { RangeSetBuilder } from '@codemirror/state';
import { Decoration, EditorView, lineNumbers, type DecorationSet } from '@codemirror/view';
import { basics, show } from '../parts/code-look';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { markFault, markProblems, offsetOf } from './json-marks';

/** A pause of this many milliseconds starts a new step to undo. */
const PAUSE = 1000;

const COLOURED = new Map(
  Object.entries({
    PropertyName: 'name',
    String: 'text',
    Number: 'atom',
    True: 'atom',
    False: 'atom',
    Null: 'atom',
  }).map(([token, look]) => [token, Decoration.mark({ class: `fwd-json-${look}` })]),
);

/** By class, so that the colours can follow the page into dark mode. */
function colours({ state, viewport }: EditorView): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  syntaxTree(state).iterate({
    ...viewport,
    enter: ({ name, from, to }) =>
      void (COLOURED.has(name) && marks.add(from, to, COLOURED.get(name)!)),
  });
  return marks.finish();
}

/** The definition as text, in step with the canvas both ways. */
@Component({
  selector: 'fwd-json',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '',
})
export class JsonView {
  private readonly t = injectWords();
  private readonly store = inject(Store);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private view: EditorView | undefined;
  private run = { until: 0 };

  constructor() {
    const { store } = this;
    afterRenderEffect(() => {
      const view = (this.view ??= this.create());
      show(view, store.text());
      const [text, fault] = [view.state.doc.toString(), store.fault()];
      const marks = fault ? markFault(text, fault) : markProblems(text, store.problems());
      view.dispatch(setDiagnostics(view.state, marks));
    });
    afterRenderEffect(() => {
      store.selectedId();
      untracked(() => this.scrollToSelection());
    });
    inject(DestroyRef).onDestroy(() => this.view?.destroy());
  }

  private create(): EditorView {
    return new EditorView({
      parent: this.element,
      extensions: [
        basics(this.t('Definition as JSON'), (text) => this.type(text)),
        json(),
        EditorView.decorations.of(colours),
        lineNumbers(),
        foldGutter(),
        lintGutter(),
        bracketMatching(),
        indentOnInput(),
      ],
    });
  }

  private type(text: string): void {
    if (Date.now() > this.run.until) this.run = { until: 0 };
    this.run.until = Date.now() + PAUSE;
    this.store.type(text, this.run);
  }

  private scrollToSelection(): void {
    const { view, store } = this;
    if (!view || view.hasFocus || store.fault()) return;
    const at = offsetOf(view.state.doc.toString(), store.selected().path);
    view.dispatch({
      selection: { anchor: at },
      effects: EditorView.scrollIntoView(at, { y: 'nearest', yMargin: 160 }),
    });
  }
}
