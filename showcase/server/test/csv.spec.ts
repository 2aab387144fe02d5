import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { toCsv } from '../checks/csv';
import { shared, text } from './support';

describe('the CSV export', () => {
  let api;
  beforeAll(async () => (api = await shared()));
  async function table(id) {
    const { text, headers } = await api.get(`/api/forms/${id}/submissions.csv`);
    expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
    expect(text).toMatch(/^\uFEFF_id,_version,_createdAt,/);
    return parse(text, { bom: true }).map((row) => row.slice(3));
  }

  it('has a column for each field of each version, and loses nothing', async () => {
    const id = await api.create([text('name'), text('home')]);
    expect(await table(id)).toEqual([['name', 'home', '_other']]);
    await api.submit(id, { name: 'a,"b"\nç', home: 'here' });
    const fields = [
      { type: 'section', fields: [{ type: 'group', key: 'home', fields: [text('city')] }] },
      { type: 'tags', key: 'tags' },
      { type: 'checkbox', key: 'ok' },
    ];
    await api.save(id, { unknownKeys: 'keep', fields }, 1);
    await api.submit(id, { home: { city: 'Bonn' }, tags: ['a'], ok: false, more: 1 });
    expect(await table(id)).toEqual([
      ['home.city', 'tags', 'ok', 'name', 'home', '_other'],
      ['Bonn', '["a"]', 'false', '', '', '{"more":1}'],
      ['', '', '', 'a,"b"\nç', 'here', ''],
    ]);
  });

  it('takes forms that contain themselves, or whose value is no object', async () => {
    const node = { type: 'group', fields: [text('a'), { type: 'ref', ref: 'node', key: 'in' }] };
    const tree = await api.create({ definitions: { node }, fields: node.fields });
    await api.submit(tree, { a: '1', in: { a: '2', in: { a: '3', in: { a: '4' } } } });
    expect((await table(tree))[1].join()).toMatch(/^1,2,.*3.*4/);
    const list = await api.create({ root: 'a', fields: [{ type: 'tags', key: 'a' }] });
    await api.submit(list, ['x']);
    expect(await table(list)).toEqual([['_other'], ['["x"]']]);
  });

  it('keeps headings and texts from becoming formulas, and leaves numbers alone', async () => {
    const id = await api.create([text('=a'), text('b'), text('c'), { type: 'number', key: 'n' }]);
    await api.submit(id, { '=a': '@SUM(A1)', b: ' +1', c: 'x;=1+1', n: -5 });
    expect(await table(id)).toEqual([
      ["'=a", 'b', 'c', 'n', '_other'],
      ["'@SUM(A1)", "' +1", "x;'=1+1", '-5', ''],
    ]);
  });

  it('starts no cell with a sign, whichever separator it is read with', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'=+-@＝ \t\r\n;,"a\0'), maxLength: 8 });
    const property = fc.property(texts, texts, (key, value) => {
      const item = { id: 'a', version: 1, createdAt: new Date(0) };
      const items = [{ ...item, value: JSON.stringify({ [key]: value, other: [value] }) }];
      const csv = toCsv({ columns: [[key]], items, header: true });
      const cells = parse(csv, { bom: true }).flat();
      expect(cells[8].replaceAll("'", '')).toBe(value);
      expect(cells.filter((cell) => /^([\t\r]|[\s\0]*[=+\-@＝])/.test(cell))).toEqual([]);
      expect(csv).not.toMatch(/[;\t\r\n][ "]*[=+\-@＝]/);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
