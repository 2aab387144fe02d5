import type { FieldContext } from '@formwright/core';
import { setAttributes } from '../parts/mend';

const CELL = 'ant-picker-time-panel-cell';
export const COLUMN = '.ant-picker-time-panel-column';

/** The hours and minutes that a time panel does not offer. */
export interface Barred {
  hours(): number[];
  minutes(hour: number): number[];
}

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Bars the times of day outside those that the two bounds show. */
export function barOutside(bounds: () => readonly (Date | null)[]): Barred {
  const minutes = (hour: number): number[] => {
    const [from, to] = bounds().map((it) => it && it.getHours() * 60 + it.getMinutes());
    return upTo(60).filter(
      (it) => hour * 60 + it < (from ?? 0) || hour * 60 + it > (to ?? Infinity),
    );
  };
  return { minutes, hours: () => upTo(24).filter((hour) => minutes(hour).length === 60) };
}

export function hasTwelveHours(locale: string): boolean {
  return !!new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12;
}

/** Lets Up and Down change the column that has focus. */
export function stepColumn(event: KeyboardEvent): void {
  const column = event.target as HTMLElement;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !column.matches(COLUMN)) return;
  event.preventDefault();
  const cells = [...column.querySelectorAll<HTMLElement>(`.${CELL}:not(.${CELL}-disabled)`)];
  const at = cells.findIndex((cell) => cell.matches(`.${CELL}-selected`));
  cells.at(at < 0 ? 0 : (at + step) % cells.length)?.click();
}

/** Makes the columns of a time panel lists that a keyboard and a screen reader can work. */
export function describeColumns(host: Element, { field, ids }: FieldContext): void {
  const names = new Intl.DisplayNames(field.form.locale(), { type: 'dateTimeField' });
  host.querySelectorAll(COLUMN).forEach((column, index) => {
    const id = `${ids.control}-column-${index}`;
    const unit =
      column.children.length === 2 && index > 1 ? 'dayPeriod' : ['hour', 'minute', 'second'][index];
    [...column.children].forEach((cell, at) =>
      setAttributes(cell, {
        id: `${id}-${at}`,
        role: 'option',
        'aria-selected': cell.matches(`.${CELL}-selected`),
        'aria-disabled': cell.matches(`.${CELL}-disabled`) || null,
      }),
    );
    setAttributes(column, {
      role: 'listbox',
      tabindex: 0,
      'aria-label': names.of(unit ?? 'dayPeriod'),
      'aria-activedescendant': column.querySelector(`.${CELL}-selected`)?.id,
    });
  });
  setAttributes(host.querySelector('.ant-picker-now a'), { role: 'button', tabindex: 0 });
}
