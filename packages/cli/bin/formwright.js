#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { URL } from 'node:url';

// The second place is that of the package which a git install makes of the whole repository.
const built = ['..', '../../..']
  .map((root) => new URL(`${root}/dist/fesm2022/formwright-cli.mjs`, import.meta.url))
  .find((file) => existsSync(file));

if (built) {
  const { main } = await import(built.href);
  // A reader such as "head" may close the pipe early.
  process.stdout.on('error', (error) => process.exit(error.code === 'EPIPE' ? 0 : 2));
  process.exitCode = await main(process.argv.slice(2), process);
} else {
  console.error('The command is not built. Run "npm run build" first.');
  process.exitCode = 2;
}
