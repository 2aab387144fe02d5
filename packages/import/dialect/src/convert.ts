import {
  DefinitionError,
  formatPath,
  parseForm,
  readJson,
  type FormDefinition,
  type Path,
  type Plugin,
  type Problem,
} from '@formwright/core/model';
import { isObject, type Json } from './writing';

/** Something in the source that was changed or could not be carried over. */
export interface Note {
  /** Where it is in the source. */
  readonly path: Path;
  /** What happened, followed by the remedy. */
  readonly message: string;
  /** The remedy alone. */
  readonly remedy: string;
}

/** A converted form. */
export interface ImportResult {
  /** It parses, given the plugins for any custom types that the notes name. */
  readonly definition: FormDefinition;
  readonly notes: readonly Note[];
}

/** What a conversion may rely on. */
export interface ImportOptions {
  /** The app's own validators and types are kept without a note if these provide them. */
  readonly plugins?: readonly Plugin[];
}

/** Thrown when the input is not a form in the format that was asked for, or in any. */
export class ImportError extends Error {
  override readonly name = 'ImportError';
}

/** What a dialect reports to while it converts. */
export interface Notes {
  add(path: Path, what: string, remedy: string): void;
  /** Records where a converted field came from, for notes on faults that are found later. */
  origin(field: Json, path: Path): void;
  provides(kind: 'models' | 'validators', name: string): boolean;
}

/** One foreign format. */
export interface Dialect {
  /** What the format looks like, for an error about input that does not. */
  readonly looksLike: string;
  recognises(json: unknown): boolean;
  convert(json: unknown, notes: Notes): Json;
}

/** Reads the input, converts it, and takes out, with a note, whatever would not parse. */
export function convert(dialect: Dialect, input: unknown, options: ImportOptions): ImportResult {
  const notes: Note[] = [];
  const origins = new WeakMap<object, Path>();
  const reporter: Notes = {
    add: (path, what, remedy) => notes.push({ path, message: `${what} ${remedy}`, remedy }),
    origin: (field, path) => origins.set(field, path),
    provides: (kind, name) =>
      Boolean(options.plugins?.some((it) => Object.hasOwn(it[kind] ?? {}, name))),
  };
  const definition = dialect.convert(readInput(input), reporter);
  for (
    let errors = errorsOf(definition, options);
    errors.length;
    errors = errorsOf(definition, options)
  ) {
    // All are found before any is removed, as removing from a list shifts the later paths.
    const removals = errors.map((error) => removal(definition, error, origins, reporter));
    for (const remove of removals) remove();
  }
  return { definition: definition as unknown as FormDefinition, notes };
}

export function readInput(input: unknown): unknown {
  try {
    return readJson(input);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    throw unusable(error.problems[0]);
  }
}

function unusable({ path, message }: Problem): ImportError {
  return new ImportError(
    `The form cannot be imported. ${path.length ? `${formatPath(path)}: ` : ''}${message}`,
  );
}

function errorsOf(definition: Json, { plugins }: ImportOptions): readonly Problem[] {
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
