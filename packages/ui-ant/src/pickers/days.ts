import { fromLocalDate, toLocalDate } from '@formwright/core/pack';
import { setAttributes } from '../parts/mend';

function addDays(day: Date, days: number): Date {
  const next = new Date(day);
  next.setDate(day.getDate() + days);
  return next;
}

function addMonths(day: Date, months: number): Date {
  const next = new Date(day);
  next.setMonth(day.getMonth() + months);
  // From the 31st, a shorter month runs over.
  if (next.getDate() !== day.getDate()) next.setDate(0);
  return next;
}

/** The day of a cell, which the calendar's template writes into it. */
export function dayOf(cell: Element | undefined): Date | null {
  return toLocalDate(cell?.querySelector('[data-day]')?.getAttribute('data-day'));
}

/** The day that a key leads to from the cell that has focus, if any. */
export function dayAfterKey(event: KeyboardEvent): Date | undefined {
  const cell = event.target as Element;
  const day = cell.matches('td') && dayOf(cell);
  if (!day) return undefined;
  const forward = cell.matches(':dir(rtl)') ? -1 : 1;
  const across = { ArrowRight: forward, ArrowLeft: -forward }[event.key];
  const days = across ?? { ArrowDown: 7, ArrowUp: -7 }[event.key];
  const months = across && event.ctrlKey ? across * 12 : { PageDown: 1, PageUp: -1 }[event.key];
  return months ? addMonths(day, months) : days ? addDays(day, days) : undefined;
}

/** The cells of the months, years or decades that are on show, without their neighbours' days. */
export function cellsInView(host: Element): HTMLElement[] {
  return [...host.querySelectorAll<HTMLElement>('td.ant-picker-cell-in-view')].filter(
    (cell) => cell.offsetParent,
  );
}

export function cellOf(host: Element, day: Date): HTMLElement | undefined {
  return cellsInView(host).find((it) => it.querySelector(`[data-day="${fromLocalDate(day)}"]`));
}

/** Names the cells, and makes `current` the one day that Tab stops at. */
export function describeCells(host: Element, current: Element | undefined): void {
  for (const cell of host.querySelectorAll<HTMLElement>('td.ant-picker-cell')) {
    setAttributes(cell.firstElementChild, { 'aria-selected': null, 'aria-disabled': null });
    setAttributes(cell, {
      // Months and years are few, and are reached by Tab.
      tabindex: cell === current || !cell.closest('date-table') ? 0 : -1,
      'aria-label': cell.title || null,
      'aria-selected': /cell-(selected|in-range|range-start|range-end)( |$)/.test(cell.className),
      'aria-disabled': cell.matches('.ant-picker-cell-disabled') || null,
    });
  }
}
