import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { Refusal } from '../refusal';
import { isLoopback } from '../settings';

/** Lets everyone in when there is no token, which the settings allow only on loopback. */
export function adminOnly(token: string | undefined): (request: FastifyRequest) => Promise<void> {
  const hash = (text: string): Buffer => createHash('sha256').update(text).digest();
  return async ({ headers }) => {
    const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
    if (token === undefined || timingSafeEqual(hash(given), hash(token))) return;
    throw new Refusal(401, 'token', 'Send the admin token, as "Authorization: Bearer <token>".');
  };
}

/** A browser says where a request comes from. Other clients send neither header. */
export async function sameOriginWrites({ method, headers }: FastifyRequest): Promise<void> {
  if (['GET', 'HEAD', 'OPTIONS'].includes(method)) return;
  const { origin, host, 'sec-fetch-site': site } = headers;
  const ours = site
    ? site === 'same-origin' || site === 'none'
    : origin === undefined || (URL.canParse(origin) && new URL(origin).host === host);
  if (ours) return;
  throw new Refusal(403, 'origin', 'Writes from another origin are refused. Serve both from one.');
}

/** A site that points its own name at 127.0.0.1 would otherwise count as the same origin. */
export async function localNamesOnly({ hostname }: FastifyRequest): Promise<void> {
  const name = hostname.toLowerCase().replace(/^\[|\]$/g, '');
  if (isLoopback(name) || name.endsWith('.localhost')) return;
  throw new Refusal(403, 'host', 'Use localhost, or set ADMIN_TOKEN to serve under another name.');
}
