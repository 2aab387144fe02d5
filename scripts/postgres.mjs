import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The folder of PostgreSQL's server programs: the newest of Debian's, else one on PATH, else that
 * of Debian's package once it is installed. Throws an error that says what to install.
 */
export function providePostgres({ env, run, isRoot, debian = '/usr/lib/postgresql' }) {
  const path = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const find = () => {
    const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : [];
    return [...versions.map((version) => join(debian, version, 'bin')), ...path].find((folder) =>
      ['initdb', 'pg_ctl', 'postgres'].every((name) => existsSync(join(folder, name))),
    );
  };
  const apt = (...args) =>
    isRoot ? run('apt-get', args) : run('sudo', ['-n', 'apt-get', ...args]);
  const hasApt = path.some((folder) => existsSync(join(folder, 'apt-get')));

  if (!find() && hasApt && apt('update')) apt('install', '-y', 'postgresql');
  const found = find();
  if (found) return found;
  throw new Error(
    "These tests need PostgreSQL's server, and it could not be installed. Install it (on Debian: " +
      '"sudo apt-get install postgresql"), and put initdb on PATH.',
  );
}
