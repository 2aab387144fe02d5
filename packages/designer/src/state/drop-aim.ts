import { beside, inside, isListed, type Incoming, type Place } from '../document/places';
import type { Tree } from '../document/tree';

export interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

/** Where a drop would put the field, and the line or area that shows it. */
export interface Aim {
  readonly place: Place | undefined;
  readonly box: Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;
  /** That of the field beside, which a new field takes so that it fits there. */
  readonly span?: unknown;
}

/** What a drop at a point of the canvas or the outline means. `target` is the element there. */
export function aim(tree: Tree, incoming: Incoming, target: Element, at: Point): Aim | undefined {
  const element = meant(target, at);
  const { row, part, node: drawn } = element?.dataset ?? {};
  const node = tree.nodes.get(Number(row ?? part ?? drawn));
  if (!element || !node) return undefined;
  const box = element.getBoundingClientRect();
  const down = (at.clientY - box.top) / box.height;
  const along = (at.clientX - box.left) / box.width;
  const within = inside(node, incoming);
  // Below a row that has children come those children, so its lower edge is inside too.
  const central = down > 0.25 && (down < 0.75 || (row && node.children.length));
  const middle = part || (central && (row || (along > 0.1 && along < 0.9)));
  if (within && (middle || !isListed(node))) return { place: within, box };

  const line = element.closest('.fw-grid, tr');
  const across = line && box.width < line.clientWidth * 0.9 && down > 0 && down < 1;
  const past = across ? along > 0.5 : down > 0.5;
  const after = across && element.matches(':dir(rtl)') ? !past : past;
  const { left, top, width, height } = box;
  return {
    place: beside(node, incoming, after),
    box: across
      ? { left: past ? box.right + 5 : left - 8, top, width: 3, height }
      : { left, top: past ? box.bottom : top - 3, width, height: 3 },
    span: across ? node.json['span'] : undefined,
  };
}

/** Between the fields of a list, and around them, the pointer means the nearest. */
function meant(target: Element, { clientX, clientY }: Point): HTMLElement | undefined {
  const found = target.closest<HTMLElement>(
    '[data-row], [data-part], [data-node], .fwd-canvas .fw-grid, .fwd-canvas',
  );
  if (!found?.matches('.fw-grid, .fwd-canvas')) return found ?? undefined;
  const list = found.matches('.fw-grid') ? found : found.querySelector('.fw-grid');
  const children = list?.querySelectorAll<HTMLElement>(
    ':scope > * > :is([data-node], [data-part])',
  );
  let best: { element: HTMLElement; distance: number } | undefined;
  for (const element of children ?? []) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const x = Math.max(left - clientX, clientX - right, 0);
    const distance = x + 100 * Math.max(top - clientY, clientY - bottom, 0);
    if (!best || distance <= best.distance) best = { element, distance };
  }
  return best?.element;
}
