import { sameItems } from '../json/json';
import type { Memo, Reactivity } from './reactivity';

export const CHUNK = 64;

interface Chunk<I, R> {
  readonly items: readonly I[];
  readonly result: Memo<R>;
}

/**
 * Derives something from a long list in chunks, so that a change to one item asks only its own
 * chunk again rather than ten thousand siblings. Chunks outlast insertions and moves elsewhere.
 */
function chunked<I, R>(
  env: Reactivity,
  derive: (items: readonly I[]) => R,
  equal?: (a: R, b: R) => boolean,
): (items: readonly I[]) => Memo<R>[] {
  let divided: readonly I[] | undefined;
  let chunks: Chunk<I, R>[] = [];
  return (all) => {
    if (all.length <= CHUNK) return [() => derive(all)];
    if (all !== divided) {
      const splintered = chunks.length > all.length / (CHUNK / 4);
      const old = new Map(splintered ? [] : chunks.map((chunk) => [chunk.items[0], chunk]));
      [divided, chunks] = [all, []];
      for (let start = 0, end = 1; start < all.length; start = end++) {
        const known = old.get(all[start]);
        const intact = known?.items.every((item, at) => item === all[start + at]);
        if (intact) end = start + known!.items.length;
        else while (end < all.length && end - start < CHUNK && !old.has(all[end])) end++;
        const items = intact ? known!.items : all.slice(start, end);
        chunks.push(intact ? known! : { items, result: env.memo(() => derive(items), { equal }) });
      }
    }
    return chunks.map((chunk) => chunk.result);
  };
}

/** Concatenates what each item contributes. */
export function gather<I, R>(
  env: Reactivity,
  items: () => readonly I[],
  pick: (item: I) => readonly R[],
  equal: (a: readonly R[], b: readonly R[]) => boolean = sameItems,
): Memo<readonly R[]> {
  const chunks = chunked<I, readonly R[]>(env, (some) => some.flatMap(pick), equal);
  return env.memo<readonly R[]>(
    () => ([] as R[]).concat(...chunks(items()).map((chunk) => chunk())),
    { equal: sameItems },
  );
}

/** Whether any item passes. Those after the first that does are not asked. */
export function anyOf<I>(
  env: Reactivity,
  items: () => readonly I[],
  test: (item: I) => boolean,
): Memo<boolean> {
  const chunks = chunked<I, boolean>(env, (some) => some.some(test));
  return env.memo(() => chunks(items()).some((chunk) => chunk()));
}
