import {
  afterNextRender,
  Directive,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  untracked,
} from '@angular/core';
import type { FieldState } from '@formwright/core/model';

const FOCUSABLE =
  ':is(input, select, textarea, button, [tabindex]):not(:disabled, [tabindex="-1"], [hidden])';
/** How long to wait for a lazy widget, or for a kit to finish opening a tab, in milliseconds. */
const PATIENCE = 1500;

/** Answers `field.focus()` within the current element, now or as soon as it is drawn. */
export function answerFocus(field: () => FieldState | undefined): void {
  const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const injector = inject(Injector);
  effect(() => {
    const asking = field();
    if (!asking?.focusRequest()) return;
    const start = (): void => {
      asking.focusRequest.set(false);
      keepTrying(element, asking, performance.now() + PATIENCE);
    };
    untracked(() => afterNextRender(start, { injector }));
  });
}

function keepTrying(element: HTMLElement, field: FieldState, until: number): void {
  const { ownerDocument } = element;
  const waiting = element.matches('[data-loading]') || element.querySelector('[data-loading]');
  const late = performance.now() > until;
  if ((!waiting || late) && element.checkVisibility?.({ visibilityProperty: true }) !== false) {
    for (const candidate of candidates(element, field)) {
      candidate.focus({ preventScroll: true });
      // A listbox may pass focus on to one of its options.
      if (!candidate.contains(ownerDocument.activeElement)) continue;
      const tall = element.offsetHeight > ownerDocument.documentElement.clientHeight / 2;
      return (tall ? candidate : element).scrollIntoView({ block: 'nearest' });
    }
  }
  if (late) return;
  const before = ownerDocument.activeElement;
  requestAnimationFrame(() => {
    // If the user has gone somewhere else meanwhile, focus is theirs.
    const now = ownerDocument.activeElement;
    if (now === before || now === ownerDocument.body) keepTrying(element, field, until);
  });
}

/** The labelled control, the chosen radio, other controls, buttons, and at last the element. */
function* candidates(element: HTMLElement, field: FieldState): Generator<HTMLElement> {
  const all = [...element.querySelectorAll<HTMLElement>(FOCUSABLE)];
  yield* all.filter((it) => it.id === field.id);
  if (field.model.kind === 'control') yield* all.filter((it) => it.matches('[type=radio]:checked'));
  yield* all.filter((it) => !it.closest('fw-button, fw-help'));
  yield* all;
  element.tabIndex = -1;
  element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  yield element;
}

/** Lets an element stand for a field that has no `<fw-outlet>`, such as a table's row. */
@Directive({ selector: '[fwFocusTarget]' })
export class FwFocusTarget {
  readonly fwFocusTarget = input.required<FieldState | undefined>();

  constructor() {
    answerFocus(this.fwFocusTarget);
  }
}
