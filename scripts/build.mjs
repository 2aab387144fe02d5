// Builds each package into its own dist folder, where the exports of its package.json point.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { bundle } from './build-plain.mjs';
import { joinChunks } from './join-chunks.mjs';
import { packages } from './packages.mjs';
import { fail } from './run.mjs';

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  // Packages are published from their own folder, so ng-packagr's manifests, and its warnings that
  // ours already has exports, are of no use.
  const output = `${stdout}${stderr}`.replace(/.*conflicting export condition.*\n/g, '');
  if (status !== 0) fail(output);
  if (output.includes('WARNING')) console.log(output);
}

function buildLibrary(folder, manifest) {
  node(
    'node_modules/ng-packagr/src/cli/main.js',
    '-p',
    `${folder}/ng-package.json`,
    '-c',
    'tsconfig.lib.json',
  );
  for (const entry of readdirSync(`${folder}/dist`)) {
    if (!['fesm2022', 'types'].includes(entry))
      rmSync(`${folder}/dist/${entry}`, { recursive: true });
  }
  const entries = Object.values(manifest.exports).flatMap((it) => it.default ?? []);
  joinChunks(
    `${folder}/dist/fesm2022`,
    entries.map((path) => basename(path)),
  );
}

async function buildImport(found) {
  rmSync('.tmp/import', { recursive: true, force: true });
  node('node_modules/typescript/bin/tsc', '-p', `${found.folder}/tsconfig.lib.json`);
  await bundle(found, '.tmp/import', 'dialect');
}

function buildSchematics(folder, version) {
  const [source, target] = [`${folder}/schematics`, `${folder}/dist/schematics`];
  node('node_modules/typescript/bin/tsc', '-p', source);
  cpSync(source, target, {
    recursive: true,
    filter: (path) => !/(\.ts|tsconfig\.json)$/.test(path),
  });
  // The Angular CLI loads schematics with require().
  writeFileSync(`${target}/package.json`, '{ "type": "commonjs" }\n');
  const add = `${target}/ng-add/ng-add.js`;
  writeFileSync(add, readFileSync(add, 'utf8').replace('0.0.0-VERSION', version));
}

const only = process.argv.slice(2);
for (const { folder, manifest, entryPoints } of packages) {
  if (only.length && !only.includes(folder.split('/')[1])) continue;
  if (manifest.name === '@formwright/import') await buildImport({ folder, manifest, entryPoints });
  else buildLibrary(folder, manifest);
  cpSync('LICENSE', `${folder}/dist/LICENSE`);
  if (manifest.schematics) buildSchematics(folder, manifest.version);
  console.log(`Built ${manifest.name}`);
}
