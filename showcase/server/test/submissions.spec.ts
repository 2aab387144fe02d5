import { expectRefusal, multipart, shared, statuses, text, times } from './support';

describe('submissions', () => {
  let api;
  beforeAll(async () => (api = await shared()));
  const values = async (id) => (await api.stored(id)).map(({ value }) => value);

  it('are stored as the definition makes them, not as they were sent', async () => {
    const id = await api.create([
      { type: 'integer', key: 'qty' },
      { type: 'number', key: 'total', computed: 'qty * 2' },
      text('note', { visible: 'qty > 5' }),
    ]);
    const { status, json } = await api.submit(id, { qty: 2, total: 0, note: 'a', extra: 1 });
    expect(status).toBe(201);
    expect(json).toEqual({
      id: jasmine.any(String),
      version: 1,
      createdAt: jasmine.stringMatching(/Z$/),
      value: { qty: 2, total: 4 },
    });
    expect(await api.stored(id)).toEqual([json]);
  });

  it('are refused with errors by path, in the language that is asked for', async () => {
    const id = await api.create([
      { type: 'array', key: 'a', item: text(undefined, { required: true }) },
    ]);
    const { status, json } = await api.submit(id, { a: ['x', ''] });
    expect(status).toBe(422);
    expect(json).toEqual({
      errors: [{ path: ['a', 1], type: 'required', message: 'This field is required' }],
    });
    const headers = { 'accept-language': 'de-AT,en;q=0.5' };
    const post = (query) =>
      api.send('POST', `/api/forms/${id}/submissions${query}`, { a: [''] }, headers);
    expect((await post('')).json.errors[0].message).toMatch(/Feld/);
    expect((await post('?locale=fr')).json.errors[0].message).toMatch(/champ/);
    expect((await api.submit(id, { a: Array(500).fill('') })).json.errors).toHaveSize(200);
    expect(await values(id)).toEqual([]);
  });

  it('are checked against the version that was filled in, or else the newest', async () => {
    const id = await api.create([text('old', { required: true })]);
    await api.save(id, [text('new', { required: true })], 1);
    const { json } = await api.submit(id, { old: 'a' }, null, '?version=1');
    expect([json.version, json.value]).toEqual([1, { old: 'a' }]);
    expect((await api.submit(id, { old: 'a' })).json.errors[0].path).toEqual(['new']);
    expect((await api.submit(id, { new: 'a' })).json.version).toBe(2);
    expectRefusal(await api.submit(id, {}, null, '?version=3'), 404);
    expectRefusal(await api.submit('nothing', {}), 404);
  });

  it('are checked with plugins', async () => {
    const id = await api.create([
      { type: 'signature', key: 'signed', required: true },
      { type: 'lookup', key: 'room', entity: 'rooms' },
      text('account', { validators: ['accountFree'] }),
    ]);
    const { json } = await api.submit(id, { signed: 1, room: 'R9', account: 'root' });
    expect(json.errors.map(({ path, type }) => `${path} ${type}`)).toEqual([
      'signed type',
      'room type',
      'account accountFree',
    ]);
    const imported = await api.submit('ng-dynamic-forms', { guest: 'A' });
    expect(imported.json.errors[0].message).toBe('Guest needs 2 letters');
  });

  it('come back whole', async () => {
    const id = await api.create([text('z'), { type: 'json', key: 'a' }]);
    const value = String.raw`{"z":"\u0000\udc00😀'","a":{"b":1e+300,"__proto__":{"a":0.1},"\u0000":[]}}`;
    expect((await api.submit(id, value)).text).toContain(`"value":${value}}`);
    expect((await api.get(`/api/forms/${id}/submissions`)).text).toContain(`"value":${value}}`);
  });

  it('that cannot be read are refused', async () => {
    const id = await api.create([{ type: 'json', key: 'a' }]);
    for (const body of ['{"a":', '', Buffer.from('{"a":"\xe9"}', 'latin1'), '{"a":1e999}']) {
      expectRefusal(await api.submit(id, body), 400);
    }
    expectRefusal(await api.submit(id, `{"a":${'['.repeat(1e5)}${']'.repeat(1e5)}}`), 422, /deep/);
    expectRefusal(await api.submit(id, []), 422);
    expectRefusal(await api.submit(id, {}, 'k'.repeat(256)), 400, /Idempotency-Key/);
    expect(await values(id)).toEqual([]);
  });

  it('are stored once for each Idempotency-Key, also when the tries overlap', async () => {
    const id = await api.create([text('a'), text('b')]);
    const answers = await times(12, (n) =>
      api.submit(id, n % 2 ? { a: '1', b: '2' } : { b: '2', a: '1' }, 'k'),
    );
    expect(new Set(answers.map((it) => `${it.status} ${it.text}`)).size).toBe(1);
    expect(answers.filter((it) => it.headers.has('idempotent-replayed'))).toHaveSize(11);
    expectRefusal(await api.submit(id, { a: 'other' }, 'k'), 422, /earlier try/);
    expect(await api.stored(id)).toEqual([answers[0].json]);

    expect(statuses(await times(2, () => api.submit(id, {})))).toEqual([201, 201]);
    expect(await values(id)).toHaveSize(3);
    expect((await api.submit(await api.create([]), {}, 'k')).json.value).toEqual({});
  });

  it('do not use up a key when refused, and are replayed after the form has changed', async () => {
    const id = await api.create([text('a', { required: true })]);
    expect((await api.submit(id, {}, 'k')).status).toBe(422);
    const first = await api.submit(id, { a: '1' }, 'k');
    await api.save(id, [text('b', { required: true })], 1);
    const again = await api.submit(id, { a: '1' }, 'k');
    expect([again.status, again.json]).toEqual([201, first.json]);
  });

  it('may carry files, which are checked and stored with them', async () => {
    const id = await api.create([{ type: 'file', key: 'a/b', multiple: true, accept: '.txt' }]);
    const send = (name, pointer = '/a~1b/0', key = 'k') =>
      api.submit(
        id,
        multipart({ value: '{"a/b":[null]}', [pointer]: new File(['hi'], name) }),
        key,
      );
    expect((await send('a.exe')).json.errors[0].type).toBe('accept');
    expectRefusal(await send('a.txt', '/__proto__/x'), 400, /JSON Pointer/);
    const { json } = await send('a.txt');
    expect(json.value).toEqual({ 'a/b': [{ id: jasmine.any(String), name: 'a.txt', size: 2 }] });
    expect((await api.get(`/api/uploads/${json.value['a/b'][0].id}`)).text).toBe('hi');
    expect((await send('a.txt')).json).toEqual(json);
    expectRefusal(await send('b.txt'), 422, /earlier try/);
  });

  it('are listed newest first, in pages that new ones do not shift', async () => {
    const id = await api.create([{ type: 'integer', key: 'n' }]);
    for (let n = 1; n <= 6; n++) await api.submit(id, { n });
    const pages = [];
    for (let next = `/api/forms/${id}/submissions?limit=2`; next;) {
      const { json } = await api.get(next);
      pages.push(json.items.map(({ value }) => value.n).join());
      await api.submit(id, { n: 0 });
      next = json.next;
    }
    expect(pages).toEqual(['6,5', '4,3', '2,1']);
    expectRefusal(await api.get(`/api/forms/${id}/submissions?limit=0`), 400, /limit/);
  });

  it('that are large make shorter pages, and are all exported', async () => {
    const id = await api.create([text('a')]);
    await times(4, () => api.submit(id, { a: 'x'.repeat(900_000) }));
    expect((await api.get(`/api/forms/${id}/submissions`)).json.items).toHaveSize(3);
    expect(await values(id)).toHaveSize(4);
    const lines = (await api.get(`/api/forms/${id}/submissions.csv`)).text.trim().split('\r\n');
    expect(lines.map((line) => line.length > 900_000)).toEqual([false, true, true, true, true]);
  });
});
