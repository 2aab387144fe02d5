import pg from 'pg';
import { Refusal } from '../refusal';
import type { Database, Sql } from './database';

export async function openPostgres(connectionString: string): Promise<Database> {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 10_000, keepAlive: true });
  // A broken connection fails its query and is replaced. Unheard, it would end the process too.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));

  const { rows } = await pool.query('SHOW server_encoding').catch((cause: Error) => {
    const reason = cause.message || (cause as NodeJS.ErrnoException).code;
    throw new Error(`PostgreSQL cannot be reached (${reason}). Check DATABASE_URL.`, { cause });
  });
  if (rows[0].server_encoding !== 'UTF8') {
    await pool.end();
    throw new Error("This database cannot hold every text. Create it with ENCODING 'UTF8'.");
  }

  return {
    ...toSql(pool),
    async transaction(work) {
      const client = await pool.connect().catch(explain);
      const sql = toSql(client);
      try {
        await sql.query('BEGIN');
        const result = await work(sql);
        await sql.query('COMMIT');
        client.release();
        return result;
      } catch (error) {
        // Ending the connection rolls back, whatever state it is in.
        client.release(true);
        throw error;
      }
    },
    close: () => pool.end(),
  };
}

function toSql(client: pg.Pool | pg.PoolClient): Sql {
  return {
    query: async <Row>(statement: string, values?: unknown[]) =>
      (await client.query(statement, values).catch(explain)).rows as Row[],
    script: (statements) => client.query(statements).catch(explain),
  };
}

/** Tells an outage, after which a client should try again, from a fault in a statement. */
function explain(cause: unknown): never {
  if (cause instanceof pg.DatabaseError && !/^(08|53|55|57)/.test(cause.code ?? '')) throw cause;
  throw new Refusal(503, 'unavailable', 'The database is out of reach. Try again soon.', { cause });
}
