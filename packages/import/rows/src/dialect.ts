import {
  chooseForm,
  chooseList,
  compact,
  convert,
  convertFields,
  findLists,
  type Dialect,
  type ImportOptions,
  type ImportResult,
  type Json,
  type SourceObject,
} from '../../dialect';
import { isHeader } from './columns';
import { toField, wholeNumber } from './field';
import { read } from './read';
import { rowNotes, tidyRow } from './table';

const fits = (objects: readonly Json[]): boolean =>
  objects.some((row) => isHeader(Object.keys(row)));
const orderOf = (row: SourceObject): number => wholeNumber(row, 'Id') ?? Number.MAX_SAFE_INTEGER;

/** SQL compares names without regard to case, so those that differ only in it are one form. */
const fold = (name: string): string => name.normalize('NFKC').toLowerCase();

/** The form of each row, in the spelling that comes first. */
function formsOf(table: readonly Json[], spellings: Map<string, string>): (string | undefined)[] {
  return table.map(({ FormName: given }) => {
    if (given === undefined || typeof given === 'object') return undefined;
    const name = String(given);
    if (!spellings.has(fold(name))) spellings.set(fold(name), name);
    return spellings.get(fold(name));
  });
}

/** Rows of a SQL table, one for each field, as JSON or as CSV. */
export const rows: Dialect = {
  looksLike: 'a table in JSON or CSV, with columns such as "FieldName" and "FieldType"',
  read,
  recognises: (json) => findLists(json, fits).length > 0,
  convert(json, notes, options) {
    const refusal = `This is not a form in rows, which is ${rows.looksLike}.`;
    const list = chooseList(json, fits, { notes, options, refusal });
    const table = list.entries.map(tidyRow);
    const spellings = new Map<string, string>();
    const forms = formsOf(table, spellings);
    const names = new Map([...spellings.values()].map((name) => [name, name]));
    // The option is spent if it chose among several lists.
    const wanted = options.form === list.path[0] && names.size === 1 ? undefined : options.form;
    const form = wanted && (spellings.get(fold(wanted)) ?? wanted);
    const id = names.size ? chooseForm(names, { form }) : undefined;

    const all = [...table.keys()];
    const everyRow = rowNotes(list, all);
    const picked = all.filter((index) => {
      if (forms[index] !== undefined || names.size < 2) return (forms[index] ?? id) === id;
      const what = 'This row belongs to none of the forms, so it was left out.';
      everyRow.add([index, 'FormName'], what, 'Fill in its "FormName".');
      return false;
    });
    const own = {
      entries: picked.map((index) => table[index]),
      path: [],
      notes: rowNotes(list, picked),
    };
    return compact({
      formwright: 1,
      id,
      fields: convertFields(own, 'FieldName', toField, orderOf),
    });
  },
};

/**
 * Converts rows of a SQL table, given as JSON or CSV in text or bytes, or as parsed JSON.
 * `options.form` picks a `FormName` when there are several.
 *
 * @throws ImportError when the input is no such table, is broken, or holds several forms.
 */
export function importRows(input: unknown, options: ImportOptions = {}): ImportResult {
  return convert(rows, input, options);
}
