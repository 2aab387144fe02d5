import { importRows } from '@formwright/import/rows';
import fc from 'fast-check';
import { ImportError } from '../../dialect';
import { rows } from './dialect';

const HEADER = 'Id,FormName,FieldLabel,FieldName,FieldType,IsRequired,MaxLength,Options';
const LINES = [
  HEADER,
  '1,Shop,Größe – “€” 5",size,TextBox,1,20,NULL',
  '2,Shop,"Two\nlines; ""quoted""",kind,Dropdown,0,,"A,B"',
];
const CSV = LINES.join('\n');
const EXPECTED = {
  definition: {
    formwright: 1,
    id: 'Shop',
    fields: [
      { type: 'text', key: 'size', label: 'Größe – “€” 5"', required: true, maxLength: 20 },
      {
        type: 'select',
        key: 'kind',
        label: 'Two\nlines; "quoted"',
        options: ['A', 'B'].map((it) => ({ value: it, label: it })),
      },
    ],
  },
  notes: [],
};

const bytes = (text, encoding?) => new Uint8Array(Buffer.from(text, encoding));
const bigEndian = (text) => new Uint8Array(Buffer.from(text, 'utf16le').swap16());
const delimited = (by) => CSV.replace(/,(?!B)/g, by);
const under = (...lines) => [HEADER, ...lines].join('\n');

describe('reading rows from CSV', () => {
  for (const [name, input] of Object.entries({
    'clean text': CSV,
    'text with a byte-order mark': `\uFEFF${CSV}`,
    'UTF-8 with a mark': bytes(`\uFEFF${CSV}`),
    'UTF-16 with a mark': bytes(`\uFEFF${CSV}`, 'utf16le'),
    'UTF-16 without a mark': bytes(CSV, 'utf16le'),
    'big-endian UTF-16 with a mark': bigEndian(`\uFEFF${CSV}`),
    'big-endian UTF-16 without a mark': bigEndian(CSV),
    CRLF: CSV.replaceAll('\n', '\r\n'),
    CR: CSV.replaceAll('\n', '\r'),
    semicolons: delimited(';'),
    tabs: delimited('\t'),
    'padded cells': delimited(' , '),
    'a sep= line': `sep=~\n${delimited('~')}`,
    'another header case': CSV.replace(HEADER, HEADER.replace(/\B[A-Z]/g, ' $&').toUpperCase()),
    'a header in brackets': CSV.replace(HEADER, HEADER.replace(/\w+/g, '[$&]')),
    'numbers as a spreadsheet formats them': CSV.replace(',1,20', ',WAHR,"20,00"'),
    'a form name in two cases': CSV.replace('2,Shop', '2,SHOP'),
    'a title': `[dbo].[Fields], "draft;\n\n${CSV}`,
    'empty rows': `\n${LINES.join('\n,,,,,,,\n\n')}\n \n`,
    'a delimiter at the end of each row': `${HEADER}\n${LINES.slice(1).join(',\n')},`,
    'no empty cells at the end': CSV.replace(',NULL', ''),
    'the output of sqlcmd': `${CSV.replace('\n', '\n--,----,---\n')}\n\n(2 rows affected)\n\nCompletion time: 2024-01-01\n`,
    'a German footer': `${CSV}\n(2 Zeilen betroffen)\nAbschlusszeit: 12:00`,
    'the box of MySQL': `+--+--+\n${LINES.map((line) => `| ${line.replace(/,(?!B)/g, ' | ')} |`).join('\n+--+--+\n')}\n2 rows in set (0.00 sec)`,
  })) {
    it(`takes ${name}`, () => expect(importRows(input) as unknown).toEqual(EXPECTED));
  }

  for (const [name, input, message] of [
    ['unquoted options', `${CSV}\n3,Shop,C,c,Radio,0,,A,B`, /line 5\. It has 9 cells.*quotes/],
    ['a line that is cut off', under('1,Shop,A,a'), /line 2\. It has 4 cells/],
    ['a quote that never closes', `${CSV}\n3,Shop,"C,c\n\n`, /line 5\. A quote/],
    [
      'a quote that swallows a line',
      under('1,S,"A,a,Radio,0,,', '2,S,"B",b,Radio,0,,'),
      /line 2\. A quote/,
    ],
    ['a repeated column', 'FieldName,FieldType,field name\na,b,c', /line 1\. Two columns/],
    ['no rows', `Title\n${HEADER}\n(0 rows)`, /line 2\. There are no rows/],
    ['no header', LINES[1], /column names/],
    ['columns of fixed width', 'Id  FieldName\n1   a', /line 1\. .*not separated/],
    [
      'another code page',
      bytes(under('1,S,\xD4\xE0\xEC\xE8\xEB \xC3\xEE\xF0\xEE,a,,0'), 'latin1'),
      /line 2\. .*code page/,
    ],
    [
      'two encodings',
      bytes(under('1,S,\xE9,a,,0', '2,S,\xC3\xA9,b,,0'), 'latin1'),
      /line 2\. .*line 3 has UTF-8/,
    ],
    ['text from the wrong encoding', under('1,S,\uFFFD,a,,0'), /line 2\. .*wrong encoding/],
    ['UTF-16 read as UTF-8', Buffer.from(CSV, 'utf16le').toString(), /UTF-16/],
    ['an empty file', ' \n', /is empty/],
    ['broken JSON', '[\n{"FieldName": "a" "FieldType"}]', /line 2/],
  ]) {
    it(`names the cause for ${name}`, () =>
      expect(() => importRows(input)).toThrowError(ImportError, message));
  }

  it('takes Windows-1252, and says that it guessed', () => {
    const input = bytes(CSV.replace('– “€”', '\x96 \x93\x80\x94'), 'latin1');
    const { definition, notes } = importRows(input);
    expect(definition as unknown).toEqual(EXPECTED.definition);
    expect(notes.map((note) => note.message)).toEqual([
      jasmine.stringMatching(/Windows-1252.*: ö ß – “ € ”\. /),
    ]);
  });

  it('shows what the guess makes of Windows-1250, with the remedy', () => {
    const { notes } = importRows(bytes(under('1,S,P\xF8\xEDjmen\xED,a,,0'), 'latin1'));
    expect(notes).toEqual([
      {
        path: [],
        message: jasmine.stringContaining('characters: ø í.'),
        remedy: jasmine.stringContaining('save the file as UTF-8'),
      },
    ]);
  });

  it("gives a note the row's index, the column and the line", () => {
    const { notes } = importRows(
      `Title\n${CSV.replace('MaxLength', 'max length')}\n\n3,Shop,C,c,TextBox,0,1.000,\n4,Shop,D,c,,0`,
    );
    expect(notes.map(({ path, message }) => [...path, message.split(':')[0]])).toEqual([
      [2, 'max length', 'Line 7'],
      [3, 'FieldName', 'Line 8'],
    ]);
  });

  it('does not take a label for a remark', () => {
    const { fields } = importRows('FieldLabel,FieldName\n# of pets,pets\n-- end').definition;
    expect(fields).toEqual([{ type: 'text', key: 'pets', label: '# of pets' }]);
  });

  it('leaves JSON as it is, and refuses other text', () => {
    expect(['true', '\uFEFF{"a":1}', bytes('[1]'), { a: 1 }].map(rows.read!)).toEqual([
      true,
      { a: 1 },
      [1],
      { a: 1 },
    ]);
    for (const text of ['a,b\n1,2', '<form>', 'x,"'.repeat(2e6)]) {
      expect(() => rows.read!(text)).toThrowError(ImportError, /not JSON, nor CSV/);
    }
  });

  it('gives a form or an ImportError for damaged bytes', () => {
    const byte = fc.oneof(fc.constantFrom(...bytes('",;\n\r\0')), fc.nat(255));
    const property = fc.property(
      fc.array(fc.tuple(fc.nat(CSV.length), byte), { maxLength: 4 }),
      (edits) => {
        const input = bytes(CSV);
        for (const [at, value] of edits) input[at] = value;
        try {
          importRows(input);
        } catch (error) {
          if (!(error instanceof ImportError)) throw error;
        }
      },
    );
    expect(fc.check(property, { seed: 20261, numRuns: 500 }).errorInstance).toBeNull();
  });
});
