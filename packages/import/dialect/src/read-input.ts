import {
  DefinitionError,
  formatPath,
  readJson,
  readText,
  type Problem,
} from '@formwright/core/model';
import { getNodeValue, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { ImportError } from './dialect';

/**
 * Reads JSON as people save it: parsed, or as text or bytes with comments and trailing commas.
 *
 * @throws ImportError that names the place of the fault.
 */
export function readInput(input: unknown): unknown {
  try {
    const isText = typeof input === 'string' || input instanceof Uint8Array;
    const json = isText ? parse(readText(input)) : input;
    return typeof json === 'string' ? json : readJson(json);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    throw unusable(error.problems[0]);
  }
}

export function unusable({ path, message }: Problem): ImportError {
  return new ImportError(`${path.length ? `${formatPath(path)}: ` : ''}${message}`);
}

/** The line and column, from 1, of a position in a text. */
function placeIn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseLeniently(text);
  }
}

function parseLeniently(text: string): unknown {
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    if (tree && !errors.length) return getNodeValue(tree);
  } catch {
    throw new ImportError(
      'The text is not JSON: its brackets nest too deep. Look for a missing one.',
    );
  }
  const [{ error, offset }] = errors;
  const place = placeIn(text, offset);
  const fault = printParseErrorCode(error)
    .replace(/(?<=.)[A-Z]/g, ' $&')
    .toLowerCase();
  const message = `The text is not JSON at line ${place.line}, column ${place.column}: ${fault}.`;
  throw new ImportError(`${message} ${remedyFor(text, text[offset])}`, { place });
}

function remedyFor(text: string, sign: string | undefined): string {
  if (!text.trim()) return 'It is empty: give a file that holds JSON.';
  if (text.includes('\0')) return 'It looks like UTF-16 that was read as UTF-8: save it as UTF-8.';
  if (/['‘’“”„]/.test(sign ?? '')) return 'Put names and texts in straight double quotes.';
  return 'Look there for a missing quote, comma or bracket.';
}
