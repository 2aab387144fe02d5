import type { AddressInfo } from 'node:net';
import { createApp } from './app';
import { Checker } from './checks/checker';
import { migrate } from './db/migrations';
import { openDatabase } from './db/open-database';
import { seed } from './seed';
import { readSettings } from './settings';

async function start(): Promise<void> {
  const { host, port, adminToken, ...place } = readSettings(process.env);
  const checker = new Checker();
  const db = await openDatabase(place);
  const app = createApp({ db, checker, adminToken });
  app.addHook('onClose', () => (checker.close(), db.close()));

  try {
    await migrate(db);
    await seed(db, checker);
    await app.listen({ host, port }).catch((error: Error) => {
      throw new Error(`It cannot listen (${error.message}). Set PORT or HOST to another.`);
    });
  } catch (error) {
    await app.close();
    throw error;
  }

  let closing: Promise<unknown> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => (closing ??= app.close().then(() => process.exit(0))));
  }
  const name = host.includes(':') ? `[${host}]` : host;
  console.log(`The showcase is at http://${name}:${(app.server.address() as AddressInfo).port}/`);
}

start().catch((error: Error) => {
  console.error(`The server did not start. ${error.message}`);
  process.exit(1);
});
