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
  for (const field of fields) {
    const { span } = field.model;
    const name = breakpoint && names.find((it) => span[it] !== undefined);
    const columns = name ? span[name]! : 12;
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
