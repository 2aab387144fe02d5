import { compact, readColumns, type Json } from '../../dialect';
import type { SourceField } from './source-field';

/** Tailwind's grid, with any breakpoint and any prefix. */
const GRID = /^(?:(sm|md|lg|xl):)?(?:\w+-)?(grid-cols|col-span)-(\d+|full)$/;
/** A share of a flex row. */
const SHARE = /^(?:col|col-(?:sm|md|lg|xl)|flex-(\d+))$/;
/** Classes that only arrange children, which the form's own grid now does. */
const ARRANGING = /^(?:\w+:)?(?:\w+-)?(flex|flex-(row|wrap)|grid|formgrid|g(ap)?-(?:[xy]-)?\d+)$/;
const BREAKPOINTS = ['xs', 'sm', 'md', 'lg', 'xl'];

function classesOf(field: SourceField | undefined, name: string): string[] {
  const given = field?.shaped(name, 'text', (it) => typeof it === 'string');
  return given?.split(/\s+/).filter(Boolean) ?? [];
}

function gridSizes(classes: readonly string[], property: string): Map<string, number> {
  const matches = classes.map((it) => GRID.exec(it)).filter((it) => it?.[2] === property);
  return new Map(matches.map((it) => [it![1] ?? 'xs', Number(it![3]) || 12]));
}

const columns = (share: number): number => Math.max(1, Math.min(12, Math.floor(12 * share)));

function gridSpan(field: SourceField): Record<string, number> {
  const totals = gridSizes(classesOf(field.parent, 'fieldGroupClassName'), 'grid-cols');
  const own = gridSizes(classesOf(field, 'className'), 'col-span');
  const span: Record<string, number> = {};
  let [total, taken] = [1, 1];
  for (const width of totals.size ? BREAKPOINTS : []) {
    [total, taken] = [totals.get(width) ?? total, own.get(width) ?? taken];
    if (totals.has(width) || own.has(width)) span[width] = columns(taken / total);
  }
  return span;
}

function weight(field: SourceField): number {
  const match = classesOf(field, 'className')
    .map((it) => SHARE.exec(it))
    .find(Boolean);
  return match ? Number(match[1] ?? 1) : 0;
}

const totalWeights = new WeakMap<SourceField, number>();

function flexSpan(field: SourceField): Record<string, number> {
  const { parent } = field;
  if (!parent?.children || !weight(field)) return {};
  if (!totalWeights.has(parent)) {
    totalWeights.set(
      parent,
      parent.children.reduce((sum, it) => sum + weight(it), 0),
    );
  }
  return { sm: columns(weight(field) / totalWeights.get(parent)!) };
}

/** Grid and flex classes become `span`, which needs no CSS framework. Other classes stay. */
export function layout(field: SourceField): Json {
  const own = readColumns(classesOf(field, 'className'));
  const around = readColumns(classesOf(field, 'fieldGroupClassName'));
  const others = [...own.others, ...around.others].filter(
    (name) => ![GRID, SHARE, ARRANGING].some((kind) => kind.test(name)),
  );
  const span = Object.keys(own.span).length ? own.span : { ...flexSpan(field), ...gridSpan(field) };
  return compact({ span, classes: compact({ host: others.join(' ') || undefined }) });
}
