import { DestroyRef, ElementRef, inject, signal, type Signal } from '@angular/core';
import { sameValue } from '@formwright/core/model';
import { isListed, type Incoming } from '../document/places';
import { lineage } from '../document/tree';
import { TEXT_BOX } from '../parts/text-box';
import { Commands } from './commands';
import { aim, type Aim, type Point } from './drop-aim';
import { followPress } from './gesture';
import { Store } from './store';

/** Within this many pixels of its edge, a list scrolls under what is dragged. */
const EDGE = 32;
/** Controls that are themselves worked by dragging. */
const DRAGGED = 'select, canvas, [type=range], [role=slider], .cdk-drag-handle, .fwd-parts';

/**
 * Lets palette entries and fields be dragged onto the canvas and the outline. It follows the
 * pointer itself: the CDK's drop lists neither nest nor sort a grid of unequal items, and the
 * browser's own dragging is not there for every touch screen. Gives the style of the mark that
 * shows where the drop would go.
 */
export function listenToDrags(): Signal<Record<string, string> | undefined> {
  const [store, commands] = [inject(Store), inject(Commands)];
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const mark = signal<Record<string, string> | undefined>(undefined, { equal: sameValue });
  let giveUp: (() => void) | undefined;

  const under = ({ clientX, clientY }: Point): Element | undefined => {
    const found = (host.getRootNode() as Document).elementFromPoint(clientX, clientY);
    return found && host.contains(found) ? found : undefined;
  };
  const aimAt = (incoming: Incoming, at: Point): Aim | undefined => {
    const target = under(at);
    return target && aim(store.tree(), incoming, target, at);
  };

  const pressed = (target: Element): Incoming | undefined => {
    if (target.closest('.fwd-handle')) return lineage(store.selected()).find(isListed);
    const source = target.closest<HTMLElement>('.fwd-types button, [data-row], [data-node]');
    if (!source || target.closest(DRAGGED) || target.matches(`:is(${TEXT_BOX}):focus`)) return;
    const { type, row, node } = source.dataset;
    if (type) return commands.incoming(type);
    for (let inner = target; inner !== source; inner = inner.parentElement!)
      if (getComputedStyle(inner).touchAction === 'none') return undefined;
    return lineage(store.tree().nodes.get(Number(row ?? node))).find(isListed);
  };

  const over = (incoming: Incoming, at: Point): void => {
    const list = under(at)?.closest('.fwd-canvas, .fwd-tree');
    if (list) {
      const { top, bottom } = list.getBoundingClientRect();
      const past = Math.min(at.clientY - top - EDGE, 0) + Math.max(at.clientY - bottom + EDGE, 0);
      list.scrollTop += past / 2;
    }
    const found = aimAt(incoming, at);
    if (!found?.place) return mark.set(undefined);
    const origin = host.getBoundingClientRect();
    const { left, top, width, height } = found.box;
    const sides = { left: left - origin.left, top: top - origin.top, width, height };
    mark.set(Object.fromEntries(Object.entries(sides).map(([name, it]) => [name, `${it}px`])));
  };

  const drop = (incoming: Incoming, at: Point, byMouse: boolean): void => {
    const { place, span } = aimAt(incoming, at) ?? {};
    if (!place) return;
    const node = store.tree().nodes.get(incoming.id!);
    if (node) commands.moveTo(node, place);
    else commands.add(incoming.type, place, span);
    if (!node && byMouse) commands.edit();
    else host.querySelector<HTMLElement>('.fwd-canvas')?.focus({ preventScroll: true });
  };

  host.addEventListener('pointerdown', (press) => {
    const free = press.isPrimary && !press.button && !press.defaultPrevented;
    const incoming = free && pressed(press.target as Element);
    if (!incoming) return;
    giveUp = followPress(press, {
      start: () => {
        host.classList.add('fwd-dragging');
        // A narrow designer shows the palette in place of the form.
        if (incoming.id === undefined) store.pane.set('Form');
      },
      over: (at) => over(incoming, at),
      end: (at) => {
        if (at) drop(incoming, at, press.pointerType === 'mouse');
        host.classList.remove('fwd-dragging');
        mark.set(undefined);
      },
    });
  });
  // A browser settles as a touch starts whether a listener may keep it from scrolling.
  host.addEventListener('touchmove', () => undefined, { passive: false });
  inject(DestroyRef).onDestroy(() => giveUp?.());
  return mark;
}
