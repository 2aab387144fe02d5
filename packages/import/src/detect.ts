import { DefinitionError, parseForm } from '@formwright/core/model';
import { ImportError, isObject, readInput, type ImportOptions } from '@formwright/import/dialect';
import { dialectNames, DIALECTS, type DialectName } from './dialects';
import { importPlugin } from './import-plugin';

/** The input as JSON, or nothing if it is no JSON. */
function asJson(input: unknown): unknown {
  try {
    return readInput(input);
  } catch (error) {
    if (error instanceof ImportError) return undefined;
    throw error;
  }
}

/**
 * The formats that the input could be in. There are none for a definition that has `formwright`.
 *
 * @throws ImportError when the input is neither JSON nor a table in CSV.
 */
export function detectDialects(input: unknown): DialectName[] {
  const json = asJson(input);
  if (json === undefined)
    return DIALECTS.rows.recognises(DIALECTS.rows.read!(input)) ? ['rows'] : [];
  if (isObject(json) && 'formwright' in json) return [];
  const fitting = dialectNames.filter((name) => DIALECTS[name].recognises(json));
  if (!fitting.includes('json-schema')) return fitting;
  // A schema's examples can look like any list of fields, and delon's are schemas with more in them.
  return [fitting.includes('delon') ? 'delon' : 'json-schema'];
}

/**
 * Whether the input is in another format rather than a Formwright definition, for a tool that
 * opens either. A list of fields that could be both is a definition if it parses without a warning.
 *
 * @throws ImportError when the input is neither JSON nor a table in CSV.
 */
export function needsImport(
  input: unknown,
  { plugins = [] }: Pick<ImportOptions, 'plugins'> = {},
): boolean {
  if (!detectDialects(input).length) return false;
  try {
    return parseForm(asJson(input), { plugins: [importPlugin, ...plugins] }).warnings.length > 0;
  } catch (error) {
    if (error instanceof DefinitionError) return true;
    throw error;
  }
}
