import type { FieldState, Span } from '@formwright/core/model';
import { weightOf } from './weight';

/** Fields that stand side by side, and so are mounted together. */
export interface Line {
  readonly fields: FieldState[];
  weight: number;
}

const BREAKPOINTS = ['xl', 'lg', 'md', 'sm', 'xs'] as const;

/** Flows fields onto the grid as CSS does at this breakpoint. Without one, each has a line. */
export function toLines(fields: readonly FieldState[], breakpoint: string | undefined): Line[] {
  const names = BREAKPOINTS.slice(BREAKPOINTS.indexOf(breakpoint as keyof Span));
  const lines: Line[] = [];
  let used = Infinity;
  let span: Span | undefined;
  let columns = 12;
  for (const field of fields) {
    // Fields without a span share one object for it.
    if (field.model.span !== span) {
      const now = (span = field.model.span);
      const name = breakpoint && names.find((it) => now[it] !== undefined);
      columns = name ? now[name]! : 12;
    }
    if ((used += columns) > 12) {
      lines.push({ fields: [], weight: 0 });
      used = columns;
    }
    const line = lines[lines.length - 1];
    line.fields.push(field);
    line.weight += weightOf(field);
  }
  return lines;
}
