import { Pool } from '../checks/pool';
import { LIMITS } from '../limits';
import { shared, text, times } from './support';

describe('costly requests', () => {
  let api;
  beforeAll(async () => (api = await shared()));

  it('such as a catastrophic pattern on 50 kB are overtaken by others', async () => {
    const id = await api.create([text('a', { pattern: '(a+)+' })]);
    const other = await api.create([text('a')]);
    let answered = 0;
    const flood = Array.from({ length: 40 }, () =>
      api.submit(id, { a: `${'a'.repeat(50_000)}!` }).finally(() => answered++),
    );
    await Promise.race(flood);
    const others = await Promise.all([
      api.get('/api/forms'),
      api.submit(other, { a: 'a' }),
      api.submit(id, { a: 'aaa' }),
    ]);
    expect(answered).toBeLessThan(20);
    expect(others.map(({ status }) => status)).toEqual([200, 201, 201]);
    const errors = (await Promise.all(flood)).map(({ json }) => json.errors[0].type);
    expect(errors).toEqual(Array(40).fill('pattern'));
  });

  it('such as 100,000 empty rows let many others be answered meanwhile', async () => {
    const item = { type: 'group', fields: [text('a', { required: true })] };
    const id = await api.create([{ type: 'array', key: 'rows', item }]);
    let status;
    const heavy = api
      .submit(id, { rows: Array(100_000).fill({}) })
      .then((it) => (status = it.status));
    let answered = 0;
    while (!status && answered < 30) answered += Number((await api.submit(id, {})).status === 201);
    expect(answered).toBe(30);
    expect([413, 422]).toContain(await heavy);
  });
});

describe('the pool of processes', () => {
  let pool;
  const create = (limits) =>
    (pool = new Pool(new URL('./worker.ts', import.meta.url), {
      ...LIMITS.checks,
      processes: 2,
      ...limits,
    }));
  const run = (task, lane = 'a', input = undefined) =>
    pool.run({ lane, size: 0, heavy: lane.startsWith('heavy') }, { task, input });
  const refusal = (promise) => promise.catch((it) => `${it.status} ${it.message}`);
  afterEach(() => pool.close());

  it('ends a job that takes too long, and goes on', async () => {
    create({ runTime: 1000, waitTime: 100_000 });
    const ended = await times(2, (n) => refusal(run('spin', `${n}`)));
    expect(ended).toEqual(Array(2).fill(jasmine.stringMatching(/^413 .*time/)));
    expect(await run('echo', 'a', 1)).toBe(1);
  });

  it('outlives a job that runs out of memory, crashes or throws', async () => {
    create({ memory: 48 * 2 ** 20, runTime: 100_000, waitTime: 100_000 });
    expect(await refusal(run('grow'))).toMatch(/^413 .*memory/);
    expect(await refusal(run('exit'))).toMatch(/^503/);
    await expectAsync(run('fail')).toBeRejectedWithError('A plugin failed');
    expect(await run('echo', 'a', 1)).toBe(1);
  });

  it('keeps a process free for other lanes, and refuses what has no room', async () => {
    create({ waitingInLane: 1, runTime: 100_000, waitTime: 100_000 });
    await run('echo');
    const stuck = [refusal(run('hang')), refusal(run('hang'))];
    expect(await refusal(run('echo'))).toMatch(/^503/);
    expect(await run('echo', 'b', 1)).toBe(1);
    for (const job of stuck) await expectAsync(job).toBePending();
  });

  it('keeps a process free of heavy jobs, and lets their lanes take turns', async () => {
    create({ runTime: 100_000, waitTime: 100_000 });
    const order = [];
    const lanes = ['heavy a', 'heavy a', 'heavy a', 'heavy b'];
    await Promise.all(lanes.map((lane) => run('echo', lane).then(() => order.push(lane))));
    expect(order.indexOf('heavy b')).toBe(1);
    for (const lane of ['heavy a', 'heavy b']) refusal(run('hang', lane));
    expect(await run('echo', 'light', 1)).toBe(1);
  });

  it('refuses what waits too long, or is over the limit of all lanes', async () => {
    create({ waitingInAll: 1, waitTime: 0 });
    const order = [];
    await times(2, (n) => refusal(run('echo', `${n}`)).then((it) => order.push(`${n} ${it}`)));
    expect(order).toEqual([jasmine.stringMatching(/^1 503/), jasmine.stringMatching(/^0 503/)]);
  });
});
