import { computed, signal } from '@angular/core';

/** A value that can be read and replaced. */
export interface Cell<T> {
  (): T;
  set(value: T): void;
}

/** A derived value that is remembered until what it read changes. */
export type Memo<T> = () => T;

interface Equality<T> {
  readonly equal?: (a: T, b: T) => boolean;
}

/** How a form holds its input and remembers what follows from it. */
export interface Reactivity {
  cell<T>(value: T, options?: Equality<T>): Cell<T>;
  memo<T>(derive: () => T, options?: Equality<T>): Memo<T>;
}

export const SIGNALS: Reactivity = { cell: signal, memo: computed };

/**
 * For a submission, which is loaded and then judged. Any change forgets all that is remembered,
 * so no graph of dependencies has to be kept: that graph is most of a large form's memory.
 */
export function snapshot(): Reactivity {
  let version = 0;
  return {
    cell<T>(value: T): Cell<T> {
      let read = false;
      const cell = (): T => ((read = true), value);
      cell.set = (next: T): void => {
        if (read && next !== value) version++;
        value = next;
      };
      return cell;
    },
    memo<T>(derive: () => T): () => T {
      let at = -1;
      let value: T;
      return () => {
        if (at !== version) [value, at] = [derive(), version];
        return value;
      };
    },
  };
}
