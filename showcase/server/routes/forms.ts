import type { FastifyInstance, FastifyRequest } from 'fastify';
import { findVersion, insertVersion, listForms, listVersions } from '../db/forms';
import { LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { bodyOf, countParameter, FORM_ID, formOf, idOf, parameter, type Services } from './request';

export function formRoutes(app: FastifyInstance, { db, checker, admin }: Services): void {
  app.get('/api/forms', () => listForms(db));

  app.get('/api/forms/:id', async (request, reply) => {
    const form = await formOf(db, request, countParameter(request, 'version'));
    reply.headers({ etag: `"${form.version}"`, 'cache-control': 'no-cache' });
    if (names(request.headers['if-none-match'], form.version)) return reply.code(304).send();
    return reply.type('application/json').send(await form.text());
  });

  app.get('/api/forms/:id/versions', async (request) =>
    listVersions(db, (await formOf(db, request)).id),
  );

  app.get('/api/forms/:id/schema', async (request, reply) => {
    const of = parameter(request, 'of') ?? 'submission';
    if (of !== 'submission' && of !== 'result') {
      throw new Refusal(400, 'request', '"of" has to be submission or result.');
    }
    const form = await formOf(db, request, countParameter(request, 'version'));
    const schema = await checker.schema(form, of);
    return reply.header('etag', `"${form.version}"`).type('application/schema+json').send(schema);
  });

  const saving = { onRequest: admin, bodyLimit: LIMITS.definition };
  app.put('/api/forms/:id', saving, async (request, reply) => {
    const id = idOf(request);
    if (!FORM_ID.test(id)) {
      const rule = 'Use up to 100 of a-z, A-Z, 0-9, "_" and, after the first, "-" and ".".';
      throw new Refusal(400, 'request', `"${id}" cannot be the id of a form. ${rule}`);
    }
    const checked = await checker.definition(bodyOf(request).bytes);
    if ('problems' in checked) return reply.code(422).send(checked);

    // When another save gets in between, the conditions are judged again against that one.
    for (;;) {
      const current = (await findVersion(db, id))?.version;
      checkConditions(request, current);
      const version = (current ?? 0) + 1;
      if (!(await insertVersion(db, id, version, checked))) continue;
      reply.code(current ? 200 : 201).header('etag', `"${version}"`);
      return { id, version };
    }
  });
}

function checkConditions({ headers }: FastifyRequest, current: number | undefined): void {
  const expected = headers['if-match'];
  if (current === undefined) {
    if (!expected) return;
    throw new Refusal(412, 'stale', 'There is no such form. To create it, leave out If-Match.');
  }
  if (names(headers['if-none-match'], current)) {
    throw new Refusal(412, 'exists', 'A form has this id already. Choose another.');
  }
  if (!expected) {
    const remedy = 'To change it, send the ETag that you loaded it with as If-Match.';
    throw new Refusal(428, 'exists', `A form has this id already. ${remedy}`);
  }
  if (!names(expected, current)) {
    const remedy = 'Load that, and make your changes to it.';
    throw new Refusal(412, 'stale', `The form is now at version ${current}. ${remedy}`);
  }
}

/** Weak tags count, because a proxy that compresses an answer makes its tag weak. */
function names(tags: string | undefined, version: number): boolean {
  const wanted = ['*', `"${version}"`, `W/"${version}"`, `${version}`];
  return tags?.split(',').some((tag) => wanted.includes(tag.trim())) ?? false;
}
