import Fastify, {
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
} from 'fastify';
import { LIMITS, megabytes } from './limits';
import { Refusal } from './refusal';
import { formRoutes } from './routes/forms';
import { galleryRoutes } from './routes/gallery';
import { adminOnly, localNamesOnly, sameOriginWrites } from './routes/guards';
import { pageRoutes } from './routes/pages';
import type { Services } from './routes/request';
import { submissionRoutes } from './routes/submissions';
import { uploadRoutes } from './routes/uploads';

type Parts = Omit<Services, 'admin'> & { readonly adminToken: string | undefined };

export function createApp({ db, checker, adminToken }: Parts): FastifyInstance {
  const app = Fastify({
    logger: { level: 'warn' },
    requestTimeout: 60_000,
    frameworkErrors: answerError,
  });

  // Bodies stay bytes here. Parsing them is work for the checker's processes.
  app.removeAllContentTypeParsers();
  const limits = { 'application/json': LIMITS.value, 'multipart/form-data': LIMITS.multipart };
  for (const [type, bodyLimit] of Object.entries(limits)) {
    app.addContentTypeParser(type, { parseAs: 'buffer', bodyLimit }, (_, body, done) =>
      done(null, body),
    );
  }

  app.addHook('onRequest', async (_, reply) => {
    reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
  });
  if (!adminToken) app.addHook('onRequest', localNamesOnly);
  app.addHook('onRequest', sameOriginWrites);
  app.setErrorHandler(answerError);

  const services = { db, checker, admin: adminOnly(adminToken) };
  for (const add of [formRoutes, submissionRoutes, uploadRoutes]) add(app, services);
  galleryRoutes(app);
  pageRoutes(app);
  return app;
}

function answerError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const refusal = toRefusal(error);
  if (refusal.status >= 500) request.log.error(error);
  if (refusal.status === 401) reply.header('www-authenticate', 'Bearer');
  if (refusal.status === 503) reply.header('retry-after', 2);
  // Closing while the client is still sending would show it a broken pipe, not this answer.
  if (refusal.status === 413) reply.removeHeader('connection');
  reply.removeHeader('content-disposition').removeHeader('etag');
  reply.code(refusal.status).type('application/json').send(refusal.toJSON());
}

function toRefusal(error: FastifyError): Refusal {
  if (error instanceof Refusal) return error;
  const status = error.statusCode ?? 500;
  if (status === 413) {
    const [value, files, form] = [LIMITS.value, LIMITS.multipart, LIMITS.definition].map(megabytes);
    const most = `${value} for a value, ${files} for files or ${form} for a definition`;
    return new Refusal(413, 'limit', `This is too large. Send at most ${most}.`);
  }
  if (status === 415) return new Refusal(415, 'request', 'Send Content-Type: application/json.');
  if (status < 500) return new Refusal(status, 'request', error.message);
  return new Refusal(500, 'server', 'The server failed. Its log has the reason.');
}
