import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import type { Json } from '../../dialect';
import { bare, columnOf } from './columns';
import { faultAt } from './decode';

export interface Header {
  readonly line: number;
  readonly delimiter: string;
}

interface CsvRecord {
  /** Where the record starts in the file. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** The line of the file that each row came from. */
export const LINES = new WeakMap<object, number>();

const RULE = /^[-=+:|\s]{2,}$/;
/** The count that sqlcmd, psql, MySQL and SQL*Plus put under a result, sqlcmd's in any language. */
const COUNT =
  /^(\(\d+ ?\p{L}.*\)|\d+ (rows?|records?)(\(s\))? (in set|selected|affected|returned)\b.*)$/iu;
const REMARK = /^(#|--|```|completion time:)/i;
/** Cells that may be missing from the end of a line, as tools leave out empty ones there. */
const OFTEN_EMPTY = [undefined, 'MaxLength', 'Options', 'ValidationType'];
const UNCLOSED = 'A quote opens a cell here, and is not closed at the end of that cell.';
const QUOTING = 'Put quotes around the whole cell, and double those inside it.';

/** The rows under the header, as objects by its names. */
export function readCsv(text: string, header: Header): Json[] {
  const [{ cells: names }, ...rest] = records(text, header);
  checkNames(names, header.line);
  const data = dataRecords(rest, names);
  if (!data.length)
    throw faultAt(header.line, 'There are no rows under this header.', 'Export them too.');

  // One empty cell too many may be a delimiter inside a cell, unless every line has it.
  const even = data.every(({ cells }) => cells.length === data[0].cells.length);
  return data.map((record) => {
    checkCells(record, names, even);
    const entries = names.map((name, index) => [name, record.cells[index] ?? '']);
    const row = Object.fromEntries(entries.filter(([name]) => name)) as Json;
    LINES.set(row, record.line);
    return row;
  });
}

function records(text: string, { line: first, delimiter }: Header): CsvRecord[] {
  // Titles are cut off unparsed, as their quotes need not pair up. DOS tools end a file with 0x1A.
  const lines = (text.endsWith('\x1A') ? text.slice(0, -1) : text).split(/\r\n?|\n/);
  const table = lines
    .slice(first - 1)
    .join('\n')
    .replaceAll('\uFEFF', '');
  const found: CsvRecord[] = [];
  let line = first;
  const keep = (cells: string[], { lines: read }: { lines: number }): null => {
    // Relaxed quotes let 5" stand in a cell, but also let a stray quote swallow the next lines.
    const swallows = (cell: string): boolean => cell.startsWith('"') && cell.includes('\n');
    if (cells.some(swallows) && !lines[line - 1].includes('"""'))
      throw faultAt(line, UNCLOSED, QUOTING);
    found.push({ line, cells: cells.map((cell) => cell.trim()) });
    line = first + read;
    return null;
  };
  try {
    const relaxed = { relax_column_count: true, relax_quotes: true, trim: true };
    parse(table, { ...relaxed, delimiter, record_delimiter: '\n', on_record: keep });
  } catch (error) {
    throw error instanceof CsvError ? faultAt(line, UNCLOSED, QUOTING) : error;
  }
  return found;
}

function checkNames(names: readonly string[], line: number): void {
  if (!names.some((name) => columnOf(name) === 'FieldName')) {
    throw faultAt(
      line,
      'Several column names are inside one pair of quotes.',
      'Export the table as CSV.',
    );
  }
  const seen = new Set<string>();
  for (const name of names.filter(Boolean)) {
    const column = columnOf(name) ?? name;
    if (seen.has(column))
      throw faultAt(line, `Two columns are called "${name}".`, 'Remove or rename one.');
    seen.add(column);
  }
}

/** Leaves out empty rows, rules, repeated headers and footers. */
function dataRecords(all: readonly CsvRecord[], names: readonly string[]): CsvRecord[] {
  const heading = bare(names.join(''));
  let counted = false;
  return all.filter(({ cells }) => {
    const filled = cells.filter(Boolean);
    const text = filled.join('');
    if (!text || RULE.test(text) || bare(text) === heading) return false;
    if (filled.length > 1) return true;
    counted ||= COUNT.test(text);
    return !counted && !REMARK.test(text);
  });
}

function checkCells({ line, cells }: CsvRecord, names: readonly string[], even: boolean): void {
  const counts = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, but the header has ${names.length}.`;
  // A first column without a name numbers the rows.
  const stray = cells.some((cell, index) => index > 0 && cell && !names[index]);
  if (stray || (cells.length > names.length && !even)) {
    const fault =
      cells.length > names.length ? `It has ${counts}` : 'It has a cell under no column name.';
    throw faultAt(
      line,
      fault,
      'Put quotes around each cell that holds the delimiter, such as "Options".',
    );
  }
  if (names.slice(cells.length).some((name) => !OFTEN_EMPTY.includes(columnOf(name)))) {
    const remedy =
      'Complete or remove it, and put quotes around each cell that holds a line break.';
    throw faultAt(line, `It has ${counts}`, remedy);
  }
}
