// Builds each package into its own dist folder, where the exports of its package.json point.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { packages } from './packages.mjs';
import { fail } from './run.mjs';

const only = process.argv.slice(2);
for (const { folder, name } of packages) {
  if (only.length && !only.includes(folder.split('/')[1])) continue;
  const args = ['-p', `${folder}/ng-package.json`, '-c', 'tsconfig.lib.json'];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['node_modules/ng-packagr/src/cli/main.js', ...args],
    { encoding: 'utf8' },
  );
  // Packages are published from their own folder, so ng-packagr's manifest, and its warnings that
  // ours already has exports, are of no use.
  const output = `${stdout}${stderr}`.replace(/.*conflicting export condition.*\n/g, '');
  if (status !== 0) fail(output);
  rmSync(`${folder}/dist/package.json`);
  console.log(output.includes('WARNING') ? output : `Built ${name}`);
}
