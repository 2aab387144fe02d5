// Imports every built entry point by name, as a user of the packages would, and checks each manifest.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { URL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { packages } from './packages.mjs';

const names = packages.flatMap(({ entryPoints }) => entryPoints.map(({ name }) => name));
const forServers = names.filter((name) => /\/(model|locales|import)\b/.test(name));
const load = async (name) => assert.ok(Object.keys(await import(name)).length, `${name} is empty`);

// These come first: they have to load with no DOM and without Angular's compiler.
for (const name of forServers) await load(name);
const { parseForm, validateSubmission } = await import('@formwright/core/model');
const { errors } = await validateSubmission(parseForm([{ type: 'integer', key: 'n', min: 1 }]), {
  n: 0,
});
assert.deepEqual(errors, [{ path: ['n'], type: 'min', message: 'Enter 1 or more' }]);

// Outside an app's build, Angular libraries are finished by the compiler as they load.
await import('@angular/compiler');
for (const name of names) await load(name);
console.log(`${names.length} entry points load by name.`);

// A format's entry point must not bring in another format.
const reached = (url) => [
  url,
  ...[...readFileSync(new URL(url), 'utf8').matchAll(/ '(\.\/.+\.mjs)';$/gm)].flatMap(([, path]) =>
    reached(new URL(path, url).href),
  ),
];
for (const name of names.filter((it) => it.startsWith('@formwright/import/'))) {
  const code = [...new Set(reached(import.meta.resolve(name)))]
    .map((url) => readFileSync(new URL(url), 'utf8'))
    .join('\n');
  assert.equal(code.match(/^\s+looksLike:/gm)?.length, 1, `${name} holds one format`);
}

for (const { folder, manifest } of packages) {
  const { messages } = await publint({ pkgDir: folder, level: 'warning', pack: 'npm' });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, manifest)),
    [],
    manifest.name,
  );

  const files = readdirSync(`${folder}/dist/fesm2022`).filter((file) => file.endsWith('.mjs'));
  const code = files
    .map((file) => readFileSync(`${folder}/dist/fesm2022/${file}`, 'utf8'))
    .join('\n');
  const imported = [
    ...code.matchAll(/^(?:import|export) .*?'((?:@[\w-]+\/)?[\w][\w-]*)[^']*';$/gm),
  ].map((match) => match[1]);
  const declared = {
    [manifest.name]: true,
    node: Boolean(manifest.bin),
    ...manifest.dependencies,
    ...manifest.peerDependencies,
  };
  assert.deepEqual(
    [...new Set(imported.filter((name) => !declared[name]))],
    [],
    `${manifest.name} does not declare these`,
  );
}
console.log(`${packages.length} packages pass publint, and declare what they import.`);
