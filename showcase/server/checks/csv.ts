import type { FieldModel, FormModel, JsonObject } from '@formwright/core/model';
import { stringify } from 'csv-stringify/sync';
import type { Submission } from '../db/submissions';

/** The keys that lead to a cell's value. */
export type Column = readonly string[];

export interface CsvInput {
  readonly columns: readonly Column[];
  readonly items: readonly Submission[];
  readonly header: boolean;
}

/** Groups further in are one cell. This also ends a group that contains itself. */
const DEEPEST = 3;

/** A column for each field. Groups are spread out; lists, maps and variants are one cell each. */
export function columnsOf(model: FormModel): Column[] {
  const spread = (fields: readonly FieldModel[], outer: Column): Column[] =>
    fields.flatMap((field) => {
      if (field.kind === 'layout') return spread(field.children, outer);
      if (field.key === undefined || field.kind === 'static') return [];
      const path = [...outer, field.key];
      const inner = field.kind === 'group' && path.length < DEEPEST && spread(field.children, path);
      return inner && inner.length ? inner : [path];
    });
  return (model.toJSON() as JsonObject)['root'] === undefined ? spread(model.fields, []) : [];
}

/** What no column takes, such as unknown keys that the form keeps, is in `_other`. */
export function toCsv({ columns, items, header }: CsvInput): string {
  // Where one version has a group and another a plain field, the group's columns choose first.
  const deepestFirst = [...columns].sort((a, b) => b.length - a.length);
  const records = items.map(({ id, version, createdAt, value }) => {
    const top = { value: JSON.parse(value) as unknown };
    const cells = new Map(deepestFirst.map((column) => [column, take(top, ['value', ...column])]));
    const fields = columns.map((column) => cells.get(column));
    return [id, version, createdAt.toISOString(), ...fields, top.value];
  });
  const names = ['_id', '_version', '_createdAt', ...columns.map((it) => it.join('.')), '_other'];
  return stringify(
    [...(header ? [names] : []), ...records].map((record) => record.map(toCell)),
    { bom: header, record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ },
  );
}

/** How many keys each object has left. Counting them for every column would be quadratic. */
const keysLeft = new WeakMap<object, number>();

/** Removes the value at a path, and each object that this leaves empty. */
function take(holder: unknown, [key, ...rest]: Column): unknown {
  if (typeof holder !== 'object' || !holder || Array.isArray(holder)) return undefined;
  if (!Object.hasOwn(holder, key)) return undefined;
  const part = (holder as JsonObject)[key];
  const taken = rest.length ? take(part, rest) : part;
  if (!rest.length || keysLeft.get(part as object) === 0) {
    keysLeft.set(holder, (keysLeft.get(holder) ?? Object.keys(holder).length) - 1);
    Reflect.deleteProperty(holder, key);
  }
  return taken;
}

function toCell(value: unknown): string | number {
  if (typeof value === 'number') return value;
  return defuse(
    typeof value === 'string' ? value : value === null ? '' : (JSON.stringify(value) ?? ''),
  );
}

const SIGN = /^[\s\p{Cc}\p{Cf}"]*[=+\-@＝＋－＠]/u;

/**
 * Puts an apostrophe before what a spreadsheet could run. One that is set to split at semicolons
 * or tabs ignores the quotes, and starts cells in the middle of a text: those places count too.
 */
function defuse(text: string): string {
  const safe = text.replace(/[^;\t\r\n]+/g, (piece) => (SIGN.test(piece) ? `'${piece}` : piece));
  return /^[\t\r\n]/.test(safe) ? `'${safe}` : safe;
}
