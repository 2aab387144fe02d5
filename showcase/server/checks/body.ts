import { createHash, randomUUID } from 'node:crypto';
import type { Upload } from '../db/uploads';
import { Refusal } from '../refusal';

export interface Body {
  readonly bytes: Uint8Array;
  readonly contentType: string;
}

export interface Sent {
  readonly data: unknown;
  readonly files: ReadonlyMap<unknown, Upload>;
  /** Equal for equal content, whatever its spacing, key order or multipart boundary. */
  readonly digest: string;
}

const DEEPEST = 600;
const unreadable = (message: string): Refusal => new Refusal(400, 'request', message);

/** Reads JSON, or what `<fw-form>` sends with files: `value`, and each file under its pointer. */
export async function readSubmission(body: Body): Promise<Sent> {
  const parts = isMultipart(body) ? await readParts(body) : undefined;
  const json = parts ? parts.get('value') : body.bytes;
  if (json === null || json instanceof Blob) throw unreadable('Add a text part named "value".');
  const top = { value: parse(json) };
  const hash = createHash('sha256').update(canonical(top.value));
  const files = new Map<unknown, Upload>();
  for (const [pointer, file] of parts ?? []) {
    if (typeof file === 'string') continue;
    const upload = await toUpload(file);
    place(top, pointer, file);
    files.set(file, upload);
    hash.update(JSON.stringify([pointer, file.name, file.size])).update(upload.content);
  }
  return { data: top.value, files, digest: hash.digest('hex') };
}

export async function readUpload(body: Body): Promise<Upload> {
  const file = isMultipart(body) && (await readParts(body)).get('file');
  if (file instanceof Blob) return toUpload(file);
  throw unreadable('Send multipart/form-data, with the file in a part named "file".');
}

function isMultipart({ contentType }: Body): boolean {
  return /^multipart\//i.test(contentType);
}

function readParts({ bytes, contentType }: Body): Promise<FormData> {
  const message = new Response(bytes as BodyInit, { headers: { 'content-type': contentType } });
  return message.formData().catch(() => {
    throw unreadable('The multipart body cannot be read. Check its boundary.');
  });
}

async function toUpload(file: File): Promise<Upload> {
  return { id: randomUUID(), name: file.name, content: new Uint8Array(await file.arrayBuffer()) };
}

function parse(json: string | Uint8Array): unknown {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true });
    return JSON.parse(typeof json === 'string' ? json : decoder.decode(json));
  } catch (error) {
    throw unreadable(`Send the value as JSON, in UTF-8. ${(error as Error).message}.`);
  }
}

function canonical(value: unknown, depth = 0): string {
  if (depth > DEEPEST) throw new Refusal(422, 'limit', 'The value nests too deep. Flatten it.');
  if (value === Infinity || value === -Infinity) {
    throw unreadable('A number is too large to be kept. Send it as text.');
  }
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item) => canonical(item, depth + 1)).join()}]`;
  const members = Object.entries(value).map(
    ([key, item]) => `${JSON.stringify(key)}:${canonical(item, depth + 1)}`,
  );
  return `{${members.sort().join()}}`;
}

/** A file takes the place of a `null` that the value itself has, so no prototype can be reached. */
function place(top: object, pointer: string, file: File): void {
  const steps = `value${pointer}`
    .split('/')
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const member = (holder: unknown, key: string): unknown =>
    Object.getOwnPropertyDescriptor(holder ?? {}, key)?.value;
  const last = steps.pop()!;
  const holder = steps.reduce(member, top);
  if (member(holder, last) !== null) {
    throw unreadable(`The value has no null at "${pointer}". Name each file by its JSON Pointer.`);
  }
  Object.defineProperty(holder, last, { value: file });
}
