// Runs a command with TEST_DATABASE_URL set to a PostgreSQL that lasts as long as the command.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { providePostgres } from './postgres.mjs';
import { fail, run } from './run.mjs';

const isRoot = process.getuid?.() === 0;
const [command, ...args] = process.argv.slice(2);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function runWithServer(programs, folder) {
  // PostgreSQL does not run as root.
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  const user = isRoot ? { uid: id('-u'), gid: id('-g') } : {};
  if (isRoot) chownSync(folder, user.uid, user.gid);
  const call = (name, ...words) =>
    execFileSync(join(programs, name), ['-D', 'data', ...words], { ...user, cwd: folder });

  const [password, port] = [randomUUID(), await freePort()];
  writeFileSync(join(folder, 'password'), password);
  const access = ['-U', 'test', '-A', 'scram-sha-256', '--pwfile=password'];
  call('initdb', ...access, '-E', 'UTF8', '--no-locale', '--no-sync');
  call('pg_ctl', 'start', '-w', '-l', 'log', '-o', `-h 127.0.0.1 -p ${port} -k ''`);
  try {
    const TEST_DATABASE_URL = `postgres://test:${password}@127.0.0.1:${port}/postgres`;
    return run(command, args, { env: { ...process.env, TEST_DATABASE_URL } });
  } finally {
    call('pg_ctl', 'stop', '-m', 'immediate');
  }
}

// Ctrl+C ends the command, after which the server still has to be stopped.
process.on('SIGINT', () => undefined);
const folder = mkdtempSync(join(tmpdir(), 'formwright-postgres-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
try {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const programs = providePostgres({ env, isRoot, run: (...words) => run(...words, { env }) });
  process.exitCode = (await runWithServer(programs, folder)) ? 0 : 1;
} catch (error) {
  fail(error.message);
}
