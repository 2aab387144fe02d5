import type { SourceObject } from './source-object';
import { isObject, type Json } from './writing';

/** Objects of the source that lie over each other. The first that has a property gives it. */
export class Layers {
  constructor(readonly sources: readonly SourceObject[]) {}

  get(name: string): unknown {
    return this.holder(name)?.get(name);
  }

  text(name: string): string | undefined {
    return this.holder(name)?.text(name);
  }

  note(name: string, what: string, remedy: string): undefined {
    return (this.holder(name) ?? this.sources.at(0))?.note(name, what, remedy);
  }

  /** The one that gives the property. It counts as read in all. */
  holder(name: string): SourceObject | undefined {
    return this.sources.filter((source) => source.get(name) !== undefined).at(0);
  }
}

/** The object under `name`, or none. Anything else there gives a note. */
export function objectAt(source: SourceObject, name: string): SourceObject[] {
  const inner = source.object(name);
  return isObject(source.get(name)) ? [inner] : [];
}

/** What nothing has read of these objects, for a field's `meta`, with a note on each property. */
export function unread(sources: readonly SourceObject[], defaults?: Json): Json {
  const entries = sources.flatMap((source) =>
    Object.entries(source.leftovers(defaults)).map(([name, value]) => {
      const what = `"${name}" has no counterpart, and is kept in "meta".`;
      source.note(name, what, 'Use "props", "classes" or a custom widget if you need it.');
      return [name, value] as const;
    }),
  );
  return Object.fromEntries(entries.reverse());
}
