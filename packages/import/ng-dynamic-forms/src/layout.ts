import { compact, isObject, type Json } from '@formwright/import/dialect';
import type { Source } from './source';

const PARTS = new Map([
  ['host', 'host'],
  ['container', 'host'],
  ['control', 'control'],
  ['label', 'label'],
  ['errors', 'error'],
  ['hint', 'hint'],
]);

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

/** Column classes become `span` and `layout`, which need no CSS framework. Other classes stay. */
export function layout(source: Source): Json {
  const given = source.get('layout', 'cls');
  const classes: Record<string, string> = {};
  const span: Record<string, number> = {};
  let beside = false;

  const sets = isObject(given) ? [given['element'], given['grid']].filter(isObject) : [];
  for (const [place, names] of sets.flatMap((set) => Object.entries(set))) {
    const part = PARTS.get(place);
    for (const name of String(names ?? '')
      .split(/\s+/)
      .filter((it) => it && !SCAFFOLDING.test(it))) {
      const column = COLUMN.exec(name);
      if (!part) {
        const what = `There is no "${place}" part for the class "${name}".`;
        source.note(
          source.json['layout'] ? 'layout' : 'cls',
          what,
          'Style it from a class on "host".',
        );
      } else if (!column) classes[part] = `${classes[part] ?? ''} ${name}`.trim();
      else if (part === 'host')
        span[column[1] ?? column[2] ?? FOUNDATION.get(column[3]) ?? 'xs'] = Number(column[4]);
      else beside ||= part === 'label' && Number(column[4]) < 12;
    }
  }
  return compact({ span, classes, layout: beside ? 'horizontal' : undefined });
}
