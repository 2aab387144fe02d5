import type { Settings } from '../settings';
import type { Database } from './database';

/** Loads only the driver that is needed. */
export async function openDatabase({
  databaseUrl,
  dataDir,
}: Pick<Settings, 'databaseUrl' | 'dataDir'>): Promise<Database> {
  if (databaseUrl) return (await import('./postgres')).openPostgres(databaseUrl);
  return (await import('./embedded')).openEmbedded(dataDir);
}
