import { readdir, readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Checker } from './checks/checker';
import { exclusively, type Database } from './db/database';
import { hasForms, insertVersion } from './db/forms';

const GALLERY = new URL('../public/forms/', import.meta.url);

/** Stores the gallery's forms, all or none, in a database that has no form yet. */
export function seed(db: Database, checker: Checker): Promise<void> {
  return exclusively(db, async (sql) => {
    if (await hasForms(sql)) return;
    const { detectDialects, importForm } = await import('@formwright/import');
    for (const file of await readdir(GALLERY, { recursive: true })) {
      if (!file.endsWith('.json')) continue;
      let text = await readFile(new URL(file, GALLERY), 'utf8');
      const json: unknown = JSON.parse(text);
      if (detectDialects(json).length) text = JSON.stringify(importForm(json).definition, null, 2);
      const checked = await checker.definition(Buffer.from(text));
      if ('problems' in checked) throw new Error(`Mend ${file}: ${checked.problems[0].message}`);
      await insertVersion(sql, basename(file, '.json'), 1, checked);
    }
  });
}
