// Runs a command with CHROME_BIN set to a browser, which is installed first if need be.
import { chromium } from '@playwright/test';
import { provideBrowser } from './browser.mjs';
import { fail, run } from './run.mjs';

try {
  process.env.CHROME_BIN = provideBrowser({
    env: process.env,
    run: (command, args) =>
      run(command, args, { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }),
    isRoot: process.getuid?.() === 0,
    playwrightPath: chromium.executablePath(),
  });
} catch (error) {
  fail(error.message);
}
const [command, ...args] = process.argv.slice(2);
process.exit(run(command, args) ? 0 : 1);
