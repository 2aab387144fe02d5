import { SourceObject } from './source-object';
import { isObject, plainText, type Json } from './writing';

/** A number, also when it is in quotes. Gives nothing for anything else. */
export function asNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** Reads properties by their type. One of another type is missing, with a note. */
export class TypedSource extends SourceObject {
  private readonly asked = new Set<string>();

  override get(...names: string[]): unknown {
    for (const name of names) this.asked.add(name);
    return super.get(...names);
  }

  /** Like `leftovers`, with `false` and `""`, which may mean something to a custom type. */
  unread(): Json {
    const entries = Object.entries(this.json);
    return Object.fromEntries(entries.filter(([name, it]) => it !== null && !this.asked.has(name)));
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
  object(name: string): TypedSource {
    const value = this.get(name) ?? {};
    const json = isObject(value) ? value : (this.refuse(name, 'an object') ?? {});
    return new TypedSource(json, [...this.path, name], this.notes);
  }

  /** The objects of a list inside this one. */
  objects(name: string): TypedSource[] {
    return this.list(name).flatMap((entry, index) => {
      const path = [...this.path, name, index];
      if (isObject(entry)) return [new TypedSource(entry, path, this.notes)];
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
