import type { FormDefinition, Path, Plugin } from '@formwright/core/model';
import type { Json } from './writing';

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
  /** It parses, given `importPlugin` and the plugins for any custom types that the notes name. */
  readonly definition: FormDefinition;
  readonly notes: readonly Note[];
  /** The starting value, where the source holds one beside the form. */
  readonly value?: unknown;
}

/** What a conversion may rely on. */
export interface ImportOptions {
  /** The app's own validators and types are kept without a note if these provide them. */
  readonly plugins?: readonly Plugin[];
  /** Which form to take from a source that holds several: one of {@link ImportError.forms}. */
  readonly form?: string;
  /** UI hints that are kept apart from a JSON Schema or a delon schema. */
  readonly ui?: unknown;
  /** Gives the JSON Schema that a `$ref` names by this address. Nothing is fetched without it. */
  readonly resolve?: (address: string) => unknown;
  /** Whether a JSON Schema's `format` is checked, or only picks the widget. Default: checked. */
  readonly checkFormats?: boolean;
}

/** Thrown when the input is not one form in the format that was asked for, or in exactly one. */
export class ImportError extends Error {
  override readonly name = 'ImportError';
  /** The formats that fit, when several do. */
  readonly formats: readonly string[];
  /** The names of the forms, when the input holds several. */
  readonly forms: readonly string[];
  /** Where the text stops being JSON, counted from 1. */
  readonly place: { readonly line: number; readonly column: number } | undefined;

  constructor(
    message: string,
    choices: Partial<Pick<ImportError, 'formats' | 'forms' | 'place'>> = {},
  ) {
    super(message);
    this.formats = choices.formats ?? [];
    this.forms = choices.forms ?? [];
    this.place = choices.place;
  }
}

/** What a dialect reports to while it converts. */
export interface Notes {
  add(path: Path, what: string, remedy: string): void;
  /** Records where a converted field came from, for notes on faults that are found later. */
  origin(field: Json, path: Path): void;
  provides(kind: 'models' | 'validators' | 'optionSources', name: string): boolean;
}

/** One foreign format. */
export interface Dialect {
  /** What the format looks like, for an error about input that does not. */
  readonly looksLike: string;
  /** What its definitions need at run time. */
  readonly plugin?: Plugin;
  /** Reads input that may be other than JSON. Throws an {@link ImportError} if it cannot. */
  read?(input: unknown, notes?: Notes): unknown;
  recognises(json: unknown): boolean;
  convert(json: unknown, notes: Notes, options: ImportOptions): Json;
  /** The starting value, where the source holds one beside the form. */
  valueIn?(json: unknown, options: ImportOptions): unknown;
}

/**
 * The form that `options.form` names, or the only one.
 *
 * @throws ImportError that lists the names.
 */
export function chooseForm<T>(forms: ReadonlyMap<string, T>, { form }: ImportOptions): T {
  const names = [...forms.keys()];
  if (form === undefined ? names.length === 1 : forms.has(form))
    return forms.get(form ?? names[0])!;
  const fault = form === undefined ? 'The input holds several forms' : `There is no form "${form}"`;
  const listed = names.map((name) => `"${name}"`).join(', ');
  throw new ImportError(`${fault}. Choose one with the "form" option: ${listed}.`, {
    forms: names,
  });
}
