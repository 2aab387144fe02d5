import { createHash } from 'node:crypto';
import {
  DefinitionError,
  readText,
  toJsonSchema,
  validateSubmission,
  type FormError,
  type FormModel,
  type JsonObject,
  type Problem,
  type SchemaOptions,
} from '@formwright/core/model';
import type { CheckedDefinition } from '../db/forms';
import type { Upload } from '../db/uploads';
import { LIMITS, megabytes } from '../limits';
import { Refusal } from '../refusal';
import { readSubmission, readUpload, type Body } from './body';
import { columnsOf, toCsv } from './csv';
import { modelOf, type ModelSource } from './models';

type Verdict = { readonly digest: string } & (
  | { readonly errors: readonly FormError[] }
  | { readonly value: string; readonly files: readonly Upload[] }
);

/** What a checking process can be asked. Long results are text, which is cheap to pass on. */
export const TASKS = {
  definition,
  submission: onModel(submission),
  upload: readUpload,
  schema: onModel(schema),
  columns: onModel(columnsOf),
  csv: toCsv,
};

function onModel<Input, Result>(task: (model: FormModel, input: Input) => Result) {
  return (input: Input & ModelSource): Result | undefined => {
    const model = modelOf(input);
    return model && task(model, input);
  };
}

function definition(bytes: Uint8Array): CheckedDefinition | { problems: readonly Problem[] } {
  try {
    const text = readText(bytes);
    const digest = createHash('sha256').update(text).digest('hex');
    return { text, digest, title: titleOf(modelOf({ digest, text })!) };
  } catch (error) {
    if (error instanceof DefinitionError) return { problems: error.problems };
    throw error;
  }
}

function titleOf(model: FormModel): string {
  const { title } = model.toJSON() as JsonObject;
  const texts = (typeof title === 'object' && title ? title : { en: title }) as JsonObject;
  return [...String(texts['en'] ?? Object.values(texts)[0] ?? '')].slice(0, 200).join('');
}

async function submission(
  model: FormModel,
  { body, locale }: { body: Body; locale: string | undefined },
): Promise<Verdict> {
  const sent = await readSubmission(body);
  const { digest } = sent;
  const result = await validateSubmission(model, sent.data, { locale });
  if (!result.valid) return { digest, errors: result.errors.slice(0, LIMITS.errors) };

  // Only the files that are still in the value are kept: a hidden field's is not.
  const files = new Set<Upload>();
  const value = JSON.stringify(result.value, (_, part: unknown) => {
    const file = sent.files.get(part);
    if (!file) return part;
    files.add(file);
    return { id: file.id, name: file.name, size: file.content.length };
  });
  if (Buffer.byteLength(value) <= LIMITS.storedValue) return { digest, value, files: [...files] };
  const fault = `With its empty fields, the value is larger than ${megabytes(LIMITS.storedValue)}.`;
  throw new Refusal(413, 'limit', `${fault} Send fewer rows.`);
}

function schema(model: FormModel, { of }: SchemaOptions): string {
  const { schema, notes } = toJsonSchema(model, { of });
  return JSON.stringify(notes.length ? { ...schema, 'x-unchecked': notes } : schema);
}
