import { BRACES } from './chains';
import { entriesOf, isObject, setIn } from './json';
import { READINGS } from './sites';

/** The language being edited, and the one that a plain text counts as being in. */
export interface Languages {
  readonly current: string;
  readonly base: string;
}

/** What is written for exactly this language. */
export function textIn(text: unknown, { current, base }: Languages): string {
  const found = isObject(text) ? text[current] : current === base ? text : '';
  return typeof found === 'string' ? found : '';
}

/** The text in this language, or else in the best that there is. */
export function bestText(text: unknown, languages: Languages): string {
  const other = (current: string): string => textIn(text, { ...languages, current });
  return textIn(text, languages) || other(languages.base) || other(entriesOf(text)[0]?.[0]);
}

/** Changes one language of a text. It is a plain string while it has only the base language. */
export function withText(text: unknown, value: string, { current, base }: Languages): unknown {
  const all = isObject(text) ? text : typeof text === 'string' && text ? { [base]: text } : {};
  const next = setIn(all, [current], value || undefined);
  return Object.keys(next).some((tag) => tag !== base) ? next : next[base];
}

/** Shows `{{ name }}` as `[name]`, for places where no value exists. */
export function withoutBraces(text: string): string {
  return text.replace(BRACES, (_, source: string) => `[${source.trim()}]`);
}

/** Keeps a text from being read as a template. */
export function verbatim(text: string): string {
  return text.replaceAll('{{', "{{ '{{' }}");
}

/** The languages that the texts of a definition are written in. */
export function languagesIn(json: unknown, found = new Set<string>()): Set<string> {
  for (const [name, value] of typeof json === 'object' && json ? Object.entries(json) : []) {
    if (READINGS.get(name) === 'text' || name === 'message') {
      for (const [tag] of entriesOf(value)) found.add(tag);
    } else if (name === 'messages') {
      for (const [, message] of entriesOf(value)) languagesIn({ message }, found);
    } else if (!/^(meta|default|value|props|classes)$/.test(name)) languagesIn(value, found);
  }
  return found;
}
