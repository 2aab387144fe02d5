import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { lockFolder } from '../db/lock-folder';
import {
  administer,
  emptyDatabase,
  expectRefusal,
  folder,
  POSTGRES,
  shared,
  start,
  statuses,
  text,
  times,
} from './support';

describe('a server that is stopped', () => {
  it('by a kill during submissions has each that it acknowledged exactly once', async () => {
    const env = await emptyDatabase();
    let api = await start(env);
    const id = await api.create([text('key')]);
    await api.save('delivery', { title: 'Changed', fields: [] }, 1);
    const sent = [];
    const acknowledged = new Map();

    for (const killAt of [40, 120]) {
      const { submit, stop } = api;
      let killed;
      await times(12, async () => {
        while (!killed && sent.length < 1000) {
          const key = `key ${sent.length}`;
          sent.push(key);
          const answer = await submit(id, { key }, key).catch(() => undefined);
          if (answer?.status === 201) acknowledged.set(key, answer.json);
          if (acknowledged.size >= killAt) killed ??= stop('SIGKILL');
        }
      });
      expect(await killed).toBeNull();
      api = await start(env);
      const stored = await api.stored(id);
      for (const [key, receipt] of acknowledged) {
        expect(stored.filter(({ value }) => value.key === key)).toEqual([receipt]);
      }
    }

    // Others were cut off, before or after their commit. Sending all again stores only the former.
    await Promise.all(sent.map((key) => api.submit(id, { key }, key)));
    expect((await api.stored(id)).map(({ value }) => value.key).sort()).toEqual(sent.sort());
    // The gallery's forms are not put back.
    expect((await api.get('/api/forms/delivery')).json.title).toBe('Changed');
    expect(await api.stop()).toBe(0);
  });
});

if (POSTGRES) {
  describe('servers on one PostgreSQL', () => {
    it('start together, and act as one', async () => {
      const env = await emptyDatabase();
      const both = await times(2, () => start(env));
      expect((await both[0].get('/api/forms/delivery/versions')).json).toHaveSize(1);
      const id = await both[0].create([]);
      expect((await both[1].submit(id, {})).json.version).toBe(1);
      expect(statuses(await times(2, (n) => both[n].save(id, [text('a')], 1)))).toEqual([200, 412]);
      const answers = await times(10, (n) => both[n % 2].submit(id, { a: 'x' }, 'k'));
      expect(new Set(answers.map((it) => it.text)).size).toBe(1);
      expect((await both[1].stored(id)).map((it) => it.value)).toEqual([{ a: 'x' }, {}]);

      const name = new URL(env.DATABASE_URL).pathname.slice(1);
      await administer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
      await administer(
        `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
      );
      expectRefusal(await both[0].submit(id, {}), 503, /Try again/);
      await administer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
      expect((await both[0].submit(id, {})).status).toBe(201);
      await times(2, (n) => both[n].stop());
    });

    it('do not start on a database that is missing, or not in UTF-8', async () => {
      const env = await emptyDatabase("TEMPLATE template0 ENCODING 'LATIN1' LOCALE 'C'");
      await expectAsync(start(env)).toBeRejectedWithError(/^Exit 1: .*UTF8/);
      const missing = { DATABASE_URL: `${env.DATABASE_URL}_not` };
      await expectAsync(start(missing)).toBeRejectedWithError(/^Exit 1: .*Check DATABASE_URL/);
    });
  });
} else {
  describe('an embedded folder', () => {
    it('is refused to a second server', async () => {
      const first = await shared();
      await expectAsync(start(first.env)).toBeRejectedWithError(/^Exit 1: .*Another server/);
      expect((await first.get('/api/forms')).status).toBe(200);
    });

    it('never has two holders, however long its path', async () => {
      const path = join(folder(), 'long'.repeat(40));
      mkdirSync(path, { recursive: true });
      const holders = (await times(5, () => lockFolder(path).catch(() => null))).filter(Boolean);
      expect(holders.length).toBeLessThan(2);
      const unlock = holders[0] ?? (await lockFolder(path));
      await expectAsync(lockFolder(path)).toBeRejectedWithError(/Another server/);
      await unlock();
      expect(readdirSync(path)).toEqual([]);
    });
  });
}
