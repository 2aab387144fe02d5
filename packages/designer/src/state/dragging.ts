import { DestroyRef, ElementRef, inject, signal, type Signal } from '@angular/core';
import { beside, inside, isListed, type Incoming, type Place } from '../document/places';
import type { FieldNode } from '../document/tree';
import { Commands } from './commands';
import { Store } from './store';

interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Where a drop would put the field, and the line or area that shows it. */
interface Aim {
  readonly place: Place | undefined;
  readonly box: Box;
  /** That of the field beside, which a new field takes so that it fits there. */
  readonly span?: unknown;
}

/**
 * Lets palette entries and fields be dragged onto the canvas and the outline. It uses the browser's
 * own dragging, as the CDK's drop lists neither nest nor sort a grid of unequal items. Gives the
 * style of the mark that shows where the drop would go.
 */
export function listenToDrags(): Signal<Record<string, string> | undefined> {
  const [store, commands] = [inject(Store), inject(Commands)];
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const mark = signal<Record<string, string> | undefined>(undefined);
  const nodeOf = (id: string | undefined): FieldNode | undefined =>
    store.tree().nodes.get(Number(id));
  let dragged: Incoming | undefined;

  const aim = (event: DragEvent, incoming: Incoming): Aim | undefined => {
    const target = event.target as Element;
    let element = target.closest<HTMLElement>('[data-row], [data-node], [data-list], .fwd-canvas');
    if (element?.matches('.fwd-canvas')) element = element.querySelector('[data-list]');
    if (!element) return undefined;
    const { list } = element.dataset;
    if (list) element = nearestChild(element, event) ?? element;
    const { row, node: drawn } = element.dataset;
    const node = nodeOf(row ?? drawn ?? list);
    if (!node) return undefined;
    const box = element.getBoundingClientRect();
    const down = (event.clientY - box.top) / box.height;
    const within = inside(node, incoming);
    const along = (event.clientX - box.left) / box.width;
    // Below a row that has children come those children, so its lower edge is inside too.
    const central = down > 0.25 && (down < 0.75 || (row && node.children.length));
    const middle = row ? central : !drawn || (central && along > 0.1 && along < 0.9);
    if (within && (middle || !isListed(node))) return { place: within, box };

    const shares = !row && box.width < element.closest('[data-list]')!.clientWidth * 0.9;
    const across = shares && down > 0 && down < 1;
    const past = across ? event.clientX > box.left + box.width / 2 : down > 0.5;
    const after = across && element.matches(':dir(rtl)') ? !past : past;
    const { left, top, width, height } = box;
    const line = across
      ? { left: past ? box.right + 5 : left - 8, top, width: 3, height }
      : { left, top: past ? box.bottom : top - 3, width, height: 3 };
    return {
      place: beside(node, incoming, after),
      box: line,
      span: across ? node.json['span'] : undefined,
    };
  };

  const end = (): void => {
    dragged = undefined;
    mark.set(undefined);
  };
  const over = (event: DragEvent): void => {
    const found = dragged && aim(event, dragged);
    if (!found?.place) return mark.set(undefined);
    event.preventDefault();
    const origin = host.getBoundingClientRect();
    const { left, top, width, height } = found.box;
    const sides = Object.entries({
      left: left - origin.left,
      top: top - origin.top,
      width,
      height,
    });
    mark.set(Object.fromEntries(sides.map(([name, pixels]) => [name, `${pixels}px`])));
  };
  const listeners: Record<string, (event: DragEvent) => void> = {
    dragstart: ({ target, dataTransfer }) => {
      const { type, row, node } = (target as HTMLElement).dataset ?? {};
      dragged = type ? commands.incoming(type) : nodeOf(row ?? node);
      if (dragged) dataTransfer?.setData('application/x-formwright', dragged.type);
    },
    dragenter: over,
    dragover: over,
    drop: (event) => {
      const { place, span } = (dragged && aim(event, dragged)) ?? {};
      if (!dragged || !place) return;
      event.preventDefault();
      const node = store.tree().nodes.get(dragged.id!);
      if (node) commands.moveTo(node, place);
      else commands.add(dragged.type, place, span);
      if (node) host.querySelector<HTMLElement>('.fwd-canvas')?.focus({ preventScroll: true });
      else commands.edit();
      end();
    },
    dragend: end,
  };
  const all = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of all) host.addEventListener(type, listener);
  inject(DestroyRef).onDestroy(() => all.forEach((it) => host.removeEventListener(...it)));
  return mark;
}

/** Between the fields of a list, and around them, the pointer means the nearest. */
function nearestChild(list: HTMLElement, { clientX, clientY }: DragEvent): HTMLElement | undefined {
  let best: { element: HTMLElement; distance: number } | undefined;
  for (const element of list.querySelectorAll<HTMLElement>(':scope > fwd-node > [data-node]')) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const [x, y] = [
      Math.max(left - clientX, clientX - right, 0),
      Math.max(top - clientY, clientY - bottom, 0),
    ];
    const distance = x + y * 100;
    if (!best || distance <= best.distance) best = { element, distance };
  }
  return best?.element;
}
