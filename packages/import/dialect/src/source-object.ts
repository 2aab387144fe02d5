import type { Path } from '@formwright/core/model';
import type { Notes } from './dialect';
import { isObject, plainText, type Json } from './writing';

/** A number, also when it is in quotes. Gives nothing for anything else. */
export function asNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** Hand-written files often quote their numbers. Anything else stays, for the parser to judge. */
export function unquoted(value: unknown): unknown {
  return asNumber(value) ?? value;
}

/**
 * One object of the source, which remembers what has been read of it. `null` means absent, and so,
 * with a note, does a property of another type than the one asked for.
 */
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

  /** Like `leftovers`, with `false` and `""`, which may mean something to a custom type. */
  unread(): Json {
    const entries = Object.entries(this.json);
    return Object.fromEntries(entries.filter(([name, it]) => it !== null && !this.used.has(name)));
  }

  /** A name or an address, as it is. An empty one is missing. */
  string(name: string): string | undefined {
    const value = this.get(name) ?? '';
    return typeof value === 'object' ? this.refuse(name, 'a text') : String(value) || undefined;
  }

  /** A text that the source showed letter for letter, so that `<b>` in it was never markup. */
  wording(name: string): string | undefined {
    const text = this.string(name);
    return text && plainText(text);
  }

  number(name: string): number | undefined {
    const value = this.get(name) ?? '';
    return value === '' ? undefined : (asNumber(value) ?? this.refuse(name, 'a number'));
  }

  /** `true`, or nothing, so that it can go straight into a field. */
  flag(name: string): true | undefined {
    const text = this.string(name)?.trim().toLowerCase() ?? 'false';
    if (text === 'true' || text === '1') return true;
    return text === 'false' || text === '0' ? undefined : this.refuse(name, 'true or false');
  }

  list(name: string): readonly unknown[] {
    const value = this.get(name) ?? [];
    return Array.isArray(value) ? value : (this.refuse(name, 'a list') ?? []);
  }

  /** An object inside this one. A missing one has no properties. */
  object(name: string): SourceObject {
    const value = this.get(name) ?? {};
    const json = isObject(value) ? value : (this.refuse(name, 'an object') ?? {});
    return new SourceObject(json, [...this.path, name], this.notes);
  }

  /** The objects of a list inside this one. */
  objects(name: string): SourceObject[] {
    return this.list(name).flatMap((entry, index) => {
      const path = [...this.path, name, index];
      if (isObject(entry)) return [new SourceObject(entry, path, this.notes)];
      this.notes.add(path, 'This is not an object, so it was left out.', 'Correct or remove it.');
      return [];
    });
  }

  /** Gives a note for each property that nothing has read. */
  noteLeftovers(): void {
    for (const name of Object.keys(this.leftovers())) {
      this.note(name, `"${name}" has no counterpart, so it was left out.`, 'Check its spelling.');
    }
  }

  /** Notes that a property is not what it should be, and is left out. */
  refuse(name: string, expected: string): undefined {
    const value = JSON.stringify(this.json[name]).slice(0, 60);
    return this.note(
      name,
      `"${name}" cannot be ${value}, so it was left out.`,
      `Make it ${expected}.`,
    );
  }
}
