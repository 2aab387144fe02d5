import { SourceObject } from './source-object';
import { compact, isObject, plainText, type Json } from './writing';

/**
 * The options in the list `name`, whose objects hold what is stored under `valueKey` and what is
 * shown under `labelKey`. Scalars, and objects of `{value, label}`, are read as they are meant.
 */
export function readOptionList(
  source: SourceObject,
  name: string,
  { valueKey = 'key', labelKey = 'value', ignored = [] as readonly string[] } = {},
): Json[] {
  return source.list(name).flatMap((entry, index): Json[] => {
    if (typeof entry !== 'object') return [{ value: entry, label: plainText(String(entry)) }];
    const option = new SourceObject(
      isObject(entry) ? entry : {},
      [...source.path, name, index],
      source.notes,
    );
    const keyed = Object.hasOwn(option.json, valueKey);
    if (!keyed && !Object.hasOwn(option.json, 'value')) {
      const what = `This is not an option with a "${valueKey}", so it was left out.`;
      source.notes.add(option.path, what, 'Give it one, or remove it.');
      return [];
    }
    const value = option.get(keyed ? valueKey : 'value') ?? null;
    const label = (keyed ? option.wording(labelKey) : undefined) ?? option.wording('label');
    const disabled = option.flag('disabled');
    option.get(...ignored);
    option.noteLeftovers();
    return [{ value, ...compact({ label, disabled }) }];
  });
}
