import type { Sql } from './database';

/** A definition that `parseForm` has accepted. */
export interface CheckedDefinition {
  /** As it was sent. */
  readonly text: string;
  readonly title: string;
  /** The SHA-256 of `text`. */
  readonly digest: string;
}

/** One version of a form. Its text may be long, and is read only when it is needed. */
export interface FormVersion {
  readonly id: string;
  readonly version: number;
  readonly digest: string;
  readonly text: () => Promise<string>;
}

export async function hasForms(sql: Sql): Promise<boolean> {
  return (await sql.query('SELECT 1 FROM form_versions LIMIT 1')).length > 0;
}

export async function listForms(sql: Sql): Promise<object[]> {
  const rows = await sql.query<{ id: string; title: string }>(
    `SELECT DISTINCT ON (form_id) form_id AS id, title, version, created_at AS "updatedAt"
     FROM form_versions ORDER BY form_id, version DESC`,
  );
  return rows.map((row) => ({ ...row, title: JSON.parse(row.title) || row.id }));
}

export function listVersions(sql: Sql, id: string): Promise<object[]> {
  return sql.query(
    `SELECT version, created_at AS "createdAt" FROM form_versions
     WHERE form_id = $1 ORDER BY version DESC`,
    [id],
  );
}

/** Without `wanted`, the newest. */
export async function findVersion(
  sql: Sql,
  id: string,
  wanted?: number,
): Promise<FormVersion | undefined> {
  const [found] = await sql.query<{ version: number; digest: string }>(
    `SELECT version, digest FROM form_versions
     WHERE form_id = $1 AND ($2::bigint IS NULL OR version = $2) ORDER BY version DESC LIMIT 1`,
    [id, wanted ?? null],
  );
  if (!found) return undefined;
  const text = async (): Promise<string> => {
    const [{ definition }] = await sql.query<{ definition: string }>(
      'SELECT definition FROM form_versions WHERE form_id = $1 AND version = $2',
      [id, found.version],
    );
    return definition;
  };
  return { id, ...found, text };
}

/** Gives `false` if the version exists. Of two saves at once, the primary key lets one win. */
export async function insertVersion(
  sql: Sql,
  id: string,
  version: number,
  { text, title, digest }: CheckedDefinition,
): Promise<boolean> {
  const rows = await sql.query(
    `INSERT INTO form_versions (form_id, version, title, definition, digest)
     VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING RETURNING version`,
    [id, version, JSON.stringify(title), text, digest],
  );
  return rows.length > 0;
}
