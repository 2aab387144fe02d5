import { parseForm, type FormModel } from '@formwright/core/model';
import { PLUGINS } from '../plugins';

/** Names a definition by its content, so that what is remembered cannot go stale. */
export interface ModelSource {
  readonly digest: string;
  readonly text?: string;
}

const MOST_MODELS = 200;
const MOST_TEXT = 2 * 1024 * 1024;

/** The most recently used is last. */
const known = new Map<string, { readonly model: FormModel; readonly size: number }>();

/** Gives nothing for a digest that is unknown and comes without its text. */
export function modelOf({ digest, text }: ModelSource): FormModel | undefined {
  let entry = known.get(digest);
  if (!entry) {
    if (text === undefined) return undefined;
    makeRoom(text.length);
    entry = { model: parseForm(text, { plugins: PLUGINS }), size: text.length };
  }
  known.delete(digest);
  known.set(digest, entry);
  return entry.model;
}

function makeRoom(needed: number): void {
  let total = [...known.values()].reduce((sum, { size }) => sum + size, needed);
  for (const [digest, { size }] of known) {
    if (total <= MOST_TEXT && known.size < MOST_MODELS) return;
    known.delete(digest);
    total -= size;
  }
}
