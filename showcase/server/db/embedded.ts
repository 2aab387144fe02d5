import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { PGlite, type Transaction } from '@electric-sql/pglite';
import type { Database, Sql } from './database';
import { lockFolder } from './lock-folder';

/** Opens PGlite in a folder, or with `:memory:` for as long as the process lives. */
export async function openEmbedded(dataDir: string): Promise<Database> {
  if (dataDir === ':memory:') return toDatabase(await PGlite.create());
  const folder = resolve(dataDir);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const unlock = await lockFolder(folder);
  try {
    const files = join(folder, 'pglite');
    if (!existsSync(files)) await create(files);
    return toDatabase(await PGlite.create(files), unlock);
  } catch (cause) {
    await unlock();
    const remedy = 'Restore it from a backup, or set DATA_DIR to another folder.';
    const reason = (cause as Error).message;
    throw new Error(`The database in ${folder} cannot be opened (${reason}). ${remedy}`, { cause });
  }
}

/** Under another name, so that a first start that is cut short leaves no half of a database. */
async function create(files: string): Promise<void> {
  const unfinished = `${files}-unfinished`;
  await rm(unfinished, { recursive: true, force: true });
  await (await PGlite.create(unfinished)).close();
  await rename(unfinished, files);
}

function toDatabase(lite: PGlite, unlock?: () => Promise<void>): Database {
  return {
    ...toSql(lite),
    transaction: (work) => lite.transaction((inside) => work(toSql(inside))),
    close: () => lite.close().finally(unlock),
  };
}

function toSql(lite: PGlite | Transaction): Sql {
  return {
    query: async <Row>(statement: string, values?: unknown[]) =>
      (await lite.query<Row>(statement, values)).rows,
    script: (statements) => lite.exec(statements),
  };
}
