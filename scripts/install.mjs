// Installs the dependencies if they are missing, or older than the lock file. It needs only Node.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fail, run } from './run.mjs';

const STAMP = 'node_modules/.formwright-lock';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  const command = existsSync('node_modules') ? ['install', '--no-save'] : ['ci'];
  if (!run('npm', [...command, '--include=dev', '--no-audit'])) {
    fail('The dependencies could not be installed. See the error from npm above.');
  }
  writeFileSync(STAMP, wanted);
}
