import { fileURLToPath } from 'node:url';
import type { FastifyInstance } from 'fastify';
import sirv from 'sirv';
import { Refusal } from '../refusal';

const BUILD = fileURLToPath(new URL('../../dist/browser', import.meta.url));

/** Whatever no route answers is a file or a page of the showcase. */
export function pageRoutes(app: FastifyInstance): void {
  const files = sirv(BUILD, { dev: true, single: true });
  app.setNotFoundHandler((request, reply) => {
    const { method, url, raw } = request;
    if (url.startsWith('/api/') || (method !== 'GET' && method !== 'HEAD')) {
      const route = `${method} ${url.split('?')[0]}`;
      throw new Refusal(404, 'not-found', `There is no ${route}. See docs/server.md.`);
    }
    // A form's id may have a dot, and would then be taken for a file.
    if (url.startsWith('/stored/')) raw.url = '/';
    files(raw, reply.hijack().raw);
  });
}
