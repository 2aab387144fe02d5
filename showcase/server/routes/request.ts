import type { FastifyRequest } from 'fastify';
import type { Body } from '../checks/body';
import type { Checker } from '../checks/checker';
import type { Database } from '../db/database';
import { findVersion, type FormVersion } from '../db/forms';
import { Refusal } from '../refusal';

export interface Services {
  readonly db: Database;
  readonly checker: Checker;
  /** The hook of routes that are not for everyone. Put your own sign-in here. */
  readonly admin: (request: FastifyRequest) => Promise<void>;
}

export const FORM_ID = /^\w[\w.-]{0,99}$/;

export function idOf(request: FastifyRequest): string {
  return (request.params as { id: string }).id;
}

/** A parameter of the query. An empty one counts as missing. */
export function parameter(request: FastifyRequest, name: string): string | undefined {
  const value = (request.query as Record<string, string | string[] | undefined>)[name];
  if (Array.isArray(value)) throw new Refusal(400, 'request', `Give "${name}" only once.`);
  return value || undefined;
}

/** A number too large to be exact becomes the largest that is, which is still more than exists. */
export function countParameter(request: FastifyRequest, name: string): number | undefined {
  const text = parameter(request, name);
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Math.min(Number(text), Number.MAX_SAFE_INTEGER);
  throw new Refusal(400, 'request', `"${name}" has to be a whole number, from 1 up.`);
}

export function bodyOf({ body, headers }: FastifyRequest): Body {
  return { bytes: (body ?? Buffer.alloc(0)) as Buffer, contentType: headers['content-type'] ?? '' };
}

/** The form that the path names, in the given version or else the newest. */
export async function formOf(
  db: Database,
  request: FastifyRequest,
  version?: number,
): Promise<FormVersion> {
  const id = idOf(request);
  const form = FORM_ID.test(id) && (await findVersion(db, id, version));
  if (form) return form;
  const message = version
    ? `There is no such version of the form "${id}". See /api/forms/${id}/versions.`
    : `There is no form "${id}". See /api/forms for those that exist.`;
  throw new Refusal(404, 'not-found', message);
}
