import { DefinitionError, parseForm } from '@formwright/core/model';
import { ImportError, isObject, readInput, type ImportOptions } from '../dialect';
import { dialectNames, DIALECTS, type DialectName } from '../dialects';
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
  return fitting(input, asJson(input));
}

function fitting(input: unknown, json: unknown): DialectName[] {
  if (json === undefined)
    return DIALECTS.rows.recognises(DIALECTS.rows.read!(input)) ? ['rows'] : [];
  if (isObject(json) && 'formwright' in json) return [];
  const names = dialectNames.filter((name) => DIALECTS[name].recognises(json));
  if (!names.includes('json-schema')) return names;
  // A schema's examples can look like any list of fields, and delon's are schemas with more in them.
  return [names.includes('delon') ? 'delon' : 'json-schema'];
}

/**
 * Whether the input is in another format rather than a Formwright definition, for a tool that
 * opens either. A list of fields that could be both is a definition if it parses without a warning.
 *
 * @throws ImportError when the input is neither JSON nor a table in CSV.
 */
export function needsImport(input: unknown, options: Pick<ImportOptions, 'plugins'> = {}): boolean {
  const { plugins = [] } = options;
  const json = asJson(input);
  if (!fitting(input, json).length) return false;
  try {
    return parseForm(json, { plugins: [importPlugin, ...plugins] }).warnings.length > 0;
  } catch (error) {
    if (error instanceof DefinitionError) return true;
    throw error;
  }
}
