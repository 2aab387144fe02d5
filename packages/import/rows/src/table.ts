import type { Path } from '@formwright/core/model';
import { isObject, type Json, type Notes } from '../../dialect';
import { columnOf } from './columns';
import { LINES } from './csv';

/** How SQL tools write a missing value. */
const NULL = /^(NULL|null|\\N|[([<](NULL|null)[)\]>]|)$/;

/** A row with its columns under their usual names, and without its missing values. */
export function tidyRow(row: unknown): Json {
  const cells = Object.entries(isObject(row) ? row : {}).flatMap(([name, given]) => {
    const value = typeof given === 'string' ? given.trim() : given;
    if (value === null || (typeof value === 'string' && NULL.test(value))) return [];
    const column = columnOf(name);
    // A second spelling of a column stays apart, and so gets a note.
    return [[column && spelling(row, column) === name ? column : name, value] as const];
  });
  return Object.fromEntries(cells);
}

function spelling(row: unknown, column: string): string {
  if (!isObject(row) || column in row) return column;
  return Object.keys(row).find((name) => columnOf(name) === column) ?? column;
}

/**
 * Takes notes whose paths are an index in `picked` and a usual column name, and passes them on
 * with the input's own index and spelling, and with the line if it was CSV.
 */
export function rowNotes(
  { entries, path, notes }: { entries: readonly unknown[]; path: Path; notes: Notes },
  picked: readonly number[],
): Notes {
  const locate = ([at, ...rest]: Path): Path => {
    const index = picked[at as number];
    const inRow = rest.map((step, depth) =>
      depth ? step : spelling(entries[index], String(step)),
    );
    return [...path, index, ...inRow];
  };
  return {
    provides: (kind, name) => notes.provides(kind, name),
    origin: (field, at) => notes.origin(field, locate(at)),
    add(at, what, remedy) {
      const line = LINES.get(entries[picked[at[0] as number]] as object);
      notes.add(locate(at), line ? `Line ${line}: ${what}` : what, remedy);
    },
  };
}
