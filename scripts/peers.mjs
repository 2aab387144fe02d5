// Installs the libraries that Formwright is compared with, if they are missing or older than their
// lock file. They stay out of the default install.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fail, run } from './run.mjs';

const FOLDER = 'showcase/peers';
const STAMP = `${FOLDER}/node_modules/.formwright-lock`;
const wanted = createHash('sha256')
  .update(readFileSync(`${FOLDER}/package-lock.json`))
  .digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  // Without their peer dependencies, they find the one Angular that the root has.
  if (!run('npm', ['ci', '--legacy-peer-deps', '--no-audit'], { cwd: FOLDER })) {
    fail(`The packages in ${FOLDER} could not be installed. See the error from npm above.`);
  }
  writeFileSync(STAMP, wanted);
}
