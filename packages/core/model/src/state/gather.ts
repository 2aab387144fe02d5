import { sameItems } from '../json/json';
import type { Memo, Reactivity } from './reactivity';

const CHUNK = 64;

/**
 * Concatenates what each item contributes. Long lists are read in chunks, so that a change to one
 * item asks only its own chunk again rather than ten thousand siblings.
 */
export function gather<I, R>(
  env: Reactivity,
  items: () => readonly I[],
  pick: (item: I) => readonly R[],
): Memo<readonly R[]> {
  let chunked: readonly I[] | undefined;
  let chunks: Memo<readonly R[]>[] = [];
  return env.memo<readonly R[]>(
    () => {
      const all = items();
      if (all.length <= CHUNK) return all.flatMap(pick);
      if (all !== chunked) {
        chunked = all;
        chunks = Array.from({ length: Math.ceil(all.length / CHUNK) }, (_, index) => {
          const slice = all.slice(index * CHUNK, (index + 1) * CHUNK);
          return env.memo<readonly R[]>(() => slice.flatMap(pick), { equal: sameItems });
        });
      }
      return ([] as R[]).concat(...chunks.map((chunk) => chunk()));
    },
    { equal: sameItems },
  );
}
