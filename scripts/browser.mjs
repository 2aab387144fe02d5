import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(env, names) {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);
}

/**
 * Finds a browser, or installs one: CHROME_BIN, then PATH, then Debian's package, then
 * Playwright's download. Throws an error that says what to install if all of them fail.
 */
export function provideBrowser({ env, run, isRoot, playwrightPath }) {
  if (env.CHROME_BIN) {
    const named = isProgram(env.CHROME_BIN) ? env.CHROME_BIN : onPath(env, [env.CHROME_BIN]);
    if (named) return named;
    throw new Error(
      `CHROME_BIN is "${env.CHROME_BIN}", which is not a program. Correct or unset it.`,
    );
  }
  const find = () => onPath(env, NAMES) ?? [playwrightPath].find(isProgram);
  const apt = (...args) =>
    isRoot ? run('apt-get', args) : run('sudo', ['-n', 'apt-get', ...args]);

  if (!find() && onPath(env, ['apt-get']) && apt('update')) apt('install', '-y', 'chromium');
  if (!find()) run('playwright', ['install', 'chromium']);
  const found = find();
  if (found) return found;
  throw new Error(
    'The tests need Chrome or Chromium, and none could be installed. Install one (on Debian: ' +
      '"sudo apt-get install chromium"), and put it on PATH or set CHROME_BIN to its full path.',
  );
}
