import { compact, type Json } from '../../dialect';
import type { Condition } from './draft';
import { toField } from './fields';
import { merge } from './merge';
import type { Place, SourceField } from './source-field';
import type { SourceForm } from './source-form';

/**
 * A field with the part of its key that is still to be nested. In Formly any number of fields,
 * anywhere in the layout, can write into one object; in a definition one field holds each key.
 */
interface Entry {
  readonly source: SourceField;
  readonly keys: readonly string[];
  /** The sections that it has been taken out of. */
  readonly gates: readonly SourceField[];
}

/** The entries for one key, each with the sections around it. */
type Claims = { readonly entry: Entry; readonly sections: readonly SourceField[] }[];

/** A last step for the place of a field that holds no value. */
const NOWHERE = '\0';

const entriesOf = (source: SourceField): Entry[] =>
  source.children!.map((it) => ({ source: it, keys: it.keys, gates: [] }));

/** What is inside a container, or nothing for any other field. */
export function toContent(source: SourceField): Json {
  const { row, form, place } = source;
  if (!row) return arrange(form, entriesOf(source), place);
  return { type: 'array', item: toValueField({ source: row, keys: [], gates: [] }) };
}

function toValueField({ source, gates }: Entry): Json {
  const content = source.row || source.children ? toContent(source) : undefined;
  return toField(source, source.place, gates, content);
}

function claimsOf(entries: readonly Entry[]): Map<string, Claims> {
  const all = new Map<string, Claims>();
  const collect = (entry: Entry, sections: readonly SourceField[]): void => {
    const { source, keys } = entry;
    if (keys.length) {
      if (!all.has(keys[0])) all.set(keys[0], []);
      all.get(keys[0])!.push({ entry, sections });
    } else if (source.children) {
      for (const inner of entriesOf(source)) {
        collect({ ...inner, gates: entry.gates }, [...sections, source]);
      }
    }
  };
  for (const entry of entries) collect(entry, []);
  return all;
}

function arrange(form: SourceForm, entries: readonly Entry[], place: Place): Json {
  const claims = claimsOf(entries);
  if (form.shapeAt(place)?.isList && claims.size) return toList(form, claims, place);

  // The field for a key stands where the first claim did, outside any section that others are not in.
  const anchors = new Map<SourceField, Json[]>();
  for (const [key, all] of claims) {
    const [{ entry, sections }] = all;
    const apart = sections.findIndex((it, at) => all.some((other) => other.sections[at] !== it));
    const field = toMember(form, all, [...place, key], apart < 0 ? sections.length : apart);
    const anchor = sections[apart] ?? entry.source;
    anchors.set(anchor, [...(anchors.get(anchor) ?? []), Object.assign(field, { key })]);
  }
  const validators: unknown[] = [];
  const draw = ({ source, keys, gates }: Entry): Json[] => {
    const anchored = anchors.get(source) ?? [];
    if (keys.length) return anchored;
    if (source.row) {
      source.notes.add(source.path, 'The array has no key, so it was left out.', 'Give it a key.');
      return [];
    }
    const fields = source.children && entriesOf(source).flatMap(draw);
    const field = toField(
      source,
      [...place, NOWHERE],
      gates,
      fields && { type: 'section', fields },
    );
    if (!fields) return [field];
    // A section has no value, so its rules judge the object around it, as they do in Formly.
    const messages = (field['messages'] ?? {}) as Json;
    for (const rule of (field['validators'] ?? []) as Json[]) {
      validators.push(compact({ message: messages[rule['type'] as string], ...rule }));
    }
    for (const name of ['validators', 'messages', 'default']) delete field[name];
    return fields.length || field['label'] ? [field, ...anchored] : anchored;
  };
  const fields = entries.flatMap(draw);
  return { type: 'group', fields, validators: validators.length ? validators : undefined };
}

/** The one field for all the claims on a key, standing inside the first `depth` of their sections. */
function toMember(form: SourceForm, claims: Claims, place: Place, depth: number): Json {
  const { notes } = form;
  const entries = claims.map(({ entry: { source, keys, gates }, sections }) => {
    if (sections.length > depth) {
      const what = 'The field shares its key with fields in other sections, and was moved to them.';
      notes.add(source.path, what, 'It keeps the rules of its section; check the layout.');
    }
    return { source, keys: keys.slice(1), gates: [...gates, ...sections.slice(depth)] };
  });
  const [first] = entries;
  if (entries.length === 1 && !first.keys.length) return toValueField(first);

  const inner = entries.filter(({ source, keys }) => keys.length || source.children);
  if (!inner.length) {
    const fields = entries.map(toValueField);
    const all = fields.map((field) => ({ field, when: (field['visible'] ?? true) as Condition }));
    return merge(all, entries[1].source.path, notes);
  }
  for (const { source } of entries.filter((it) => !it.keys.length && !it.source.children)) {
    const what = 'Other fields write inside this key, so the field was left out.';
    source.note('key', what, 'Rename one of them.');
  }
  const group = compact(arrange(form, inner, place));
  const fields = (group['fields'] ?? []) as Json[];
  if (fields.length === 1 && fields[0]['span']) {
    group['span'] = fields[0]['span'];
    delete fields[0]['span'];
  }
  notes.origin(group, first.source.path);
  return group;
}

/** Keys such as `a[0]` and `a[1]` become the rows of one array, which differ by `$index`. */
function toList(form: SourceForm, claims: Map<string, Claims>, place: Place): Json {
  const rows: unknown[] = [];
  let demanded = 0;
  const alternatives = [...claims].map(([key, all]) => {
    const field = toMember(form, all, [...place, key], 0);
    rows[Number(key)] = field['default'] ?? (field['fields'] ? {} : null);
    delete field['default'];
    const always = field['required'] === true && field['visible'] === undefined;
    if (always) demanded = Math.max(demanded, Number(key) + 1);
    return { field, when: `$index == ${key}` };
  });
  const [[{ entry }]] = claims.values();
  return {
    type: 'array',
    item: merge(alternatives, entry.source.path, form.notes),
    default: Array.from(rows, (row) => row ?? null),
    minItems: demanded || undefined,
    maxItems: rows.length,
  };
}
