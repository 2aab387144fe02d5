import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import ts from 'typescript';
import { main } from './main';

let folder;

/** Runs a command line in which @name stands for one of the files. */
async function formwright(line, files = {}, input = '') {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isText = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isText ? content : JSON.stringify(content, null, 2));
  }
  const result = { code: -1, out: '', err: '' };
  const to = (name) => ({ write: (text) => (result[name] += text.replaceAll(`${folder}/`, '')) });
  const args = line ? line.split(' ').map((it) => it.replace(/^@/, `${folder}/`)) : [];
  result.code = await main(args, {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: to('out'),
    stderr: to('err'),
  });
  return result;
}

const form = [{ type: 'integer', key: 'n', min: 1, required: true }];

describe('the formwright command', () => {
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'formwright-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  describe('check', () => {
    const faulty =
      '// A comment\r\n[\r\n  { "type": "txt", "key": "a" },\r\n  { "type": "text", "key": "b", "lable": "B" },\r\n]';

    it('is silent about a sound definition', async () => {
      expect(await formwright('check @a', { a: form })).toEqual({ code: 0, out: '', err: '' });
    });

    it('prints each problem at its line and column, however the file is saved', async () => {
      for (const a of [faulty, `\uFEFF${faulty}`, Buffer.from(`\uFEFF${faulty}`, 'utf16le')]) {
        const { code, out } = await formwright('check @a', { a });
        expect(code).toBe(1);
        expect(out).toMatch(
          /^a:3:13: There is no type "txt".*"text".*\na:4:33: warning: .*"lable".*\n$/,
        );
      }
    });

    it('goes on after a file that it cannot read, and ends with 2', async () => {
      const { code, out } = await formwright(
        'check @gone @broken -',
        { broken: '[\n{]' },
        '[{ "type": "text" }]',
      );
      expect(code).toBe(2);
      expect(out).toMatch(
        /^gone: There is no such file.*\nbroken:2:2: The text is not JSON.*\n<stdin>:1:2: "key" is missing/,
      );
    });

    it('gives codes and paths under --json', async () => {
      const { problems } = JSON.parse((await formwright('check --json @a', { a: faulty })).out);
      expect(problems[0]).toEqual(
        jasmine.objectContaining({
          file: 'a',
          line: 3,
          column: 13,
          code: 'unknown-type',
          path: [0, 'type'],
        }),
      );
    });

    it('points out a form in another format', async () => {
      const { out } = await formwright('check @a', { a: [{ type: 'INPUT', id: 'a' }] });
      expect(out).toContain('ng-dynamic-forms. If so, convert it with "formwright import"');
    });
  });

  describe('validate', () => {
    it('prints the result, and ends with 0 or 1', async () => {
      const good = await formwright('validate @f -', { f: form }, '{ "n": 2, "x": 1, }');
      expect([good.code, JSON.parse(good.out)]).toEqual([
        0,
        { valid: true, value: { n: 2 }, errors: [] },
      ]);
      const bad = await formwright('validate @f @d', { d: { n: 0 } });
      expect([bad.code, JSON.parse(bad.out).errors]).toEqual([
        1,
        [{ path: ['n'], type: 'min', message: 'Enter 1 or more' }],
      ]);
    });

    it('takes a JSON Schema as the form, with the schemas beside it, and data that is a text', async () => {
      const files = {
        f: { $ref: 'parts/word.json' },
        'parts/word.json': { type: 'string', maxLength: 2 },
      };
      expect((await formwright('validate @f - --refs @', files, '"12"')).code).toBe(0);
      expect((await formwright('validate @f - --refs @', files, '"123"')).code).toBe(1);
    });

    it('passes on the context, the stored record and the mode', async () => {
      const f = [
        { type: 'number', key: 'a', computed: '$context.a' },
        { type: 'text', key: 'b', modes: { locked: { readonly: true } } },
      ];
      const { out } = await formwright(
        'validate @f - --context @c --stored @s --mode locked',
        { f, c: { a: 1 }, s: { b: 'old' } },
        '{"b":"new"}',
      );
      expect(JSON.parse(out).value).toEqual({ a: 1, b: 'old' });
    });

    it('uses the plugins that a module exports', async () => {
      const files = {
        f: [{ ...form[0], validators: ['even'] }],
        'p.mjs': 'export const p = { validators: { even: (n) => n % 2 === 0 || "Odd" } };',
      };
      expect((await formwright('validate @f -', files, '{}')).err).toMatch(
        /^f:\d+:\d+: There is no validator "even"/,
      );
      expect(
        JSON.parse((await formwright('validate @f - --plugin @p.mjs', {}, '{"n":1}')).out).errors[0]
          .message,
      ).toBe('Odd');
    });

    it('does not call data invalid when a plugin throws, or cannot be loaded', async () => {
      const files = {
        f: [{ ...form[0], validators: ['v'] }],
        'p.mjs': 'export default { validators: { v() { throw new Error("Down"); } } };',
        'none.mjs': 'export const a = 1;',
      };
      for (const [plugin, message] of [
        ['p.mjs', 'Down'],
        ['none.mjs', 'exports no plugin'],
        ['gone.mjs', 'could not be loaded'],
      ]) {
        const { code, err } = await formwright(
          `validate @f - --plugin @${plugin}`,
          files,
          '{"n":1}',
        );
        expect([code, err]).toEqual([2, jasmine.stringContaining(message)]);
      }
    });
  });

  describe('import', () => {
    it('prints a definition that check accepts, and notes on standard error', async () => {
      const { code, out, err } = await formwright('import @a', {
        a: [{ type: 'INPUT', id: 'a', mask: '00' }],
      });
      expect([code, err]).toEqual([0, jasmine.stringMatching(/^a:5:13: .*mask/)]);
      expect(await formwright('check -', {}, out)).toEqual({ code: 0, out: '', err: '' });
    });

    it('reads CSV in a code page, and asks which of several forms is meant', async () => {
      const a = Buffer.from(
        'Forms\r\n\r\nformname;fieldname;fieldlabel;fieldtype\r\nA;x;Größe;TextBox\r\nB;y;Y;Number\r\n',
        'latin1',
      );
      const unsure = await formwright('import @a', { a });
      expect([unsure.code, unsure.err]).toEqual([
        2,
        jasmine.stringContaining('Choose one with --form: "A", "B"'),
      ]);
      expect(
        JSON.parse((await formwright('import @a --form A --from rows')).out).fields[0].label,
      ).toBe('Größe');
    });
  });

  it('prints a JSON Schema, and what it lacks on standard error', async () => {
    const { out, err } = await formwright('schema @f', {
      f: [{ ...form[0], validators: [{ type: 'expression', value: 'n % 2' }] }],
    });
    expect(JSON.parse(out)).toEqual(
      jasmine.objectContaining({
        required: ['n'],
        properties: { n: { type: 'integer', minimum: 1 } },
      }),
    );
    expect(err).toMatch(/^f:10:18: The schema does not say that n % 2/);
  });

  it('prints a type that the compiler holds values to', async () => {
    const f = {
      definitions: {
        node: {
          type: 'group',
          fields: [{ type: 'array', key: 'kids', item: { type: 'ref', ref: 'node' } }],
        },
      },
      fields: [
        { ...form[0], label: 'Ends */ early' },
        { type: 'checkbox', key: 'a-b' },
        { type: 'select', key: 's', options: ['x', 1], visible: 'n' },
        {
          type: 'variant',
          key: 'v',
          discriminator: 'kind',
          cases: { one: { type: 'group', fields: [{ type: 'text', key: 't' }] } },
        },
        { type: 'group', key: 'p', tuple: true, fields: [form[0]] },
        { type: 'ref', key: 'tree', ref: 'node' },
      ],
    };
    const wrong = [
      'n: null',
      "'a-b': null",
      "s: 'y'",
      "v: { kind: 'two', t: null }",
      'p: [1, 2]',
      'tree: { kids: [{ kids: [1] }] }',
    ];
    const source = `${(await formwright('types @f --name order', { f })).out}
      const good: Order = { n: 1, 'a-b': false, v: { kind: 'one', t: null }, p: [1], tree: { kids: [{ kids: [] }] } };
      ${wrong.map((it, at) => `// @ts-expect-error\nconst bad${at}: Order = { ...good, ${it} };`).join('\n')}`;
    writeFileSync(join(folder, 't.ts'), source);
    const program = ts.createProgram([join(folder, 't.ts')], {
      strict: true,
      types: [],
      lib: ['lib.es5.d.ts'],
      skipLibCheck: true,
    });
    expect(ts.getPreEmitDiagnostics(program).map((it) => it.messageText))
      .withContext(source)
      .toEqual([]);
  });

  it('explains itself', async () => {
    expect((await formwright('--help')).out).toMatch(
      /check FILE\.\.\.[^]*validate FORM DATA[^]*types FORM[^]*--plugin/,
    );
    expect((await formwright('import -h')).out).toMatch(/--from DIALECT[^]*formly, delon/);
  });

  it('ends with 2, and says why, when it is misused', async () => {
    const misuses = {
      '': 'No command',
      chek: 'no command "chek"',
      check: 'Usage',
      'validate a': 'FORM DATA',
      'validate - -': 'Only one',
      'check a --nope': '--nope',
      'check a --from abp': 'no option --from',
      'import - --from x': 'no format "x"',
    };
    for (const [line, message] of Object.entries(misuses)) {
      expect(await formwright(line, {}, '[]'))
        .withContext(line)
        .toEqual({ code: 2, out: '', err: jasmine.stringContaining(message) });
    }
  });
});
