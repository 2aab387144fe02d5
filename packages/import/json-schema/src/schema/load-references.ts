import { readInput } from '../../../dialect';
import type { Schema } from './keywords';
import { NormalSchema } from './normalise';

/**
 * Loads the documents that a schema refers to, and those that they refer to, with the app's own
 * function. The result is a value for the `resolve` option.
 *
 * @example
 * ```ts
 * const resolve = await loadReferences(schema, (address) => mySchemas.load(address));
 * importJsonSchema(schema, { resolve });
 * ```
 */
export async function loadReferences(
  input: unknown,
  load: (address: string) => unknown,
): Promise<(address: string) => unknown> {
  const source = { schema: readInput(input) as Schema };
  const loaded = new Map<string, unknown>();
  for (;;) {
    const wanted: string[] = [];
    new NormalSchema(source, [], undefined, (address) => {
      if (!loaded.has(address)) wanted.push(address);
      return loaded.get(address);
    });
    if (!wanted.length) return (address) => loaded.get(address);
    const documents = await Promise.all(wanted.map(async (address) => load(address)));
    wanted.forEach((address, at) =>
      loaded.set(address, documents[at] ? readInput(documents[at]) : undefined),
    );
  }
}
