import { convert, ImportError, readInput, type ImportOptions, type ImportResult } from '../dialect';
import { dialectNames, DIALECTS, type DialectName } from '../dialects';
import { detectDialects } from './detect';

const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ');

function detected(input: unknown): DialectName {
  const formats = detectDialects(input);
  if (formats.length === 1) return formats[0];
  if (formats.length) {
    throw new ImportError(
      `The input fits several formats: ${quoted(formats)}. Name one with the "from" option.`,
      { formats },
    );
  }
  const known = dialectNames.map((name) => `"${name}" (${DIALECTS[name].looksLike})`).join(', ');
  throw new ImportError(
    `The input is in no known format. If it is one of these, name it with the "from" option: ${known}.`,
  );
}

/** Formly also renders JSON Schemas, so a team's Formly files can be those. */
function isFormlySchema(input: unknown): boolean {
  const json = readInput(input);
  return !DIALECTS.formly.recognises(json) && DIALECTS['json-schema'].recognises(json);
}

/**
 * Converts a form from another format. Nothing is dropped without a note.
 *
 * @param input - Text, bytes, or parsed JSON.
 * @throws ImportError when the input cannot be read, fits no format or several, or holds several forms.
 *
 * @example
 * ```ts
 * const { definition, notes } = importForm(json, { from: 'formly' });
 * parseForm(definition, { plugins: [importPlugin] });
 * ```
 */
export function importForm(
  input: unknown,
  options: ImportOptions & { readonly from?: DialectName } = {},
): ImportResult {
  const from = options.from ?? detected(input);
  if (!dialectNames.includes(from)) {
    throw new ImportError(
      `There is no format "${from}". These can be imported: ${quoted(dialectNames)}.`,
    );
  }
  return convert(
    DIALECTS[from === 'formly' && isFormlySchema(input) ? 'json-schema' : from],
    input,
    options,
  );
}
