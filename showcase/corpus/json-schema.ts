import { readdirSync, readFileSync, existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import {
  createForm,
  parseForm,
  validateSubmission,
  type FieldModel,
  type FormModel,
} from '@formwright/core/model';
import type { ImportOptions } from '@formwright/import';
import { importJsonSchema, jsonSchemaPlugin } from '@formwright/import/json-schema';
import { Tally } from './tally';

interface Group {
  readonly description: string;
  readonly schema: unknown;
  readonly tests: readonly { description: string; data: unknown; valid: boolean }[];
}

const read = (path: string): unknown =>
  JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
const jsonFiles = (folder: string): string[] =>
  existsSync(folder)
    ? readdirSync(folder)
        .filter((it) => it.endsWith('.json'))
        .map((it) => `${folder}/${it}`)
    : [];

function modelOf(schema: unknown, options?: ImportOptions): FormModel {
  return parseForm(importJsonSchema(schema, options).definition as unknown, {
    plugins: [jsonSchemaPlugin],
  });
}

async function tryDocument(
  model: FormModel,
  name: string,
  data: unknown,
  valid: boolean,
  verdicts: Tally,
  unchanged: Tally,
): Promise<void> {
  const result = await validateSubmission(model, data);
  const form = createForm(model, { value: data as object });
  verdicts.count(name, result.valid === valid && form.valid() === valid);
  if (valid)
    unchanged.count(
      name,
      isDeepStrictEqual(result.value, data) && isDeepStrictEqual(form.value(), data),
    );
}

/** The controls of a form, with those of a shared definition counted once. */
function controlsOf(model: FormModel): FieldModel[] {
  const all = new Set(model.fields);
  for (const field of all) for (const child of field.children) all.add(child);
  return [...all].filter(({ kind, type }) => kind === 'control' && type !== 'hidden');
}

export async function schemaStore(
  folder: string,
): Promise<Record<'verdicts' | 'unchanged' | 'widgets' | 'clean', Tally>> {
  const tallies = {
    verdicts: new Tally(),
    unchanged: new Tally(),
    widgets: new Tally(),
    clean: new Tally(),
  };
  for (const name of readdirSync(folder).filter((it) =>
    existsSync(`${folder}/${it}/schema.json`),
  )) {
    const model = modelOf(read(`${folder}/${name}/schema.json`));
    tallies.clean.count(`${name}: ${model.warnings[0]?.message}`, !model.warnings.length);
    for (const { type, key } of controlsOf(model))
      tallies.widgets.count(`${name} ${key}`, type !== 'json');
    for (const kind of ['valid', 'invalid']) {
      for (const file of jsonFiles(`${folder}/${name}/${kind}`)) {
        await tryDocument(
          model,
          file,
          read(file),
          kind === 'valid',
          tallies.verdicts,
          tallies.unchanged,
        );
      }
    }
  }
  return tallies;
}

/** Groups that ask for a remote document, or name a remote meta-schema, are left out. */
export async function testSuite(
  folder: string,
  options: ImportOptions = {},
): Promise<Record<'verdicts' | 'unchanged', Tally>> {
  const tallies = { verdicts: new Tally(), unchanged: new Tally() };
  for (const file of jsonFiles(folder)) {
    for (const { description, schema, tests } of read(file) as Group[]) {
      let remote = /"\$schema":"http:\/\/localhost/.test(JSON.stringify(schema));
      const model = modelOf(schema, { ...options, resolve: () => void (remote = true) });
      for (const test of remote ? [] : tests) {
        const name = `${file.split('/').at(-1)}: ${description}: ${test.description}`;
        await tryDocument(model, name, test.data, test.valid, tallies.verdicts, tallies.unchanged);
      }
    }
  }
  return tallies;
}
