import type { Path } from '@formwright/core/model';
import type { Notes } from './dialect';
import { SourceObject } from './source-object';
import { compact, isObject, type Json } from './writing';

/**
 * Converts a list of fields whose data keys are under `keyName`, by ascending `orderOf`. An entry
 * without a key of its own is left out with a note.
 */
export function convertFields(
  { entries, path, notes }: { entries: readonly unknown[]; path: Path; notes: Notes },
  keyName: string,
  toField: (source: SourceObject) => Json,
  orderOf: (source: SourceObject) => number = () => 0,
): Json[] {
  const keys = new Set<string>();
  const found = entries.flatMap((entry, index) => {
    const source = new SourceObject(isObject(entry) ? entry : {}, [...path, index], notes);
    const key = source.string(keyName);
    if (key === undefined) {
      const what = `This is not a field with a "${keyName}", so it was left out.`;
      notes.add(source.path, what, 'Give it one, or remove it.');
    } else if (keys.has(key)) {
      const what = `An earlier field is called "${key}" too, so this one was left out.`;
      source.note(keyName, what, 'Rename one of them.');
    } else {
      keys.add(key);
      const order = orderOf(source);
      const field = toField(source);
      notes.origin(field, source.path);
      return [{ field, order }];
    }
    return [];
  });
  return found.sort((a, b) => a.order - b.order).map(({ field }) => field);
}

/**
 * Adds what nothing has read to a field: to its `meta`, with notes, or as its own properties if
 * its type is the app's own. `customType` is then the property that names that type.
 */
export function finishField(field: Json, source: SourceObject, customType?: string): Json {
  const leftovers = source.leftovers();
  if (customType === undefined) {
    for (const name of Object.keys(leftovers)) {
      const what = `"${name}" has no counterpart here, and is kept in "meta".`;
      source.note(name, what, 'Use a rule, "props" or a custom widget if you need it.');
    }
    return compact({ ...field, meta: { ...leftovers, ...(field['meta'] as Json | undefined) } });
  }

  const type = field['type'] as string;
  if (!source.notes.provides('models', type)) {
    const what = `"${type}" is the app's own type, and stays a custom type.`;
    source.note(customType, what, 'Register a plugin that has a model of that name.');
  }
  const own = compact(field);
  const unread = Object.entries(source.unread());
  const clashes = unread.filter(([name]) => Object.hasOwn(own, name));
  const meta = { ...Object.fromEntries(clashes), ...(own['meta'] as Json | undefined) };
  return { ...Object.fromEntries(unread), ...own, ...compact({ meta }) };
}
