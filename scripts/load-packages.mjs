// Imports every built entry point by name, as a user of the packages would.
import assert from 'node:assert/strict';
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
