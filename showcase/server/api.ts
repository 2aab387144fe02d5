import { readdirSync, readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { parseForm, validateSubmission } from '@formwright/core/model';

interface Answer {
  readonly status: number;
  readonly body: unknown;
}

const FORMS = 'showcase/public/forms';
const LARGEST_BODY = 5_000_000;
const CITIES = new Map([
  ['DE', ['Berlin', 'Bonn', 'Hamburg']],
  ['FR', ['Lille', 'Lyon', 'Paris']],
  ['JP', ['Kobe', 'Osaka', 'Tokyo']],
]);

const models = new Map(
  readdirSync(FORMS)
    .filter((file) => file.endsWith('.json'))
    .map((file) => [file.slice(0, -5), parseForm(readFileSync(`${FORMS}/${file}`, 'utf8'))]),
);

function refusal(status: number, message: string): Answer {
  return { status, body: { errors: [{ path: [], type: 'request', message }] } };
}

/** What the gallery's forms ask of a server. Submissions and uploads are checked, not stored. */
export async function answerApi(request: IncomingMessage): Promise<Answer> {
  const { pathname, searchParams } = new URL(request.url!, 'http://127.0.0.1');
  const route = `${request.method} ${pathname}`;
  if (route === 'GET /api/cities') {
    return { status: 200, body: CITIES.get(searchParams.get('country') ?? '') ?? [] };
  }

  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) <= LARGEST_BODY) chunks.push(chunk);
  }
  if (size > LARGEST_BODY) return refusal(413, 'Send at most 5 MB.');
  if (route === 'POST /api/uploads')
    return { status: 201, body: { id: crypto.randomUUID(), size } };

  const model = models.get(/^POST \/api\/forms\/([^/]+)\/submissions$/.exec(route)?.[1] ?? '');
  if (!model) return refusal(404, `There is nothing at ${route}.`);
  let data: unknown;
  try {
    data = JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return refusal(400, 'Send the value as JSON.');
  }
  const { valid, value, errors } = await validateSubmission(model, data);
  return valid ? { status: 201, body: { value } } : { status: 422, body: { errors } };
}
