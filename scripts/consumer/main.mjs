// Installs Formwright into new Angular applications outside the checkout, and fills in a form in
// each. Arguments pick applications from apps.mjs; KEEP=1 leaves their folder for a look.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fail } from '../run.mjs';
import { APPS } from './apps.mjs';
import { createApp } from './create-app.mjs';
import { tryApp } from './try-app.mjs';

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(APPS);
const unknown = names.filter((name) => !Object.hasOwn(APPS, name));
if (unknown.length)
  fail(`There is no app "${unknown}". Use any of: ${Object.keys(APPS).join(', ')}.`);

const home = mkdtempSync(join(tmpdir(), 'formwright-consumer-'));
let failed = 0;
for (const name of names) {
  try {
    await tryApp(createApp(home, name, APPS[name]), APPS[name]);
    console.log(`${name} works.`);
  } catch (error) {
    failed++;
    console.error(`${name} failed: ${error.message}`);
  }
}
if (process.env.KEEP) console.log(`The applications are in ${home}.`);
else rmSync(home, { recursive: true });
console.log(`${names.length - failed} passed, ${failed} failed`);
process.exit(failed ? 1 : 0);
