// Reports on third-party schemas and forms, which cannot be committed. CORPUS names their folder.
import { foreignForms } from './forms';
import { schemaStore, testSuite } from './json-schema';
import type { Tally } from './tally';

const corpus = process.env['CORPUS'];
if (!corpus) throw new Error('Set CORPUS to the folder that holds the corpus.');

function report(title: string, tally: Tally, least = 1): void {
  const met = tally.share >= least;
  console.log(`${met ? 'ok  ' : 'FAIL'} ${title}: ${tally.toString()}`);
  if (met) return;
  console.log(tally.failed.map((name) => `       ${name}`).join('\n'));
  process.exitCode = 1;
}

for (const format of ['formly', 'ng-dynamic-forms', 'delon'] as const) {
  report(`${format} forms that import and parse`, foreignForms(`${corpus}/${format}`, format));
}

const store = await schemaStore(`${corpus}/schemastore`);
report('SchemaStore schemas whose form has no warning', store.clean);
report('SchemaStore documents with the right verdict', store.verdicts);
report('SchemaStore valid documents that come back unchanged', store.unchanged);
report('SchemaStore controls that are not the JSON editor', store.widgets, 0.95);

for (const [folder, least, options] of [
  ['draft7', 1],
  ['draft2020-12', 0.98],
  ['draft2020-12', 1, { checkFormats: false }],
  ['draft7/optional/format', 0.99],
  ['draft2020-12/optional/format', 0.99],
] as const) {
  const title = `Test suite ${folder}${options ? ' without checking formats' : ''}`;
  const { verdicts, unchanged } = await testSuite(
    `${corpus}/json-schema-test-suite/tests/${folder}`,
    options,
  );
  report(`${title}, verdicts`, verdicts, least);
  report(`${title}, valid values unchanged`, unchanged);
}
