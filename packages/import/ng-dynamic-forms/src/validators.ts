import { ERROR_DETAILS, isObject, plainText, unquoted, type Json } from '../../dialect';
import type { Source } from './source';

const FLAGS = ['required', 'requiredTrue'];
const LIMITS = ['minLength', 'maxLength', 'min', 'max', 'pattern'];

/** Angular names its errors in lower case, and its validators in camel case. */
function canonical(name: string): string {
  return LIMITS.find((limit) => limit.toLowerCase() === name.toLowerCase()) ?? name;
}

/** Adds the validators under the given properties to a field. */
export function addValidators(field: Json, source: Source, properties: readonly string[]): void {
  const listed: unknown[] = [];
  for (const property of properties) {
    const all = source.object(property).json;
    // Files from 2017 may hold a single {name, args} in place of the map.
    const entries = typeof all['name'] === 'string' ? [['', all] as const] : Object.entries(all);
    for (const [key, given] of entries) {
      const named = isObject(given) && typeof given['name'] === 'string';
      const type = canonical(named ? String(given['name']) : key);
      const value = (named ? given['args'] : given) ?? undefined;
      if (FLAGS.includes(type)) field[type] = true;
      else if (LIMITS.includes(type) && value !== undefined) {
        const limit = type === 'pattern' ? value : unquoted(value);
        if (field[type] === undefined || field[type] === limit) field[type] = limit;
        else listed.push({ type, value: limit });
      } else if (type === 'email' || source.notes.provides('validators', type)) {
        listed.push(value === undefined ? type : { type, value });
      } else {
        const what = `"${type}" is the app's own validator, so it was left out.`;
        const remedy = 'Put it in a plugin, and pass that to the import as "plugins".';
        source.notes.add([...source.path, property, ...(key ? [key] : [])], what, remedy);
      }
    }
  }
  if (listed.length) field['validators'] = listed;
}

export function messages(source: Source): Json {
  const all = source.object('errorMessages').json;
  const texts = Object.entries(all).filter(([, text]) => typeof text === 'string');
  return Object.fromEntries(
    texts.map(([key, text]) => [canonical(key), message(source, text as string)]),
  );
}

function message(source: Source, text: string): string {
  const pieces = text.split(/\{\{\s*([\w.]+)\s*\}\}/);
  const fill = (name: string): string => {
    if (name === 'label') return '{{ $label }}';
    const detail = name.startsWith('validator.') ? ERROR_DETAILS.get(name.slice(10)) : undefined;
    if (detail) return `{{ ${detail} }}`;
    if (Object.hasOwn(source.json, name)) return plainText(String(source.json[name] ?? ''));
    source.note(
      'errorMessages',
      `Nothing stands for {{ ${name} }}, so it was left out.`,
      'Reword the message.',
    );
    return '';
  };
  return pieces.map((piece, index) => (index % 2 ? fill(piece) : plainText(piece))).join('');
}
