import { ImportError, readInput, type Notes } from '../../dialect';
import { isHeader } from './columns';
import { readCsv, type Header } from './csv';
import { decode, faultAt, peek } from './decode';

/** Only this much is searched for the header, so that other input is refused quickly. */
const SEARCHED_LENGTH = 32_000;
const MOST_LENGTH = 20_000_000;
const DELIMITERS = [',', ';', '\t', '|'];
const JSON_START = /^\s*([[{]|\/[/*]|(true|false|null|-?\d[\d.eE+-]*|"[^"\n]*")\s*$)/;

/** Reads rows from JSON or CSV, each given as text or bytes, or from parsed JSON. */
export function read(input: unknown, notes?: Notes): unknown {
  if (typeof input !== 'string' && !(input instanceof Uint8Array)) return readInput(input);
  const start = peek(input, SEARCHED_LENGTH);
  const lines = start.split(/\r\n?|\n/);
  if (JSON_START.test(start) || (!start.trim() && input.length > SEARCHED_LENGTH)) {
    try {
      return readInput(input);
    } catch (error) {
      // A title or a header can start with a bracket too, as in [dbo].[Fields].
      if (/^\s*(\{|\[\s*[[{])/.test(start) || !findHeader(lines)) throw error;
    }
  }
  const header = start.includes('\0') ? undefined : findHeader(lines);
  if (!header) throw notCsv(lines);
  if (input.length > MOST_LENGTH)
    throw new ImportError('The CSV is larger than 20 MB. Export fewer forms.');
  return readCsv(decode(input, notes), header);
}

function findHeader(lines: readonly string[]): Header | undefined {
  const declared = /^"?sep=(.)/i.exec(lines[0])?.[1];
  for (const [index, line] of lines.entries()) {
    const delimiter = [declared ?? ',', ...DELIMITERS].find((it) => isHeader(line.split(it)));
    if (delimiter) return { line: index + 1, delimiter };
  }
  return undefined;
}

function notCsv(lines: readonly string[]): ImportError {
  if (lines.every((line) => !line.trim()))
    return new ImportError('The input is empty. Give a file that holds JSON or CSV.');
  if (lines[0].startsWith('PK\x03\x04')) {
    return new ImportError('The input is a workbook or another ZIP file. Save the sheet as CSV.');
  }
  const zero = lines.findIndex((line) => line.includes('\0'));
  if (zero >= 0) {
    const fault = 'It holds zero bytes: it is binary, UTF-32, or UTF-16 that was read as UTF-8.';
    return faultAt(zero + 1, fault, 'Save it as UTF-8.');
  }
  const spaced = lines.findIndex((line) => isHeader(line.split(/[\s,]+/)));
  if (spaced >= 0) {
    const fault =
      'The column names are not separated by commas, semicolons or tabs outside quotes.';
    return faultAt(spaced + 1, fault, 'Export the table as CSV.');
  }
  return new ImportError(
    'The input is not JSON, nor CSV with a header line that has "FieldName" and other columns ' +
      'such as "FieldType". If it is CSV, export it with its column names.',
  );
}
