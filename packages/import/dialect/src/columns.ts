/** The column classes of Bootstrap, PrimeFlex and Foundation. */
const COLUMN =
  /^(?:(?:p-)?col-(?:(xs|sm|md|lg|xl)-)?|(?:ui|p)-(?:g|(sm|md|lg|xl))-|(small|medium|large)-)(\d+)$/;
const FOUNDATION = new Map([
  ['small', 'xs'],
  ['medium', 'md'],
  ['large', 'lg'],
]);
/** Classes that only make those frameworks' grids work. */
const SCAFFOLDING = /^(row|form-row|columns?|cell|grid-x|ui-g|p-grid|(col-\w+-)?offset-[\w-]+)$/;

/** Splits CSS classes into a `span` by breakpoint, which needs no CSS framework, and the others. */
export function readColumns(classes: unknown): { span: Record<string, number>; others: string[] } {
  const span: Record<string, number> = {};
  const others: string[] = [];
  for (const name of [classes ?? ''].flat().join(' ').split(/\s+/)) {
    const column = COLUMN.exec(name);
    if (column)
      span[column[1] ?? column[2] ?? FOUNDATION.get(column[3]) ?? 'xs'] = Number(column[4]);
    else if (name && !SCAFFOLDING.test(name)) others.push(name);
  }
  return { span, others };
}
