import type { Json, SourceObject } from '../../dialect';

/** A control's place on the source's grid, which is as wide as its controls need. */
export interface Cell {
  readonly x: number;
  readonly y: number;
  readonly cols: number;
  readonly source: SourceObject;
}

export function readCell(source: SourceObject): Cell | undefined {
  const position = source.object('position');
  const [x, y, cols] = ['x', 'y', 'cols'].map((name) => position.number(name));
  // A field is as high as its content.
  position.get('rows');
  position.noteLeftovers();
  if ((x ?? y ?? cols) === undefined) return undefined;
  return { x: Math.max(0, x ?? 0), y: y ?? 0, cols: Math.max(1, cols ?? 1), source };
}

/** Puts the fields in reading order and gives them spans. Those without a cell come last. */
export function arrange(fields: readonly Json[], cells: ReadonlyMap<Json, Cell>): Json[] {
  const placed = [...cells].sort(([, a], [, b]) => a.y - b.y || a.x - b.x);
  const width = placed.reduce((most, [, { x, cols }]) => Math.max(most, x + cols), 1);
  const column = (x: number): number => Math.round((x / width) * 12);

  const rows = new Map<number, { fields: Json[]; filled: number; end: number }>();
  for (const [field, { x, y, cols, source }] of placed) {
    const row = rows.get(y) ?? { fields: [], filled: 0, end: 0 };
    const span = Math.max(1, column(x + cols) - column(x));
    if (span < 12) field['span'] = span;
    if (x > row.end) {
      const what = 'Fields close up in their row, so the space before this one is gone.';
      source.note('position', what, 'To keep it, put a "note" with that "span" there.');
    }
    row.fields.push(field);
    rows.set(y, {
      fields: row.fields,
      filled: row.filled + span,
      end: Math.max(row.end, x + cols),
    });
  }

  const arranged = [...rows.values()].flatMap((row, index, all) => {
    const next = (all[index + 1]?.fields[0]['span'] as number | undefined) ?? 12;
    // A section takes the whole width, so the next row cannot move up into this one.
    return row.filled + next <= 12 ? [{ type: 'section', fields: row.fields }] : row.fields;
  });
  return [...arranged, ...fields.filter((field) => !cells.has(field))];
}
