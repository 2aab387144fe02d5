import { once } from 'node:events';
import { get } from 'node:http';
import { readSettings } from '../settings';
import { emptyDatabase, expectRefusal, folder, multipart, shared, start, text } from './support';

describe('the settings', () => {
  it('are loopback, port 4200 and an embedded database by default', () => {
    expect(readSettings({ HOST: '', DATABASE_URL: '' })).toEqual({
      host: '127.0.0.1',
      port: 4200,
      adminToken: undefined,
      databaseUrl: undefined,
      dataDir: jasmine.stringMatching(/showcase.\.data$/),
    });
  });

  it('need a token for any other address', async () => {
    for (const HOST of ['localhost', '::1', '127.0.0.2']) {
      expect(readSettings({ HOST }).host).toBe(HOST);
    }
    for (const HOST of ['0.0.0.0', '::', '127.0.0.1.example.com']) {
      expect(() => readSettings({ HOST, ADMIN_TOKEN: ' ' })).toThrowError(/Set ADMIN_TOKEN/);
      expect(readSettings({ HOST, ADMIN_TOKEN: 'secret' }).host).toBe(HOST);
    }
    await expectAsync(start({ HOST: '0.0.0.0', DATA_DIR: folder() })).toBeRejectedWithError(
      /^Exit 1: .*Set ADMIN_TOKEN/,
    );
  });

  it('name a variable that is wrong', () => {
    for (const env of [{ PORT: 'a' }, { DATABASE_URL: 'mysql://a' }, { ADMIN_TOKEN: 'é' }]) {
      expect(() => readSettings(env)).toThrowError(new RegExp(`^${Object.keys(env)}`));
    }
  });
});

describe('the guards', () => {
  let api;
  beforeAll(async () => (api = await shared()));

  it('ask for the token to save forms and to read what was sent, and for nothing else', async () => {
    const id = await api.create([]);
    const form = `/api/forms/${id}`;
    for (const authorization of [null, 'Bearer wrong', 'Bearer', 'a-test-token']) {
      const headers = { authorization, 'if-match': '"1"' };
      expectRefusal(await api.send('PUT', form, [], headers), 401, /admin token/);
      for (const path of [`${form}/submissions`, `${form}/submissions.csv`, '/api/uploads/a']) {
        expectRefusal(await api.get(path, headers), 401);
        expect((await api.send('HEAD', path, undefined, headers)).status).toBe(401);
      }
    }
    const nobody = { authorization: null };
    for (const path of ['/api/forms', form, `${form}/versions`, `${form}/schema`]) {
      expect((await api.get(path, nobody)).status).toBe(200);
    }
    expect((await api.send('POST', `${form}/submissions`, {}, nobody)).status).toBe(201);
  });

  it('refuse writes from another origin', async () => {
    const id = await api.create([]);
    const post = (headers) => api.send('POST', `/api/forms/${id}/submissions`, {}, headers);
    for (const headers of [
      { origin: 'https://example.com' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
      { 'sec-fetch-site': 'cross-site' },
      { 'sec-fetch-site': 'same-site' },
    ]) {
      expectRefusal(await post(headers), 403, /origin/);
      expectRefusal(await api.send('PUT', `/api/forms/${id}`, [], headers), 403);
      expectRefusal(await api.send('POST', '/api/uploads', multipart({}), headers), 403);
    }
    expectRefusal(await post({ 'content-type': 'text/plain' }), 415, /application\/json/);
    expect(await api.stored(id)).toEqual([]);
    expect((await post({ origin: api.url })).status).toBe(201);
    const behindProxy = { origin: 'https://example.com', 'sec-fetch-site': 'same-origin' };
    expect((await post(behindProxy)).status).toBe(201);
  });

  it('refuse oversized bodies with 413', async () => {
    const id = await api.create([text('a')]);
    const filler = (megabytes) => 'x'.repeat(megabytes * 2 ** 20);
    const file = new File([filler(5)], 'a');
    expectRefusal(await api.submit(id, { a: filler(1) }), 413, /1 MB/);
    expectRefusal(await api.submit(id, { a: filler(30) }), 413);
    expectRefusal(await api.save(id, { title: filler(5), fields: [] }, 1), 413, /5 MB/);
    expectRefusal(await api.send('POST', '/api/uploads', multipart({ file })), 413);
    expect((await api.save(id, { title: filler(2), fields: [] }, 1)).status).toBe(200);
  });

  it('without a token let in every local client, but not under another name', async () => {
    const open = await start(await emptyDatabase());
    expect(await open.stored(await open.create([]))).toEqual([]);
    const status = async ({ url }, host) => {
      const [response] = await once(get(`${url}/api/forms`, { headers: { host } }), 'response');
      return response.resume().statusCode;
    };
    expect(await status(open, 'localhost:4200')).toBe(200);
    expect(await status(open, '[::1]:4200')).toBe(200);
    expect(await status(open, 'example.com')).toBe(403);
    expect(await status(api, 'example.com')).toBe(200);
    await open.stop();
  });
});
