import { DefinitionError, formatPath, readJson, type Problem } from '@formwright/core/model';
import { ImportError } from './dialect';

/**
 * Reads JSON as people save it: parsed, as text or as bytes.
 *
 * @throws ImportError that names the place of the fault.
 */
export function readInput(input: unknown): unknown {
  try {
    return readJson(input);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    throw unusable(error.problems[0]);
  }
}

export function unusable({ path, message }: Problem): ImportError {
  return new ImportError(
    `The form cannot be imported. ${path.length ? `${formatPath(path)}: ` : ''}${message}`,
  );
}
