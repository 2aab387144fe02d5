import type { Point } from './drop-aim';

/** A mouse has to move this many pixels for a press to become a drag, and a finger may as it waits. */
const SLACK = 6;
/** A finger that rests for this many milliseconds drags. One that moves earlier scrolls. */
const HOLD = 300;

/** What a drag tells of itself. */
export interface Drag {
  start(): void;
  /** Comes with each frame too, as what lies under a resting pointer can scroll. */
  over(at: Point): void;
  /** Has no point if the drag was given up. */
  end(at?: Point): void;
}

/** Follows a press of a mouse, a pen or a finger, and reports it if it becomes a drag. */
export function followPress(press: PointerEvent, drag: Drag): () => void {
  const target = press.target as Element;
  const page = target.ownerDocument;
  const listening = new AbortController();
  const on = <K extends keyof DocumentEventMap>(
    type: K,
    listener: (event: DocumentEventMap[K]) => void,
    signal = listening.signal,
  ): void => page.addEventListener(type, listener, { capture: true, passive: false, signal });
  const waits = press.pointerType !== 'mouse' && getComputedStyle(target).touchAction !== 'none';
  let [at, dragging, frame]: [Point, boolean, number] = [press, false, 0];

  const repeat = (): void => {
    drag.over(at);
    frame = requestAnimationFrame(repeat);
  };
  const start = (): void => {
    dragging = true;
    page.getSelection()?.removeAllRanges();
    drag.start();
    repeat();
  };
  const timer = waits ? setTimeout(start, HOLD) : undefined;
  const end = (point?: Point): void => {
    listening.abort();
    clearTimeout(timer);
    cancelAnimationFrame(frame);
    if (!dragging) return;
    dragging = false;
    // The release would also count as a click on what was dragged.
    on('click', (it) => (it.preventDefault(), it.stopPropagation()), AbortSignal.timeout(0));
    drag.end(point);
  };

  on('pointermove', (event) => {
    if (event.pointerId !== press.pointerId) return;
    at = event;
    const moved = Math.hypot(at.clientX - press.clientX, at.clientY - press.clientY) > SLACK;
    if (moved && !dragging) (waits ? end : start)();
  });
  on('pointerup', (event) => event.pointerId === press.pointerId && end(event));
  on('pointercancel', () => end());
  on('keydown', ({ key }) => key === 'Escape' && end());
  for (const type of ['touchmove', 'touchend', 'contextmenu', 'selectstart'] as const)
    on(type, (event) => dragging && event.cancelable && event.preventDefault());
  return end;
}
