import type { Plugin } from '@formwright/core/model';
import {
  convert,
  ImportError,
  readInput,
  type Dialect,
  type ImportOptions,
  type ImportResult,
} from '@formwright/import/dialect';
import { ngDynamicForms } from '@formwright/import/ng-dynamic-forms';

/** The formats that can be imported. */
export type DialectName = 'ng-dynamic-forms';

const DIALECTS: Readonly<Record<DialectName, Dialect>> = { 'ng-dynamic-forms': ngDynamicForms };
const NAMES = Object.keys(DIALECTS) as DialectName[];

/**
 * What imported definitions need at run time. Pass it to `parseForm` and `withPlugin` wherever
 * they are used. Definitions from ng-dynamic-forms need nothing beyond the built-in types.
 */
export const importPlugin: Plugin = {};

/**
 * The formats that the input could be in. There are none for a Formwright definition.
 *
 * @throws ImportError when the input is not JSON.
 */
export function detectDialects(input: unknown): DialectName[] {
  const json = readInput(input);
  return NAMES.filter((name) => DIALECTS[name].recognises(json));
}

/**
 * Converts a form from another library's format. Nothing is dropped without a note.
 *
 * @param input - JSON text, or the parsed JSON.
 * @throws ImportError when the format is not recognised.
 *
 * @example
 * ```ts
 * const { definition, notes } = importForm(json, { from: 'ng-dynamic-forms' });
 * ```
 */
export function importForm(
  input: unknown,
  options: ImportOptions & { readonly from?: DialectName } = {},
): ImportResult {
  const from = options.from ?? detectDialects(input).at(0);
  if (from !== undefined && NAMES.includes(from)) return convert(DIALECTS[from], input, options);
  const known = NAMES.map((name) => `"${name}" (${DIALECTS[name].looksLike})`).join(', ');
  const fault =
    from === undefined ? 'The input is in no known format.' : `There is no format "${from}".`;
  throw new ImportError(`${fault} These can be imported: ${known}.`);
}
