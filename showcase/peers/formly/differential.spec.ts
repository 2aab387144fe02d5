import '@angular/compiler';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '@formwright/core/model';

import { importFormly } from '@formwright/import/formly';
import { formly } from '../../../packages/import/formly/src/dialect';
import { findForms } from '../../../packages/import/formly/src/find-forms';
import { CASES, DIFFERENCES } from './cases';
import { newOutcome, play, type Case } from './play';
import { startFormly } from './real-form';

const SEQUENCES = Number(process.env['SEQUENCES'] ?? 10);
const apps = { old: await startFormly(false), current: await startFormly(true) };
const totals = { fixtures: newOutcome(), corpus: newOutcome() };

function run(source: Case, outcome?, change = (json: string) => json) {
  const app = JSON.stringify(source.fields).includes('"templateOptions"') ? apps.old : apps.current;
  const definition = change(JSON.stringify(importFormly(source.fields).definition));
  return play(app, source, definition, SEQUENCES, outcome);
}

async function expectSame(source: Case, outcome) {
  outcome.fault = undefined;
  expect((await run(source, outcome)).fault).toBeUndefined();
}

describe('Formly and its import, after the same edits,', () => {
  beforeAll(() => (jasmine.DEFAULT_TIMEOUT_INTERVAL = 120_000));

  for (const [name, source] of Object.entries(CASES)) {
    it(`agree on ${name}`, () => expectSame(source, totals.fixtures));
  }
  for (const [name, source] of corpus()) {
    it(`agree on ${name}`, () => expectSame(source, totals.corpus));
  }
  for (const [name, source] of Object.entries(DIFFERENCES)) {
    it(`differ in that ${name}`, async () => expect((await run(source)).fault).toBeDefined());
  }

  for (const [name, before, after] of [
    ['hiding', '"resetOnHide":true', '"resetOnHide":false'],
    ['hiding', '"keepValue":true', '"keepValue":false'],
    ['hiding in version 5', '"keepValue":true', '"keepValue":"disabled"'],
    ['disabling', '"keepValue":"disabled"', '"keepValue":false'],
    ['types', '"empty":"keep"', '"empty":"null"'],
    ['groups and defaults', '"default":0', '"default":1'],
    ['validators', '"minLength":3', '"minLength":2'],
    ['validators', '"max":17', '"max":18'],
    ['validators', '"requiredTrue"', '"required"'],
    ['arrays', '"min":1', '"min":0'],
    ['expressions', 'l != null', 'l'],
  ]) {
    it(`are told apart on ${name} if ${before} becomes ${after}`, async () => {
      const { fault } = await run(CASES[name], undefined, (json) => json.replace(before, after));
      expect(fault).toBeDefined();
    });
  }

  afterAll(() => {
    const rows = Object.entries(totals).map(([name, { states, invalid, exact, allowed }]) => [
      name,
      { states, invalid, exact, ...Object.fromEntries(allowed) },
    ]);
    console.log();
    console.table(Object.fromEntries(rows));
  });
});

/** Every Formly form in the files under the folder that CORPUS names. */
function* corpus(): Generator<[string, Case]> {
  const folder = process.env['CORPUS'];
  if (!folder || !existsSync(folder)) return;
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((it) => it.endsWith('.json')).sort()) {
    const json = readable(join(folder, file));
    if (!formly.recognises(json)) continue;
    for (const [name, { fields, model }] of findForms(json)) {
      const source = { fields: [fields].flat(), models: [model ?? {}] };
      yield [`${file} ${name}`.trim(), withoutLostScripts(source)];
    }
  }
}

function readable(file: string): unknown {
  try {
    return readJson(readFileSync(file));
  } catch {
    return undefined;
  }
}

/**
 * Takes out the expressions that the import reports as left out, and those that need the app's
 * `formState`, which a file does not hold and without which Formly throws.
 */
function withoutLostScripts(source: Case): Case {
  const fields = structuredClone(source.fields);
  const lost = importFormly(fields).notes.filter((it) =>
    /expression was left out/.test(it.message),
  );
  for (const { path } of lost) {
    delete path.slice(0, -1).reduce((it, step) => it[step], fields)[path.at(-1)];
  }
  const text = JSON.stringify(fields, (_, it) =>
    /formState\./.test(typeof it === 'string' ? it : '') ? undefined : it,
  );
  return { ...source, fields: JSON.parse(text) };
}
