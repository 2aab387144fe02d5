import {
  DefinitionError,
  parseForm,
  type FormDefinition,
  type Path,
  type Plugin,
  type Problem,
} from '@formwright/core/model';
import type { Dialect, ImportOptions, ImportResult, Note, Notes } from './dialect';
import { readInput, unusable } from './read-input';
import { isObject, type Json } from './writing';

/** Reads the input, converts it, and takes out, with a note, whatever would not parse. */
export function convert(dialect: Dialect, input: unknown, options: ImportOptions): ImportResult {
  const notes = new Map<string, Note>();
  const origins = new WeakMap<object, Path>();
  const reporter: Notes = {
    add(path, what, remedy) {
      // What several fields or modes share is read once for each.
      notes.set(JSON.stringify([path, what]), { path, message: `${what} ${remedy}`, remedy });
    },
    origin: (field, path) => origins.set(field, path),
    provides: (kind, name) =>
      Boolean(options.plugins?.some((it) => Object.hasOwn(it[kind] ?? {}, name))),
  };
  const json = dialect.read ? dialect.read(input, reporter) : readInput(input);
  const definition = dialect.convert(json, reporter, options);
  const plugins = [dialect.plugin ?? {}, ...(options.plugins ?? [])];
  for (let errors; (errors = errorsOf(definition, plugins)).length;) {
    // All are found before any is removed, as removing from a list shifts the later paths.
    const removals = errors.map((error) => removal(definition, error, origins, reporter));
    for (const remove of removals) remove();
  }
  const value = dialect.valueIn?.(json, options);
  return {
    // A copy, which shares nothing with the frozen source and has no undefined properties.
    definition: JSON.parse(JSON.stringify(definition)) as FormDefinition,
    notes: [...notes.values()],
    ...(value !== undefined && { value }),
  };
}

function errorsOf(definition: Json, plugins: readonly Plugin[]): readonly Problem[] {
  try {
    parseForm(definition, { plugins, unknownTypes: 'placeholder' });
    return [];
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return error.problems.filter((problem) => problem.severity === 'error');
  }
}

/** Finds the smallest thing to take out: a property, a list's entry, or else the whole field. */
function removal(
  definition: Json,
  error: Problem,
  origins: WeakMap<object, Path>,
  notes: Notes,
): () => void {
  const holders: unknown[] = [definition];
  for (const step of error.path) holders.push((holders.at(-1) as Json | undefined)?.[step]);
  const at = holders.map((it) => isObject(it) && origins.has(it)).lastIndexOf(true);
  if (at < 0) throw unusable(error);

  const field = holders[at] as Json;
  const property = error.path[at];
  const essential =
    !Object.hasOwn(field, property) || /^(type|key|fields|item)$/.test(String(property));
  const depth = essential
    ? at - 1
    : Array.isArray(field[property]) && at + 1 < error.path.length
      ? at + 1
      : at;
  const what = essential ? 'The field was left out.' : `Its "${property}" was not carried over.`;
  notes.add(
    origins.get(field)!,
    `${what} ${error.message.slice(0, -error.remedy.length - 1)}`,
    error.remedy,
  );

  const [holder, target] = [holders[depth], holders[depth + 1]];
  return () => {
    if (!Array.isArray(holder)) delete (holder as Json)[error.path[depth]];
    else if (holder.includes(target)) holder.splice(holder.indexOf(target), 1);
  };
}
