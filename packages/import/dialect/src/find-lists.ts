import type { Path } from '@formwright/core/model';
import { chooseForm, ImportError, type ImportOptions, type Notes } from './dialect';
import { SourceObject } from './source-object';
import { isObject, type Json } from './writing';

type Fits = (objects: readonly Json[], wrapped: boolean) => boolean;

/** An object with one of these is a form or a schema itself, whatever lists it holds. */
const NO_WRAPPER = ['formwright', '$schema', 'properties'];

/** The lists that fit: the input, or those in the object that a server's answer puts around it. */
export function findLists(json: unknown, fits: Fits): { entries: unknown[]; path: Path }[] {
  if (Array.isArray(json))
    return fits(json.filter(isObject), false) ? [{ entries: json, path: [] }] : [];
  if (!isObject(json) || NO_WRAPPER.some((name) => name in json)) return [];
  return Object.entries(json).flatMap(([name, entries]) =>
    Array.isArray(entries) && fits(entries.filter(isObject), true)
      ? [{ entries, path: [name] }]
      : [],
  );
}

/**
 * The one list to convert, with a note for whatever else is in the object around it.
 *
 * @throws ImportError with the `refusal` when none fits, or with their names when several do.
 */
export function chooseList(
  json: unknown,
  fits: Fits,
  { notes, options, refusal }: { notes: Notes; options: ImportOptions; refusal: string },
): { entries: readonly unknown[]; path: Path; notes: Notes } {
  if (Array.isArray(json) && !json.length) return { entries: [], path: [], notes };
  const lists = findLists(json, fits);
  if (!lists.length) throw new ImportError(refusal);
  const named = new Map(lists.map((list) => [String(list.path[0]), list]));
  const list = lists.length > 1 ? chooseForm(named, options) : lists[0];
  if (isObject(json)) {
    const wrapper = new SourceObject(json, [], notes);
    for (const name of named.keys()) wrapper.get(name);
    for (const name of Object.keys(wrapper.leftovers())) {
      const what = `"${name}" is outside the list of fields, so it was left out.`;
      wrapper.note(name, what, 'Add it to the definition if you need it.');
    }
  }
  return { ...list, notes };
}
