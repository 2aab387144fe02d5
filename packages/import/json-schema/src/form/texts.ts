import { compact, plainText, type Json } from '../../../dialect';
import type { Shape } from './shape';

/** A longer description is a tooltip rather than a line under the field. */
const LONGEST_HINT = 160;

/** `firstName` and `first_name` as "First name". */
export function humanise(key: string): string {
  const spaced = key
    .replace(/(?<=\p{Ll}|\d)\p{Lu}(?=\p{Ll})/gu, (it) => ` ${it.toLowerCase()}`)
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  const text = spaced.replace(/(?<=.)[_-]+/g, ' ').trim();
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function textOf(shape: Shape, ...keywords: string[]): string | undefined {
  const text = keywords
    .flatMap((it) => shape.all(it))
    .find((it) => typeof it === 'string' && it.trim());
  return text === undefined ? undefined : plainText((text as string).trim());
}

/** The label and the description of a field. A row takes none from its schema: all would be alike. */
export function textsOf(shape: Shape, key: string | undefined): Json {
  if (key === undefined) return {};
  const description = textOf(shape, 'description', 'markdownDescription');
  const long =
    description !== undefined && (description.length > LONGEST_HINT || description.includes('\n'));
  return compact({
    label: textOf(shape, 'title') ?? plainText(humanise(key)),
    [long ? 'help' : 'hint']: description,
  });
}

/** What a missing value stands for, or else an example. */
export function placeholderOf(shape: Shape): string | undefined {
  const samples = ['default', 'examples', 'example']
    .flatMap((keyword) => shape.all(keyword))
    .flat();
  const sample = samples.find((it) => typeof it === 'number' || (typeof it === 'string' && it));
  return sample === undefined ? undefined : plainText(String(sample));
}
