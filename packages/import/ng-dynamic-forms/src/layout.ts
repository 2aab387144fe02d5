import { compact, isObject, readColumns, type Json } from '../../dialect';
import type { Source } from './source';

const PARTS = new Map([
  ['host', 'host'],
  ['container', 'host'],
  ['control', 'control'],
  ['label', 'label'],
  ['errors', 'error'],
  ['hint', 'hint'],
]);

/** Column classes become `span` and `layout`, which need no CSS framework. Other classes stay. */
export function layout(source: Source): Json {
  const given = source.get('layout', 'cls');
  const classes: Record<string, string> = {};
  const span: Record<string, number> = {};
  let beside = false;

  const sets = isObject(given) ? [given['element'], given['grid']].filter(isObject) : [];
  for (const [place, names] of sets.flatMap((set) => Object.entries(set))) {
    const part = PARTS.get(place);
    const { span: columns, others } = readColumns(names);
    if (!part) {
      if (!others.length && !Object.keys(columns).length) continue;
      const what = `There is no "${place}" part for the class "${String(names)}".`;
      source.note(
        source.json['layout'] ? 'layout' : 'cls',
        what,
        'Style it from a class on "host".',
      );
      continue;
    }
    if (others.length) classes[part] = [classes[part] ?? [], others].flat().join(' ');
    if (part === 'host') Object.assign(span, columns);
    beside ||= part === 'label' && Object.values(columns).some((width) => width < 12);
  }
  return compact({ span, classes, layout: beside ? 'horizontal' : undefined });
}
