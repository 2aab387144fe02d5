import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { provideBrowser } from './browser.mjs';

describe('provideBrowser', () => {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'formwright-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  /** `installs` says which program each command leaves behind. No real command is run. */
  function provide(present, installs = {}, env = {}) {
    const add = (name) => writeFileSync(join(folder, name), '', { mode: 0o755 });
    present.forEach(add);
    const ran = [];
    const run = (command, args) => {
      ran.push(`${command} ${args[0]}`);
      if (installs[ran.at(-1)]) add(installs[ran.at(-1)]);
      return true;
    };
    const playwrightPath = join(folder, 'downloaded');
    const path = provideBrowser({
      env: { PATH: folder, ...env },
      run,
      isRoot: true,
      playwrightPath,
    });
    return [basename(path), ...ran];
  }

  it('prefers CHROME_BIN, and refuses one that is wrong', () => {
    expect(provide(['chromium', 'mine'], {}, { CHROME_BIN: join(folder, 'mine') })).toEqual([
      'mine',
    ]);
    expect(() => provide([], {}, { CHROME_BIN: 'gone' })).toThrowError(/CHROME_BIN is "gone"/);
  });

  it('installs nothing when there is a browser on PATH', () => {
    expect(provide(['apt-get', 'google-chrome'])).toEqual(['google-chrome']);
  });

  it('installs the Debian package where it can', () => {
    expect(provide(['apt-get'], { 'apt-get install': 'chromium' })).toEqual([
      'chromium',
      'apt-get update',
      'apt-get install',
    ]);
  });

  it('falls back on the download, and then says what to install', () => {
    expect(() => provide([])).toThrowError(/apt-get install chromium.*CHROME_BIN/);
    expect(provide([], { 'playwright install': 'downloaded' })).toEqual([
      'downloaded',
      'playwright install',
    ]);
  });
});
