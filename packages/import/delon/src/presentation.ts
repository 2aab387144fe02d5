import { compact, isObject, objectAt, plainText, type Json } from '../../dialect';
import type { Property } from './property';

/** Ant's grid has 24 columns. */
function columns(span: unknown): number | undefined {
  const count = isObject(span) ? span['span'] : span;
  if (typeof count !== 'number' && typeof count !== 'string') return undefined;
  return +count > 0 ? Math.min(12, Math.max(1, Math.round(+count / 2))) : undefined;
}

function spanOf({ ui }: Property, isRow: boolean): unknown {
  const holder = ui.holder('grid');
  const grid = holder && objectAt(holder, 'grid').at(0);
  if (!grid) return undefined;
  const [row, all, xs, sm, md, lg, xl, xxl] = 'arraySpan span xs sm md lg xl xxl'
    .split(' ')
    .map((name) => columns(grid.get(name)));
  for (const name of Object.keys(grid.leftovers({ offset: 0 }))) {
    const remedy = 'Style it through "classes", or the --fw-column-gap variable.';
    grid.note(name, `The grid has no "${name}", so it was left out.`, remedy);
  }
  if (isRow) return row;
  const widths = compact({ xs, sm, md, lg, xl: xl ?? xxl });
  return Object.keys(widths).length ? compact({ xs: all, ...widths }) : all;
}

function labelOf({ schema, ui }: Property, type: unknown, key?: string): string | undefined {
  const untitled = schema.get('title') === undefined;
  // A translator is asked for every text, so the key of a translation can stand as the text.
  const title = untitled ? ui.text('i18n') : schema.text('title');
  const shown = type === 'group' ? ui.get('showTitle') : true;
  if (shown === false) return undefined;
  const named = untitled && (shown === true || ui.get('type') === 'card');
  return title ?? (named && key !== undefined ? plainText(key) : undefined);
}

function helpOf({ ui }: Property): string | undefined {
  const holder = ui.holder('optionalHelp');
  if (!holder || !isObject(holder.get('optionalHelp'))) return ui.text('optionalHelp');
  return objectAt(holder, 'optionalHelp')[0].text('text', 'i18n');
}

/** The texts and the layout of any field. */
export function presentation(property: Property, type: unknown, key?: string): Json {
  const { schema, ui } = property;
  if (ui.get('acl') !== undefined) {
    const remedy = 'Give it a "visible" that reads the user\'s rights from $context.';
    ui.note('acl', 'Access rules were left out, so everyone sees this field.', remedy);
  }
  const description = schema.text('description') ?? ui.text('descriptionI18n');
  const classes = [ui.get('class')].flat().filter((it) => typeof it === 'string');
  return {
    label: labelOf(property, type, key),
    hint: [ui.text('optional'), description].filter(Boolean).join(' ') || undefined,
    help: helpOf(property),
    span: spanOf(property, key === undefined),
    classes: compact({ host: classes.join(' ') || undefined }),
  };
}
