import { ImportError, type Notes } from '../../dialect';

/** Bytes 0x80 to 0x9F of Windows-1252, which the TextDecoder of Node 20 reads as control codes. */
const WINDOWS_1252 = '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ';

/** Bytes that Windows-1252 lacks, its punctuation inside a word, and letters or quotes in UTF-8. */
const NOT_WESTERN = /[\x81\x8D\x8F\x90\x9D]|[a-z][\x82-\x84\x86-\x8C\x8E\x94\x9F][a-z]/;
const UTF_8 = /\xC3[\x80-\xBF]|\xE2[\x80\x82][\x80-\xBF]/;

const MOST_SHOWN = 20;

export function faultAt(line: number, fault: string, remedy: string): ImportError {
  return new ImportError(`The CSV cannot be read at line ${line}. ${fault} ${remedy}`);
}

export function lineOf(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

/** Without a mark, UTF-16 shows in the zero byte beside each letter of the column names. */
function encodingOf(bytes: Uint8Array): string {
  const mark = bytes[0] * 256 + bytes[1];
  if (mark === 0xfffe || mark === 0xfeff) return mark === 0xfffe ? 'utf-16le' : 'utf-16be';
  const zeros = [0, 0];
  bytes.subarray(0, 2000).forEach((byte, index) => (zeros[index % 2] += byte ? 0 : 1));
  if (Math.max(...zeros) < Math.min(bytes.length, 2000) / 8) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The start of the input, well enough to see what it is. */
export function peek(input: string | Uint8Array, length: number): string {
  const start = input.slice(0, length);
  const text = typeof start === 'string' ? start : new TextDecoder(encodingOf(start)).decode(start);
  return text.replace(/^\uFEFF+/, '');
}

/**
 * Gives a note if the encoding had to be guessed.
 *
 * @throws ImportError that names the line where no guess fits.
 */
export function decode(input: string | Uint8Array, notes?: Notes): string {
  if (typeof input === 'string') {
    const lost = input.indexOf('\uFFFD');
    if (lost < 0) return input;
    const fault = 'A character was lost, as the file was read in the wrong encoding.';
    throw faultAt(lineOf(input, lost), fault, 'Pass its bytes, or save it as UTF-8.');
  }
  const encoding = encodingOf(input);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(input);
  } catch {
    if (encoding === 'utf-8' && input[0] * 256 + input[1] !== 0xefbb)
      return fromCodePage(input, notes);
    const text = new TextDecoder(encoding).decode(input);
    const fault = `The file starts as ${encoding.toUpperCase()}, but this line is not.`;
    throw faultAt(lineOf(text, text.indexOf('\uFFFD')), fault, 'Save it again as UTF-8.');
  }
}

function fromCodePage(bytes: Uint8Array, notes?: Notes): string {
  // One character for each byte, in a way that every runtime agrees on.
  const raw = new TextDecoder('utf-16le').decode(widen(bytes));
  const mixed = raw.search(UTF_8);
  if (mixed >= 0) {
    const text = new TextDecoder().decode(bytes);
    const fault = `It is in a code page such as Windows-1252, but line ${lineOf(raw, mixed)} has UTF-8.`;
    throw faultAt(lineOf(text, text.indexOf('\uFFFD')), fault, 'Export the file again as UTF-8.');
  }
  const foreign = [raw.search(NOT_WESTERN), otherScript(raw)].find((index) => index >= 0);
  if (foreign !== undefined) {
    const fault = 'The text is neither UTF-8 nor Windows-1252, and its code page cannot be told.';
    throw faultAt(lineOf(raw, foreign), fault, 'Save the file as UTF-8.');
  }
  const text = raw.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  // Other code pages, such as Windows-1250, use the same bytes for other letters.
  const guessed = [...new Set(text.match(/[\u0080-\uFFFF]/g))].slice(0, MOST_SHOWN).join(' ');
  notes?.add(
    [],
    `The file is not UTF-8, so it was read as Windows-1252, which gives these characters: ${guessed}.`,
    'If they are not those of your text, save the file as UTF-8 and import it again.',
  );
  return text;
}

function widen(bytes: Uint8Array): Uint8Array {
  const wide = new Uint8Array(bytes.length * 2);
  bytes.forEach((byte, index) => (wide[index * 2] = byte));
  return wide;
}

/** Western text has an accent here and there. Cyrillic or Chinese has whole words of high bytes. */
function otherScript(raw: string): number {
  const runs = raw.match(/[\x80-\xFF]+/g) ?? [];
  const words = runs.filter((run) => run.length > 3);
  const mostly = words.length > 1 && words.join('').length > runs.join('').length * 0.6;
  return mostly ? raw.indexOf(words[0]) : -1;
}
