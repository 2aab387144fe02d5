import { isList, isRecord, put } from '../json/json';
import { figure, LIMITS } from '../limits';
import { refuse } from './problem';

const TOO_LARGE = ['The definition is larger than 20 MB.', 'Split it into several forms.'] as const;

/**
 * Turns JSON text, its bytes or an object into a frozen copy that holds nothing but JSON, within the limits
 * of a definition.
 *
 * @throws {@link DefinitionError} that names the place of the fault.
 */
export function readJson(input: unknown): unknown {
  const path: (string | number)[] = [];
  let size = 0;

  function copy(value: unknown): unknown {
    size += typeof value === 'string' ? value.length + 2 : 1;
    if (size > LIMITS.text) refuse('limit', [], ...TOO_LARGE);
    if (path.length > LIMITS.jsonNesting) {
      refuse(
        'limit',
        path.slice(0, 8),
        `The JSON nests deeper than ${figure(LIMITS.jsonNesting)} levels, or contains itself.`,
        `Nest fields at most ${LIMITS.nesting} deep, and use "ref" for recursion.`,
      );
    }
    if (isList(value)) return Object.freeze(Array.from(value, (item, at) => copyAt(at, item)));
    if (isRecord(value)) {
      const object = {};
      for (const key of Object.keys(value)) {
        if (value[key] !== undefined) put(object, key, copyAt(key, value[key]));
      }
      return Object.freeze(object);
    }
    const scalar = typeof value === 'string' || typeof value === 'boolean' || value === null;
    if (scalar || Number.isFinite(value)) return value;
    return refuse(
      'invalid-json',
      path,
      `This ${typeof value === 'undefined' ? 'missing value' : typeof value} is not JSON.`,
      'Use only text, finite numbers, booleans, null, lists and plain objects.',
    );
  }

  function copyAt(step: string | number, value: unknown): unknown {
    path.push(step);
    const result = copy(value);
    path.pop();
    return result;
  }

  const isText = typeof input === 'string' || input instanceof Uint8Array;
  return copy(isText ? parseText(readText(input)) : input);
}

/**
 * The text of a JSON file, without its byte-order mark. Bytes may be UTF-8 or UTF-16.
 *
 * @throws {@link DefinitionError} for another encoding, or more text than a definition may have.
 */
export function readText(input: string | Uint8Array): string {
  const text = typeof input === 'string' ? input : decode(input);
  if (text.length > LIMITS.text) refuse('limit', [], ...TOO_LARGE);
  return text.replace(/^\uFEFF+/, '');
}

/** UTF-16 shows by its mark, or by the zero in JSON's first character. A code page cannot be told. */
function decode(bytes: Uint8Array): string {
  if (bytes.length > LIMITS.text * 2) refuse('limit', [], ...TOO_LARGE);
  const [first, second] = bytes;
  const mark = first * 256 + second;
  const encoding =
    mark === 0xfffe || second === 0
      ? 'utf-16le'
      : mark === 0xfeff || first === 0
        ? 'utf-16be'
        : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split('\uFFFD')[0].split('\n').length;
    const fault = `Line ${line} is not ${encoding.toUpperCase()}; it may be in a Windows code page.`;
    return refuse('invalid-json', [], fault, 'Save the file as UTF-8.');
  }
}

function parseText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = (error as Error).message;
    const position = /at position (\d+)/.exec(reason);
    const lines = position && text.slice(0, Number(position[1])).split('\n');
    const place = lines ? ` at line ${lines.length}, column ${lines.at(-1)!.length + 1}` : '';
    return refuse(
      'invalid-json',
      [],
      `The text is not JSON${place}: ${reason.replace(/ (in JSON )?at position.*/s, '')}.`,
      text.includes('\0')
        ? 'It looks like UTF-16 that was read as UTF-8: save the file as UTF-8.'
        : 'Look there for a missing quote or bracket, a comment or a trailing comma.',
    );
  }
}
