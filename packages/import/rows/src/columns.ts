/** The columns of the table. */
const COLUMNS = [
  'Id',
  'FormName',
  'FieldLabel',
  'FieldName',
  'FieldType',
  'IsRequired',
  'MaxLength',
  'Options',
  'ValidationType',
] as const;

export type Column = (typeof COLUMNS)[number];

/** A name without the case, spacing and brackets that differ from one tool to the next. */
export function bare(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

const BY_NAME = new Map(COLUMNS.map((column) => [bare(column), column]));

export function columnOf(name: string): Column | undefined {
  return BY_NAME.get(bare(name));
}

/** Whether these are the column names of such a table. */
export function isHeader(names: readonly string[]): boolean {
  const columns = new Set(names.map(columnOf).filter(Boolean));
  return columns.has('FieldName') && columns.size > 1;
}
