import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { openEmbedded } from '../db/embedded';
import { openDatabase } from '../db/open-database';

/** With this, the tests run on PostgreSQL, in databases that they create there. */
export const POSTGRES = process.env.TEST_DATABASE_URL;
export const TOKEN = 'a-test-token';

jasmine.DEFAULT_TIMEOUT_INTERVAL = 180_000;
const scratch = mkdtempSync(join(tmpdir(), 'formwright-test-'));
const running = new Set<() => Promise<unknown>>();
const created: string[] = [];

afterAll(async () => {
  await Promise.all([...running].map((kill) => kill()));
  for (const name of created) await administer(`DROP DATABASE ${name} WITH (FORCE)`);
  rmSync(scratch, { recursive: true });
});

export async function administer(statement) {
  const client = new pg.Client(POSTGRES);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

export const folder = () => join(scratch, randomUUID());
export const unique = () => `form_${randomUUID().slice(0, 8)}`;

let blank;

/** The variables that name an empty database. Creating an embedded one is slow, so it is copied. */
export async function emptyDatabase(options = '') {
  if (POSTGRES) {
    const name = unique();
    await administer(`CREATE DATABASE ${name} ${options}`);
    created.push(name);
    return { DATABASE_URL: Object.assign(new URL(POSTGRES), { pathname: name }).href };
  }
  const original = join(scratch, 'blank');
  await (blank ??= openEmbedded(original).then((db) => db.close()));
  const DATA_DIR = folder();
  cpSync(original, DATA_DIR, { recursive: true });
  return { DATA_DIR };
}

export const open = (env) => openDatabase({ databaseUrl: env.DATABASE_URL, dataDir: env.DATA_DIR });

/** Starts the real program. Rejects with its exit code and output if it does not listen. */
export async function start(env) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'showcase/server/main.ts'], {
    env: { ...process.env, PORT: '0', HOST: '', ADMIN_TOKEN: '', DATABASE_URL: '', ...env },
  });
  const ended = once(child, 'exit');
  const stop = async (signal = 'SIGTERM') => (child.kill(signal), (await ended)[0]);
  running.add(() => stop('SIGKILL'));
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      const address = /is at (http:\S+)\//.exec((output += text));
      if (address) resolve(address[1]);
    });
    child.on('close', (code) => reject(new Error(`Exit ${code}: ${output}`)));
  });
  return { url, env, stop, ...client(url, env.ADMIN_TOKEN) };
}

let common;
/** One server, with a token, for all tests that do not stop it. */
export const shared = () =>
  (common ??= emptyDatabase().then((env) => start({ ...env, ADMIN_TOKEN: TOKEN })));

function client(url, token) {
  /** Text, bytes and form data are sent as they are. A header that is `null` is left out. */
  async function send(method, path, body?, headers = {}) {
    const raw = typeof body === 'string' || body instanceof FormData || body instanceof Uint8Array;
    const all = {
      authorization: token ? `Bearer ${token}` : null,
      'content-type': body === undefined || body instanceof FormData ? null : 'application/json',
      ...headers,
    };
    const response = await fetch(`${url}${path}`, {
      method,
      headers: Object.entries(all).filter(([, value]) => value !== null),
      body: raw ? body : JSON.stringify(body),
    });
    const text = Buffer.from(await response.arrayBuffer()).toString();
    const json = text && /json/.test(response.headers.get('content-type')) && JSON.parse(text);
    return { status: response.status, headers: response.headers, text, json };
  }
  const get = (path, headers?) => send('GET', path, undefined, headers);
  const save = (id, definition, version?) =>
    send('PUT', `/api/forms/${id}`, definition, version ? { 'if-match': `"${version}"` } : {});
  return {
    send,
    get,
    save,
    submit: (id, value, key?, query = '') =>
      send('POST', `/api/forms/${id}/submissions${query}`, value, {
        'idempotency-key': key ?? null,
      }),
    async create(definition) {
      const id = unique();
      expect((await save(id, definition)).json).toEqual({ id, version: 1 });
      return id;
    },
    /** Every submission, by following the pages. */
    async stored(id) {
      const items = [];
      for (let next = `/api/forms/${id}/submissions`; next;) {
        const { json } = await get(next);
        items.push(...json.items);
        next = json.next;
      }
      return items;
    },
  };
}

export const text = (key, more = {}) => ({ type: 'text', key, ...more });
export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, n) => make(n)));
export const statuses = (answers) => answers.map(({ status }) => status).sort();

export function expectRefusal(answer, status, message = /./) {
  expect(answer.status).toBe(status);
  expect(answer.json).toEqual({
    errors: [{ path: [], type: jasmine.any(String), message: jasmine.stringMatching(message) }],
  });
}

export function multipart(parts) {
  const body = new FormData();
  for (const [name, part] of Object.entries(parts)) body.append(name, part);
  return body;
}
