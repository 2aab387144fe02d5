import { spawnSync } from 'node:child_process';

/** Runs a command in this terminal, and tells whether it succeeded. */
export function run(command, args, options = {}) {
  // On Windows, npm and the tools that it installs are batch files.
  const shell = process.platform === 'win32';
  return spawnSync(command, args, { stdio: 'inherit', shell, ...options }).status === 0;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}
