import type { Sql } from './database';

export interface Upload {
  readonly id: string;
  readonly name: string;
  readonly content: Uint8Array;
}

export async function insertUpload(sql: Sql, { id, name, content }: Upload): Promise<void> {
  const values = [id, JSON.stringify(name), content];
  await sql.query('INSERT INTO uploads (id, name, content) VALUES ($1, $2, $3)', values);
}

export async function findUpload(sql: Sql, id: string): Promise<Upload | undefined> {
  const [row] = await sql.query<Upload>('SELECT * FROM uploads WHERE id = $1', [id]);
  return row && { ...row, name: JSON.parse(row.name) as string };
}
