import { defaultKeymap } from '@codemirror/commands';
import { Annotation, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

const FROM_OUTSIDE = Annotation.define<true>();

const THEME = EditorView.theme({
  '&': { color: 'inherit', backgroundColor: 'var(--fwd-surface)' },
  '&.cm-focused': { outline: '2px solid var(--fwd-accent)', outlineOffset: '-2px' },
  '.cm-scroller': { font: '0.8125rem / 1.5 ui-monospace, monospace' },
  '.cm-content': { caretColor: 'currentColor' },
  '.cm-gutters': { border: '0', color: 'var(--fwd-muted)', backgroundColor: 'var(--fwd-ground)' },
  '.cm-tooltip': { borderColor: 'var(--fwd-line)', backgroundColor: 'var(--fwd-surface)' },
  '.cm-placeholder': { color: 'var(--fwd-muted)' },
});

/** What both editors have. Neither has a history, as the designer's covers them. */
export function basics(label: string, typed: (text: string) => void): Extension {
  return [
    THEME,
    keymap.of(defaultKeymap),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      const outside = transactions.some((it) => it.annotation(FROM_OUTSIDE));
      if (docChanged && !outside) typed(state.doc.toString());
    }),
  ];
}

/** Replaces only the part that differs, which keeps the cursor and the scroll position. */
export function show(view: EditorView, given: string): void {
  const [old, text] = [view.state.doc.toString(), given.replace(/\r\n?/g, '\n')];
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let [from, tail] = [0, 0];
  while (from < shorter && old[from] === text[from]) from++;
  while (from + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const changes = { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
  view.dispatch({ changes, annotations: FROM_OUTSIDE.of(true) });
}
