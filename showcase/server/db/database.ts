/** Runs statements, alone or as part of a transaction. */
export interface Sql {
  query<Row>(statement: string, values?: unknown[]): Promise<Row[]>;
  /** Several statements, without parameters. */
  script(statements: string): Promise<unknown>;
}

/** All that differs between PostgreSQL and PGlite. */
export interface Database extends Sql {
  transaction<T>(work: (sql: Sql) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** Any number will do, as long as every release uses the same. */
const SETUP_LOCK = 46_677_001;

/** A transaction that servers which start at the same time take in turns. */
export function exclusively<T>(db: Database, work: (sql: Sql) => Promise<T>): Promise<T> {
  return db.transaction(async (sql) => {
    await sql.query(`SELECT pg_advisory_xact_lock(${SETUP_LOCK})`);
    return work(sql);
  });
}
