// Checks the API reports, the format's JSON Schema and the root package's exports against the code.
// --update rewrites them.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { formatSchema } from './format-schema.mjs';
import { packages } from './packages.mjs';
import { rootManifest } from './root-exports.mjs';
import { fail } from './run.mjs';

const update = process.argv.includes('--update');
const stale = [];
const reports = [];
mkdirSync('docs/api', { recursive: true });

for (const { folder, entryPoints } of packages) {
  for (const { name, types } of entryPoints) {
    const report = name.replace('@formwright/', '').replaceAll('/', '-');
    // Outside its package, an entry point's siblings are imports rather than part of its report.
    const entry = resolve(`.tmp/api/${report}.d.ts`);
    cpSync(`${folder}/${types}`, entry);
    const compilerOptions = { module: 'preserve', target: 'es2022', skipLibCheck: true, types: [] };
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: resolve(folder, 'package.json'),
      configObjectFullPath: undefined,
      configObject: {
        projectFolder: resolve('.'),
        mainEntryPointFilePath: entry,
        newlineKind: 'lf',
        compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
        apiReport: {
          enabled: true,
          reportFileName: report,
          reportFolder: resolve('docs/api'),
          reportTempFolder: resolve('.tmp/api'),
          includeForgottenExports: true,
        },
      },
    });
    const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
    const result = Extractor.invoke(config, { localBuild: update, messageCallback });
    if (result.errorCount || (result.apiReportChanged && !update))
      stale.push(`docs/api/${report}.api.md`);
    reports.push(`${report}.api.md`);
  }
}
stale.push(...readdirSync('docs/api').filter((file) => !reports.includes(file)));

const SCHEMA = 'packages/core/schema.json';
const schema = `${JSON.stringify(formatSchema(), null, 2)}\n`;
if (update) writeFileSync(SCHEMA, schema);
else if (readFileSync(SCHEMA, 'utf8') !== schema) stale.push(SCHEMA);

const root = JSON.parse(readFileSync('package.json', 'utf8'));
const whole = { ...root, ...rootManifest() };
if (update) writeFileSync('package.json', `${JSON.stringify(whole, null, 2)}\n`);
else if (!isDeepStrictEqual(root, whole)) stale.push('package.json');

if (stale.length) {
  fail(
    `These no longer match the code. If the change is meant, run "npm run api":\n${stale.join('\n')}`,
  );
}
console.log(`${reports.length} API reports and the schema match the code.`);
