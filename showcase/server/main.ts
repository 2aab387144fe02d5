import { createServer } from 'node:http';
import sirv from 'sirv';
import { answerApi } from './api';

const port = Number(process.env['PORT'] ?? 4200);
const files = sirv('showcase/dist/browser', { dev: true, single: true });

createServer((request, response) => {
  if (!request.url?.startsWith('/api/')) return files(request, response);
  void answerApi(request)
    .catch((error: unknown) => (console.error(error), { status: 500, body: {} }))
    .then(({ status, body }) => {
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    });
})
  .on('error', (error) => {
    console.error(
      `The showcase cannot listen on port ${port}: ${error.message}. Set PORT to another.`,
    );
    process.exit(1);
  })
  .listen(port, '127.0.0.1', () => console.log(`The showcase is at http://127.0.0.1:${port}/`));
