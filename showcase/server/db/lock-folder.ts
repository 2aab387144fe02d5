import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readdir, realpath, rm, symlink } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Keeps other processes out of a folder, and gives the means to let them in again. The lock is a
 * listening socket, which ends with its process however that dies; a file with a process id would
 * go stale, and means nothing in another container.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const server = createServer((socket) => socket.destroy()).unref();
  const name = `lock-${randomBytes(6).toString('hex')}`;
  const unlock = (): Promise<void> => (server.close(), rm(join(folder, name), { force: true }));
  const claim = process.platform === 'win32' ? claimPipe : claimSocket;
  if (await claim(server, folder, name)) return unlock;
  await unlock();
  throw new Error(
    `Another server is using the database in ${folder}. Stop it, set DATA_DIR to another ` +
      'folder, or let both share a PostgreSQL through DATABASE_URL.',
  );
}

/** Each process listens before it looks for others, so no two can both find themselves alone. */
async function claimSocket(server: Server, folder: string, name: string): Promise<boolean> {
  // A socket's path may have only about 100 bytes.
  const temporary = await mkdtemp(join(tmpdir(), 'fw-'));
  const short = join(temporary, 'data');
  try {
    await symlink(folder, short);
    await once(server.listen(join(short, name)), 'listening');
    for (const other of await readdir(folder)) {
      if (other === name || !/^lock-[\da-f]{12}$/.test(other)) continue;
      if (await isHeld(join(short, other))) return false;
      await rm(join(folder, other), { force: true });
    }
    return true;
  } finally {
    await rm(temporary, { recursive: true });
  }
}

function isHeld(path: string): Promise<boolean> {
  const socket = connect(path);
  return once(socket, 'connect').then(
    () => (socket.destroy(), true),
    ({ code }: NodeJS.ErrnoException) => code !== 'ECONNREFUSED' && code !== 'ENOENT',
  );
}

async function claimPipe(server: Server, folder: string): Promise<boolean> {
  const hash = createHash('sha256').update(await realpath(folder));
  server.listen(`\\\\.\\pipe\\formwright-${hash.digest('hex')}`);
  return once(server, 'listening').then(
    () => true,
    () => false,
  );
}
