import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { providePostgres } from './postgres.mjs';

describe('providing PostgreSQL', () => {
  let root, commands;
  beforeEach(() => ([root, commands] = [mkdtempSync(join(tmpdir(), 'programs-')), []]));
  afterEach(() => rmSync(root, { recursive: true }));

  function install(folder, names = ['initdb', 'pg_ctl', 'postgres']) {
    mkdirSync(join(root, folder), { recursive: true });
    for (const name of names) writeFileSync(join(root, folder, name), '');
    return join(root, folder);
  }
  const provide = (installing = () => false) =>
    providePostgres({
      env: { PATH: install('bin', ['apt-get']) },
      debian: join(root, 'debian'),
      isRoot: true,
      run: (...words) => commands.push(words.flat().join(' ')) === 1 || installing(),
    });

  it('takes the newest server that is there', () => {
    install('debian/9/bin');
    install('debian/17/bin', ['psql']);
    const newest = install('debian/15/bin');
    expect([provide(), commands]).toEqual([newest, []]);
  });

  it('installs the package when there is none', () => {
    expect(provide(() => install('debian/15/bin'))).toBe(join(root, 'debian/15/bin'));
    expect(commands).toEqual(['apt-get update', 'apt-get install -y postgresql']);
  });

  it('says what to install when that fails', () => {
    expect(() => provide()).toThrowError(/apt-get install postgresql/);
  });
});
