import { LIMITS } from '../limits';
import type { Database, Sql } from './database';
import type { FormVersion } from './forms';
import { insertUpload, type Upload } from './uploads';

export interface Submission {
  readonly id: string;
  readonly version: number;
  readonly createdAt: Date;
  /** JSON text. */
  readonly value: string;
}

export interface NewSubmission {
  readonly value: string;
  readonly files: readonly Upload[];
  readonly key: string | undefined;
  /** Of what was sent, to tell a retry from another use of the same key. */
  readonly digest: string;
}

export interface Page {
  readonly items: readonly Submission[];
  /** The `after` of the next page, if there is one. */
  readonly next: string | undefined;
}

const COLUMNS = 'id, version, created_at AS "createdAt", value';

/** Resolves after the commit. Gives nothing, and stores nothing, if the key has been used. */
export function insertSubmission(
  db: Database,
  form: FormVersion,
  { value, files, key, digest }: NewSubmission,
): Promise<Submission | undefined> {
  const insert = async (sql: Sql): Promise<Submission | undefined> => {
    const [row] = await sql.query<Omit<Submission, 'value'>>(
      `INSERT INTO submissions (form_id, version, value, idempotency_key, request_digest)
       VALUES ($1, $2, $3, $4, $5) ON CONFLICT (form_id, idempotency_key) DO NOTHING
       RETURNING id, version, created_at AS "createdAt"`,
      [form.id, form.version, value, key ?? null, key ? digest : null],
    );
    if (row) for (const file of files) await insertUpload(sql, file);
    return row && { ...row, value };
  };
  return files.length ? db.transaction(insert) : insert(db);
}

export async function findByKey(
  sql: Sql,
  formId: string,
  key: string,
): Promise<(Submission & { readonly digest: string }) | undefined> {
  const [row] = await sql.query<Submission & { digest: string }>(
    `SELECT ${COLUMNS}, request_digest AS digest FROM submissions
     WHERE form_id = $1 AND idempotency_key = $2`,
    [formId, key],
  );
  return row;
}

/** Newest first. Pages start at a position, so that new submissions do not shift them. */
export async function readPage(
  sql: Sql,
  formId: string,
  limit: number,
  after?: string,
): Promise<Page> {
  const rows = await sql.query<Submission & { cursor: string; found: number }>(
    `SELECT ${COLUMNS}, position::text AS cursor, found::integer FROM (
       SELECT *, count(*) OVER () AS found,
         sum(octet_length(value)) OVER (ORDER BY position DESC) - octet_length(value) AS before
       FROM (
         SELECT * FROM submissions WHERE form_id = $1 AND ($2::bigint IS NULL OR position < $2)
         ORDER BY position DESC LIMIT $3::integer + 1
       ) AS candidates
     ) AS measured WHERE before < $4::integer ORDER BY position DESC LIMIT $3`,
    [formId, after ?? null, limit, LIMITS.page],
  );
  const last = rows.at(-1);
  return { items: rows, next: last && last.found > rows.length ? last.cursor : undefined };
}

/** The newest version of the form and those that have submissions, newest first. */
export async function versionsInUse(sql: Sql, newest: FormVersion): Promise<number[]> {
  const rows = await sql.query<{ version: number }>(
    `SELECT version FROM submissions WHERE form_id = $1 UNION SELECT $2::integer
     ORDER BY version DESC`,
    [newest.id, newest.version],
  );
  return rows.map((row) => row.version);
}
