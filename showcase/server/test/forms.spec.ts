import { readFileSync } from 'node:fs';
import { Validator } from '@cfworker/json-schema';
import { expectRefusal, multipart, shared, statuses, text, times, unique } from './support';

describe('stored forms', () => {
  let api;
  beforeAll(async () => (api = await shared()));

  it('begin as those of the gallery', async () => {
    const { json } = await api.get('/api/forms');
    const titles = Object.fromEntries(json.map(({ id, title }) => [id, title]));
    expect(titles).toEqual(
      jasmine.objectContaining({
        'all-widgets': 'Every widget',
        'mobile-signup': 'Sign up',
        'ng-dynamic-forms': 'ng-dynamic-forms',
      }),
    );
    expect(json).toContain({
      id: 'delivery',
      title: 'Delivery',
      version: 1,
      updatedAt: jasmine.stringMatching(/^\d{4}-.*Z$/),
    });
    const file = readFileSync('showcase/public/forms/delivery.json', 'utf8');
    expect((await api.get('/api/forms/delivery')).text).toBe(file);
  });

  it('get a new version with each save, and keep the old ones', async () => {
    const id = unique();
    for (let version = 1; version <= 11; version++) {
      const saved = await api.save(id, { title: `V${version}`, fields: [] }, version - 1);
      expect([saved.status, saved.json]).toEqual([version > 1 ? 200 : 201, { id, version }]);
      expect(saved.headers.get('etag')).toBe(`"${version}"`);
    }
    for (const [query, version] of [
      ['', 11],
      ['?version=', 11],
      ['?version=2', 2],
    ]) {
      const { json, headers } = await api.get(`/api/forms/${id}${query}`);
      expect([json.title, headers.get('etag')]).toEqual([`V${version}`, `"${version}"`]);
    }
    const versions = (await api.get(`/api/forms/${id}/versions`)).json;
    expect(versions.map((it) => it.version)).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
    expect(versions[0]).toEqual({ version: 11, createdAt: jasmine.any(String) });
    expect((await api.get('/api/forms')).json.filter((it) => it.id === id)).toEqual([
      { id, title: 'V11', version: 11, updatedAt: versions[0].createdAt },
    ]);
    expect((await api.get(`/api/forms/${id}`, { 'if-none-match': '"11"' })).status).toBe(304);
    expect((await api.get(`/api/forms/${id}`, { 'if-none-match': '"1"' })).status).toBe(200);
  });

  it('come back as they were sent', async () => {
    const definition = String.raw`{ "title": "a\u0000\ud800'😀", "fields": [],
      "meta": { "z": 1, "2": 12345678901234567890, "1": 1.50, "__proto__": {} } }`;
    const id = await api.create(`\uFEFF${definition}`);
    expect((await api.get(`/api/forms/${id}`)).text).toBe(definition);
    const { json } = await api.get('/api/forms');
    expect(json.find((it) => it.id === id).title).toBe("a\0\ud800'😀");
  });

  it('are refused with every problem, and then not stored', async () => {
    const id = unique();
    const { status, json } = await api.save(id, [{ type: 'txt', key: 'a' }, { type: 'text' }]);
    expect(status).toBe(422);
    expect(json.problems.map((it) => it.code)).toEqual(['unknown-type', 'missing-property']);
    expect((await api.save(id, '{"fields":')).json.problems[0].code).toBe('invalid-json');
    expectRefusal(await api.get(`/api/forms/${id}`), 404, /There is no form/);
  });

  it('change only with the current ETag', async () => {
    const id = await api.create([text('a')]);
    const put = (headers) => api.send('PUT', `/api/forms/${id}`, [text('b')], headers);
    expectRefusal(await put({}), 428, /If-Match/);
    expectRefusal(await put({ 'if-none-match': '*' }), 412, /already/);
    expectRefusal(await put({ 'if-match': '"2"' }), 412, /now at version 1/);
    expectRefusal(await api.save(unique(), [], 1), 412, /no such form/);
    expect((await api.get(`/api/forms/${id}`)).json).toEqual([text('a')]);
    expect((await put({ 'if-match': '"9", W/"1"' })).json.version).toBe(2);
    expectRefusal(await put({ 'if-match': '"1"' }), 412, /now at version 2/);
  });

  it('take one of two saves at once, and refuse the other with 412', async () => {
    const id = await api.create([]);
    for (let version = 1; version <= 5; version++) {
      const answers = await times(2, (n) => api.save(id, [text(`by${n}`)], version));
      expect(statuses(answers)).toEqual([200, 412]);
      const winner = answers.findIndex(({ status }) => status === 200);
      expect((await api.get(`/api/forms/${id}`)).json).toEqual([text(`by${winner}`)]);
    }
    const fresh = unique();
    expect(statuses(await times(3, () => api.save(fresh, [])))).toEqual([201, 428, 428]);
  });

  it('answer odd ids and versions with a refusal', async () => {
    for (const version of ['2', '2147483648', '9'.repeat(400)]) {
      expectRefusal(await api.get(`/api/forms/delivery?version=${version}`), 404, /versions/);
    }
    for (const version of ['0', '-1', '1.5', 'new', '1&version=1']) {
      expectRefusal(await api.get(`/api/forms/delivery?version=${version}`), 400, /version/);
    }
    expectRefusal(await api.get('/api/forms/a%00b/versions'), 404);
    expectRefusal(await api.get('/api/forms/%E0'), 400);
    expectRefusal(await api.get('/api/nothing'), 404);
    expectRefusal(await api.save('two words', []), 400, /cannot be the id/);
  });

  it('have a JSON Schema for each version, which names the rules that it lacks', async () => {
    const id = await api.create([text('a', { required: true })]);
    await api.save(id, [text('a', { validators: ['accountFree'] })], 1);
    const schema = async (query) => (await api.get(`/api/forms/${id}/schema${query}`)).json;
    const passes = async (query, value) => new Validator(await schema(query)).validate(value).valid;
    expect(await passes('?version=1', { a: 'x', b: 1 })).toBeTrue();
    expect(await passes('?version=1', {})).toBeFalse();
    expect(await passes('?version=1&of=result', { a: 'x', b: 1 })).toBeFalse();
    expect(await passes('', {})).toBeTrue();
    expect((await schema('?version=1'))['x-unchecked']).toBeUndefined();
    expect((await schema(''))['x-unchecked']).toHaveSize(1);
  });
});

describe('the routes for the gallery', () => {
  let api;
  beforeAll(async () => (api = await shared()));
  const read = async (path) => (await api.get(`/api/${path}`)).json;

  it('give remote, dependent and type-ahead options', async () => {
    expect(await read('countries')).toContain({ value: 'FR', label: 'France' });
    expect(await read('cities?country=FR')).toEqual(['Lille', 'Lyon', 'Paris']);
    expect(await read('cities?q=ON')).toEqual(['Bonn', 'Lyon']);
    expect(await read('cities?q=on&country=DE')).toEqual(['Bonn']);
    expect(await read('cities')).toEqual([]);
  });

  it('tell whether an account is free', async () => {
    expect(await read('accounts?name=Admin')).toEqual({ free: false });
    expect(await read('accounts?name=newcomer')).toEqual({ free: true });
  });

  it('store an upload, and give it back only as a download', async () => {
    const file = new File(['<b>\0</b>'], 'é.html', { type: 'text/html' });
    const { status, json } = await api.send('POST', '/api/uploads?with=name', multipart({ file }));
    expect([status, json]).toEqual([201, { id: jasmine.any(String), name: 'é.html', size: 8 }]);
    const { text, headers } = await api.get(`/api/uploads/${json.id}`);
    expect([text, headers.get('content-type')]).toEqual(['<b>\0</b>', 'application/octet-stream']);
    expect(decodeURIComponent(headers.get('content-disposition'))).toMatch(/^attachment.*é.html$/);
    expectRefusal(await api.send('POST', '/api/uploads', multipart({ file: 'a' })), 400, /"file"/);
    expectRefusal(await api.get('/api/uploads/1'), 404);
  });
});
