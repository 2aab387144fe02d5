import type { Path } from '@formwright/core/model';
import { isObject, plainText, type Json, type Notes } from '@formwright/import/dialect';

/** One control of the source. Exports spell every property out, so `null` means absent. */
export class Source {
  private readonly used = new Set(['type', 'id', 'name']);

  constructor(
    readonly json: Json,
    readonly path: Path,
    readonly notes: Notes,
    /** The controls of the same group, which relations name by `id`. */
    readonly siblings: readonly unknown[],
    readonly root: readonly unknown[],
  ) {}

  /** The first of these spellings that is present. */
  get(...names: string[]): unknown {
    for (const name of names) this.used.add(name);
    return names
      .map((name) => this.json[name])
      .find((value) => value !== null && value !== undefined);
  }

  /** A text, without the HTML that the source would have rendered. */
  text(...names: string[]): string | undefined {
    const name = names.find((it) => (this.get(it) ?? '') !== '');
    if (name === undefined) return undefined;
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

  /** The properties that nothing has read, and that are not just the source's defaults. */
  leftovers(): Json {
    const entries = Object.entries(this.json).filter(([name, value]) => {
      const blank = value === null || value === false || value === '';
      const hollow = (Array.isArray(value) || isObject(value)) && !Object.keys(value).length;
      return !this.used.has(name) && !blank && !hollow && DEFAULTS.get(name) !== value;
    });
    return Object.fromEntries(entries);
  }
}

const DEFAULTS = new Map<string, unknown>([
  ['cols', 20],
  ['wrap', 'soft'],
  ['autoUpload', true],
  ['showFileList', true],
]);
