import { exclusively, type Database } from './database';

/**
 * Step n takes the database from version n - 1 to n. Add steps, and never change one.
 *
 * JSON is kept as `text`: `jsonb` would sort keys, and refuse `\u0000` and lone surrogates.
 */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE form_versions (
     form_id text COLLATE "C" NOT NULL,
     version integer NOT NULL CHECK (version > 0),
     title text NOT NULL,
     definition text NOT NULL,
     digest text NOT NULL,
     created_at timestamptz NOT NULL DEFAULT now(),
     PRIMARY KEY (form_id, version)
   );
   CREATE TABLE submissions (
     id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
     position bigint GENERATED ALWAYS AS IDENTITY,
     form_id text COLLATE "C" NOT NULL,
     version integer NOT NULL,
     value text NOT NULL,
     idempotency_key text,
     request_digest text,
     created_at timestamptz NOT NULL DEFAULT now(),
     FOREIGN KEY (form_id, version) REFERENCES form_versions,
     UNIQUE (form_id, idempotency_key)
   );
   CREATE INDEX submissions_in_order ON submissions (form_id, position);
   CREATE TABLE uploads (
     id uuid PRIMARY KEY,
     name text NOT NULL,
     content bytea NOT NULL,
     created_at timestamptz NOT NULL DEFAULT now()
   );`,
];

/** Applies the steps that are missing: all of them, or none. */
export function migrate(db: Database, steps = MIGRATIONS): Promise<void> {
  return exclusively(db, async (sql) => {
    await sql.script(
      `CREATE TABLE IF NOT EXISTS schema_migrations (
         version integer PRIMARY KEY,
         applied_at timestamptz NOT NULL DEFAULT now()
       )`,
    );
    const [{ reached }] = await sql.query<{ reached: number }>(
      'SELECT coalesce(max(version), 0) AS reached FROM schema_migrations',
    );
    if (reached > steps.length) {
      throw new Error(
        `The database is at version ${reached}, and this server knows only ${steps.length}. ` +
          'Run a newer release.',
      );
    }
    for (let version = reached + 1; version <= steps.length; version++) {
      await sql.script(steps[version - 1]);
      await sql.query('INSERT INTO schema_migrations (version) VALUES ($1)', [version]);
    }
  });
}
