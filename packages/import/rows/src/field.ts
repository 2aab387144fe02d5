import {
  addOwnValidator,
  finishField,
  plainText,
  type Json,
  type SourceObject,
} from '../../dialect';
import { bare } from './columns';

const TYPES = new Map(
  Object.entries({
    text: 'textbox text',
    select: 'dropdown dropdownlist select',
    date: 'datepicker date',
    textarea: 'textarea',
    checkbox: 'checkbox',
    number: 'number',
    radio: 'radio radiobutton',
    email: 'email',
    password: 'password',
  }).flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const)),
);

/** Spreadsheets write booleans in their own language. */
const YES = /^(t|true|y|yes|x|wahr|vrai|verdadero|vero|waar|verdadeiro)$/i;
const NO = /^(f|false|n|no|falsch|faux|falso|onwaar)$/i;

export function toField(row: SourceObject): Json {
  const kind = row.string('FieldType') ?? 'TextBox';
  const type = TYPES.get(bare(kind));
  const field: Json = {
    type: type ?? kind,
    key: row.string('FieldName'),
    label: row.wording('FieldLabel'),
    required: isRequired(row),
    maxLength: maxLength(row),
    options:
      type === 'select' || type === 'radio' || (!type && row.get('Options'))
        ? options(row)
        : undefined,
  };
  row.get('FormName');
  addValidation(field, row);
  return finishField(field, row, type ? undefined : 'FieldType');
}

function isRequired(row: SourceObject): true | undefined {
  const text = row.string('IsRequired')?.normalize('NFKC') ?? '0';
  // Access writes true as -1.
  const number = YES.test(text) ? 1 : NO.test(text) ? 0 : Math.abs(Number(text.replace(',', '.')));
  return number === 1 || (number === 0 ? undefined : row.refuse('IsRequired', '1 or 0'));
}

/** A whole number as a spreadsheet may format it. `1.000` could be one or a thousand. */
export function wholeNumber(row: SourceObject, column: string): number | undefined {
  const text = row.string(column)?.normalize('NFKC');
  if (text === undefined) return undefined;
  const grouped = /^[1-9]\d{0,2}([,.'’\s]\d{3})+$/.test(text);
  const number = Number(grouped ? text.replace(/\D/g, '') : text.replace(',', '.'));
  if (Number.isSafeInteger(number) && !/^[1-9]\d{0,2}\.000$/.test(text)) return number;
  return row.refuse(column, 'a whole number, in digits only');
}

/** Tables say "no limit" with 0, and SQL Server with -1 or MAX. */
function maxLength(row: SourceObject): number | undefined {
  const given = row.get('MaxLength');
  if (typeof given === 'string' && bare(given) === 'max') return undefined;
  const limit = wholeNumber(row, 'MaxLength') ?? 0;
  return limit > 0 ? limit : undefined;
}

function options(row: SourceObject): unknown[] {
  const given = row.get('Options');
  const listed = Array.isArray(given) && given.every((it) => typeof it !== 'object');
  const texts = listed ? given.map(String) : (row.string('Options')?.split(',') ?? []);
  const values = [...new Set(texts.map((text) => text.trim()).filter(Boolean))];
  if (!values.length)
    row.note(
      'Options',
      'There is nothing to choose from.',
      'List the options, with commas between them.',
    );
  return values.map((value) => ({ value, label: plainText(value) }));
}

function addValidation(field: Json, row: SourceObject): void {
  const name = row.string('ValidationType') ?? 'None';
  const kind = bare(name);
  if (kind === 'email') {
    if (field['type'] === 'text') field['type'] = 'email';
    else if (field['type'] !== 'email') field['validators'] = ['email'];
  } else if (kind === 'number') {
    if (field['type'] === 'number') return;
    // A text box goes on holding text, so that a postcode keeps its leading zeros.
    field['pattern'] = '[+-]?(\\d+(\\.\\d+)?|\\.\\d+)';
    field['messages'] = { pattern: 'Enter a number' };
  } else if (kind !== 'none') {
    addOwnValidator(field, { type: name }, [...row.path, 'ValidationType'], row.notes);
  }
}
