import type { Path } from '@formwright/core/model';
import type { Notes } from './dialect';
import { isObject, plainText, type Json } from './writing';

/** One object of the source, which remembers what has been read of it. `null` means absent. */
export class SourceObject {
  private readonly used = new Set<string>();

  constructor(
    readonly json: Json,
    readonly path: Path,
    readonly notes: Notes,
  ) {}

  /** The first of these spellings that is present. */
  get(...names: string[]): unknown {
    for (const name of names) this.used.add(name);
    return names
      .map((name) => (Object.hasOwn(this.json, name) ? this.json[name] : undefined))
      .find((value) => value !== null && value !== undefined);
  }

  /** A text, without the HTML that the source would have rendered. */
  text(...names: string[]): string | undefined {
    const name = names.find((it) => (this.get(it) ?? '') !== '');
    if (name === undefined) return undefined;
    if (typeof this.json[name] === 'object')
      return this.note(name, 'This is not a text, so it was left out.', 'Put it in quotes.');
    const text = String(this.json[name]);
    const bare = text.replace(/<\/?[a-z][^<>]*>/gi, '');
    if (bare !== text)
      this.note(name, 'HTML was taken out of this text.', 'For markup, use a "template" field.');
    return plainText(bare);
  }

  note(name: string, what: string, remedy: string): undefined {
    this.notes.add([...this.path, name], what, remedy);
    return undefined;
  }

  /** The properties that nothing has read, and that are neither blank nor among the `defaults`. */
  leftovers(defaults: Json = {}): Json {
    const entries = Object.entries(this.json).filter(([name, value]) => {
      const blank = value === null || value === false || value === '';
      const hollow = (Array.isArray(value) || isObject(value)) && !Object.keys(value).length;
      return !this.used.has(name) && !blank && !hollow && defaults[name] !== value;
    });
    return Object.fromEntries(entries);
  }
}
