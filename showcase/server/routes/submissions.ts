import { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Column } from '../checks/csv';
import { findVersion, type FormVersion } from '../db/forms';
import {
  findByKey,
  insertSubmission,
  readPage,
  versionsInUse,
  type Submission,
} from '../db/submissions';
import { Refusal } from '../refusal';
import { bodyOf, countParameter, formOf, parameter, type Services } from './request';

const PAGE = { usual: 50, most: 500 };

export function submissionRoutes(app: FastifyInstance, services: Services): void {
  const { db, checker, admin } = services;

  app.post('/api/forms/:id/submissions', async (request, reply) => {
    const key = keyOf(request);
    const form = await formOf(db, request, countParameter(request, 'version'));
    const verdict = await checker.submission(form, bodyOf(request), localeOf(request));
    reply.type('application/json');

    const stored = 'value' in verdict && (await insertSubmission(db, form, { ...verdict, key }));
    if (stored) return reply.code(201).send(toJson(stored));

    // Also when it is invalid: the form may have changed since the first try was accepted.
    const earlier = key && (await findByKey(db, form.id, key));
    if (!earlier)
      return reply.code(422).send({ errors: 'errors' in verdict ? verdict.errors : [] });
    if (earlier.digest !== verdict.digest) {
      const fault = 'An earlier try did arrive, with other answers, and has been stored.';
      const remedy = 'To store these too, submit again (with a new Idempotency-Key).';
      throw new Refusal(422, 'idempotency', `${fault} ${remedy}`);
    }
    return reply.code(201).header('idempotent-replayed', 'true').send(toJson(earlier));
  });

  app.get('/api/forms/:id/submissions', { onRequest: admin }, async (request, reply) => {
    const limit = Math.min(countParameter(request, 'limit') ?? PAGE.usual, PAGE.most);
    const after = countParameter(request, 'after')?.toString();
    const { id } = await formOf(db, request);
    const { items, next } = await readPage(db, id, limit, after);
    const link = next ? `/api/forms/${id}/submissions?limit=${limit}&after=${next}` : null;
    reply.type('application/json');
    return `{"items":[${items.map(toJson).join()}],"next":${JSON.stringify(link)}}`;
  });

  app.get('/api/forms/:id/submissions.csv', { onRequest: admin }, async (request, reply) => {
    const form = await formOf(db, request);
    reply.type('text/csv; charset=utf-8');
    reply.header('content-disposition', `attachment; filename="${form.id}.csv"`);
    return Readable.from(exportCsv(services, form), { objectMode: false });
  });
}

/** A page at a time, and no faster than the client reads. */
async function* exportCsv({ db, checker }: Services, form: FormVersion): AsyncGenerator<string> {
  const known = new Map<string, Column>();
  for (const version of await versionsInUse(db, form)) {
    const columns = await checker.columns((await findVersion(db, form.id, version))!);
    for (const column of columns) known.set(JSON.stringify(column), column);
  }
  const columns = [...known.values()];
  // Every row has every column, also those of versions with far more fields than its own.
  const rows = Math.min(PAGE.most, Math.ceil(200_000 / (columns.length + 1)));
  let after: string | undefined;
  do {
    const { items, next } = await readPage(db, form.id, rows, after);
    yield await checker.csv({ columns, items, header: after === undefined });
    after = next;
  } while (after);
}

/** The value is JSON already, and is not parsed only to be written again. */
function toJson({ id, version, createdAt, value }: Submission): string {
  return `${JSON.stringify({ id, version, createdAt }).slice(0, -1)},"value":${value}}`;
}

function keyOf({ headers }: FastifyRequest): string | undefined {
  const key = headers['idempotency-key'] as string | undefined;
  if (key === undefined || /^[ -~]{1,255}$/.test(key)) return key;
  throw new Refusal(400, 'request', 'Idempotency-Key takes 1 to 255 characters. Use a UUID.');
}

function localeOf(request: FastifyRequest): string | undefined {
  const wanted = parameter(request, 'locale') ?? request.headers['accept-language'] ?? '';
  return /^[a-z][\w-]{1,34}/i.exec(wanted)?.[0];
}
