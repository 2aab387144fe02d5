import {
  afterRenderEffect,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  NgZone,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import type { FieldState } from '@formwright/core/model';

/** A table of up to this many columns mounts whole rows. A wider one starts with as many. */
const FEW = 8;
/** Cells mount this many pixels beyond either edge. */
const AHEAD = 200;

const takesFocus = (cell: FieldState): boolean =>
  cell.visible() &&
  (cell.help() !== '' || (!cell.disabled() && !/^(note|divider)$/.test(cell.model.type)));

/**
 * Chooses the cells of a wide table that are in the page: those near the screen, and those that
 * Tab reaches next. A cell then stays as long as its row, whose height would otherwise change.
 *
 * @param rows - The cells of each mounted row, by column.
 * @returns Nothing while all cells are to be mounted.
 */
export function injectNearCells(
  rows: Signal<readonly (readonly FieldState[])[]>,
  partial: Signal<boolean>,
): Signal<ReadonlySet<FieldState> | undefined> {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const zone = inject(NgZone);
  const ended = new AbortController();
  const wide = computed(() => partial() && (rows()[0]?.length ?? 0) > FEW);
  const range = signal({ from: 0, to: FEW });
  const focused = signal<FieldState | undefined>(undefined);

  function measure(): void {
    const headers = host.querySelector('thead tr')?.querySelectorAll(':scope > :not([hidden])');
    if (!wide() || !headers || !host.offsetWidth || host.querySelector('[data-loading]')) return;
    const frame = host.getBoundingClientRect();
    const [left, right] = [
      Math.max(0, frame.left) - AHEAD,
      Math.min(innerWidth, frame.right) + AHEAD,
    ];
    // Where rows are cards there is no header, and every cell is on screen.
    const near = [...headers]
      .map((it) => it.getBoundingClientRect())
      .map((it) => !it.width || (it.right > left && it.left < right));
    const [from, to] = [near.indexOf(true), near.lastIndexOf(true) + 1];
    if (from !== range().from || to !== range().to) range.set({ from, to });
  }

  function follow({ target }: Event): void {
    const id = (target as Element).closest('td > fw-outlet')?.getAttribute('data-id');
    if (wide())
      focused.set(
        rows()
          .flat()
          .find((cell) => cell.id === id),
      );
  }

  let sizes: ResizeObserver | undefined;
  afterRenderEffect(() => {
    if (!wide() || sizes) return;
    zone.runOutsideAngular(() => {
      host.addEventListener('scroll', measure, {
        capture: true,
        passive: true,
        signal: ended.signal,
      });
      host.addEventListener('focusin', follow, { signal: ended.signal });
      sizes = new ResizeObserver(() => requestAnimationFrame(measure));
      // A widget's own element may be inline, and would then never report a size.
      sizes.observe(host.closest('fw-outlet')!);
    });
    untracked(measure);
  });
  inject(DestroyRef).onDestroy(() => (ended.abort(), sizes?.disconnect()));

  let last: ReadonlySet<FieldState> | undefined;
  return computed(() => {
    if (!wide()) return (last = undefined);
    const { from, to } = range();
    const current = focused();
    const asked = new Set<FieldState>();
    for (let field = rows()[0][0].form.focusTarget(); field; field = field.parent) asked.add(field);
    const near = rows().flatMap((cells, index) => {
      // The first row gives every column its width.
      if (index === 0) return cells;
      const stops = cells.filter(takesFocus);
      const at = stops.indexOf(current!);
      const reached = new Set([
        stops[0],
        stops.at(-1),
        ...(at < 0 ? [] : stops.slice(Math.max(0, at - 1), at + 2)),
      ]);
      return cells.filter(
        (cell, column) =>
          (column >= from && column < to) ||
          reached.has(cell) ||
          asked.has(cell) ||
          last?.has(cell),
      );
    });
    return (last = new Set(near));
  });
}
