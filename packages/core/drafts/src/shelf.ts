import type { Snapshot } from './snapshot';

export interface Draft {
  readonly input: Snapshot;
  readonly submissionKey?: string;
}

interface Entry extends Draft {
  readonly format: number;
  readonly expires: number;
}

const PREFIX = 'formwright-draft:';
const FORMAT = 1;

/** Drafts by name, in a storage that may be blocked, full or damaged. Nothing here throws. */
export class Shelf {
  /** @param storage - A function, as even naming `localStorage` throws where it is blocked. */
  constructor(private readonly storage: () => Storage) {}

  /** Also clears out every draft that has expired, as some forms are never opened again. */
  read(name: string): Draft | undefined {
    try {
      const storage = this.storage();
      const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index)!);
      let found: Draft | undefined;
      for (const key of keys.filter((it) => it.startsWith(PREFIX))) {
        const entry = parse(storage.getItem(key));
        if (!entry || entry.expires <= Date.now()) storage.removeItem(key);
        else if (key === PREFIX + name && entry.format === FORMAT) found = entry;
      }
      return found;
    } catch {
      return undefined;
    }
  }

  /** Tells whether it was stored. */
  write(name: string, draft: Draft, maxAge: number): boolean {
    const expires = Math.min(Date.now() + maxAge, Number.MAX_SAFE_INTEGER);
    try {
      this.storage().setItem(PREFIX + name, JSON.stringify({ format: FORMAT, expires, ...draft }));
      return true;
    } catch {
      return false;
    }
  }

  remove(name: string): void {
    try {
      this.storage().removeItem(PREFIX + name);
    } catch {
      // A storage that is blocked holds nothing to remove.
    }
  }
}

function parse(text: string | null): Entry | undefined {
  try {
    return JSON.parse(text ?? '') as Entry;
  } catch {
    return undefined;
  }
}
