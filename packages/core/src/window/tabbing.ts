import type { FieldState } from '@formwright/core/model';
import type { Strip } from './strip';

const TABBABLE =
  ':is(input, select, textarea, button, a[href], [tabindex]):not(:disabled, [tabindex^="-"])';
/** Each round mounts one line that looked as if it could take focus, and did not. */
const ROUNDS = 100;

function takesFocus(field: FieldState): boolean {
  const { kind, type } = field.model;
  if (!field.visible()) return false;
  if (field.help() || /^(tabs|steps)$/.test(type) || field.model.widget === 'collapsible')
    return true;
  if (kind === 'group' || kind === 'layout')
    return field.children().some(takesFocus) || type === 'group';
  return !field.disabled() && !/^(note|divider|hidden)$/.test(type);
}

/**
 * Runs before the browser acts on Tab, and mounts the field that focus should go to if that is in
 * a gap. The browser then moves focus as it would in the whole form.
 */
export function prepareTab(
  form: Element,
  strips: ReadonlySet<Strip>,
  backwards: boolean,
  render: () => void,
): void {
  const root = form.getRootNode() as Document | ShadowRoot;
  const from = root.activeElement;
  if (!from || from === form.ownerDocument.body) return;
  const ahead = (a: Node, b: Node): boolean =>
    Boolean(
      a.compareDocumentPosition(b) &
      (backwards ? a.DOCUMENT_POSITION_PRECEDING : a.DOCUMENT_POSITION_FOLLOWING),
    );
  // Which parts of the current field are stops is its widget's business, so they do not count.
  const own = from.closest('fw-outlet:not(:has(fw-outlet))');
  const passed = new Set<FieldState>();

  for (let round = 0; round < ROUNDS; round++) {
    render();
    const gaps = [...strips]
      .flatMap((strip) => strip.gaps().map((gap) => ({ strip, ...gap })))
      .filter(({ element }) => ahead(from, element) && element.getClientRects().length)
      .sort((a, b) => (ahead(a.element, b.element) ? -1 : 1));
    const stops = [...form.querySelectorAll(TABBABLE)].filter(
      (it) => ahead(from, it) && !own?.contains(it),
    );
    const isReached = (gap: Element): boolean =>
      !stops.some((it) => ahead(it, gap) && it.checkVisibility({ visibilityProperty: true }));
    const mounted = gaps.some(({ strip, element, fields }) => {
      const next =
        isReached(element) &&
        (backwards ? fields().reverse() : fields()).find((it) => !passed.has(it) && takesFocus(it));
      if (next) strip.next.set(next);
      return next && passed.add(next);
    });
    if (!mounted) return;
  }
}
