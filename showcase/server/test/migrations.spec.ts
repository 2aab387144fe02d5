import { readFileSync } from 'node:fs';
import { insertVersion } from '../db/forms';
import { migrate, MIGRATIONS } from '../db/migrations';
import { emptyDatabase, open, POSTGRES, start } from './support';

const LAYOUT = `
  SELECT concat_ws(' ', table_name, column_name, data_type, is_nullable, column_default) AS line
  FROM information_schema.columns WHERE table_schema = 'public'
  UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' ORDER BY line`;

describe('a database of version 1', () => {
  let env, db;
  beforeEach(async () => {
    db = await open((env = await emptyDatabase()));
    await db.script(readFileSync(new URL('version-1.sql', import.meta.url), 'utf8'));
  });

  it('is served with all that it holds', async () => {
    expect(await insertVersion(db, 'visit', 2, { text: '[]', title: '', digest: '' })).toBeFalse();
    await db.close();
    const api = await start(env);
    expect((await api.get('/api/forms')).json).toEqual([
      { id: 'visit', title: 'Visit', version: 2, updatedAt: '2026-01-02T00:00:00.000Z' },
    ]);
    expect((await api.get('/api/forms/visit?version=1')).text).toBe('[{"type":"text","key":"z"}]');
    const first = {
      id: '00000000-0000-4000-8000-000000000001',
      version: 1,
      createdAt: '2026-01-03T00:00:00.000Z',
      value: { z: 'a\0' },
    };
    expect((await api.submit('visit', { z: 'a\0' }, 'first')).json).toEqual(first);
    const added = await api.submit('visit', { a: 1 });
    expect(await api.stored('visit')).toEqual([added.json, first]);
    expect((await api.get('/api/uploads/00000000-0000-4000-8000-000000000002')).text).toBe('hi');
    expect((await api.save('visit', [], 2)).json.version).toBe(3);
    await api.stop();
  });

  it('migrates to the layout of a new one, whole or not at all, and never back', async () => {
    await migrate(db);
    const layout = await db.query(LAYOUT);
    const next = [...MIGRATIONS, 'ALTER TABLE submissions ADD note text'];
    await expectAsync(migrate(db, [...next, 'SELECT nothing'])).toBeRejectedWithError(/nothing/);
    expect(await db.query(LAYOUT)).toEqual(layout);
    for (let run = 0; run < 2; run++) await migrate(db, next);
    expect(await db.query('SELECT note FROM submissions')).toEqual([{ note: null }]);
    await expectAsync(migrate(db)).toBeRejectedWithError(/newer release/);

    await db.script('DROP SCHEMA public CASCADE; CREATE SCHEMA public');
    await migrate(db);
    expect(await db.query(LAYOUT)).toEqual(layout);

    if (!POSTGRES) {
      const [{ server_version }] = await db.query('SHOW server_version');
      expect(server_version)
        .withContext('another major version cannot open existing folders; convert them at start')
        .toMatch(/^19\./);
    }
    await db.close();
  });
});
