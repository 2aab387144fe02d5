import type { FastifyInstance } from 'fastify';
import { findUpload, insertUpload } from '../db/uploads';
import { Refusal } from '../refusal';
import { bodyOf, idOf, parameter, type Services } from './request';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

export function uploadRoutes(app: FastifyInstance, { db, checker, admin }: Services): void {
  app.post('/api/uploads', async (request, reply) => {
    const named = parameter(request, 'with') === 'name';
    const upload = await checker.upload(bodyOf(request));
    await insertUpload(db, upload);
    const { id, name, content } = upload;
    return reply.code(201).send({ id, ...(named && { name }), size: content.length });
  });

  app.get('/api/uploads/:id', { onRequest: admin }, async (request, reply) => {
    const id = idOf(request);
    const upload = UUID.test(id) && (await findUpload(db, id));
    if (!upload) throw new Refusal(404, 'not-found', 'There is no such file. Check its id.');
    const name = Buffer.from(upload.name).subarray(0, 255).toString('hex').replace(/../g, '%$&');
    // Never as what it claims to be: an uploaded page would run with this origin's rights.
    reply.type('application/octet-stream');
    reply.header('content-disposition', `attachment; filename*=UTF-8''${name}`);
    return Buffer.from(upload.content);
  });
}
