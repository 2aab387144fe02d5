import { execFileSync } from 'node:child_process';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser, type Page } from '@playwright/test';
import sirv from 'sirv';

export type App = 'hand' | 'formwright' | 'formly' | 'jsonforms';

/** A production build. Formwright comes from its built packages, as it does for users. */
export function build(app: App): void {
  execFileSync(
    process.execPath,
    ['node_modules/@angular/cli/bin/ng.js', 'build', 'bench', '-c', app],
    { stdio: ['ignore', 'ignore', 'inherit'] },
  );
}

/** Runs `work` on the app's page in a browser of its own, which is closed after `cap` ms at most. */
export async function inBrowser<T>(
  app: App,
  query: string,
  cap: number,
  work: (page: Page) => Promise<T>,
  watch?: (page: Page) => void,
): Promise<T | undefined> {
  const server: Server = createServer(sirv(`.tmp/bench/${app}/browser`)).listen(0, '127.0.0.1');
  const host = await chromium.launchServer({
    executablePath: process.env['CHROME_BIN'],
    host: '127.0.0.1',
  });
  const browser: Browser = await chromium.connect(host.wsEndpoint());
  let timer: NodeJS.Timeout | undefined;
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.addInitScript({ path: 'showcase/bench/in-page.js' });
    watch?.(page);
    const run = async (): Promise<T> => {
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/?${query}`, {
        waitUntil: 'commit',
        timeout: 0,
      });
      return work(page);
    };
    return await Promise.race([
      run(),
      new Promise<undefined>((resolve) => (timer = setTimeout(resolve, cap))),
    ]);
  } finally {
    clearTimeout(timer);
    // A page that is still working would not close by itself.
    await host.kill();
    server.close();
  }
}

/** The gzipped bytes of all scripts, lazy ones too, that a form of three widgets loads. */
export async function scriptSize(app: App): Promise<number> {
  const bodies: Promise<Buffer>[] = [];
  const sum = async (page: Page): Promise<number> => {
    await page.evaluate('measure.paint()');
    await page.getByRole('checkbox').waitFor();
    return (await Promise.all(bodies)).reduce(
      (total, body) => total + gzipSync(body, { level: 9 }).length,
      0,
    );
  };
  const watch = (page: Page): void =>
    void page.on('response', (it) => it.url().endsWith('.js') && bodies.push(it.body()));
  return (await inBrowser(app, 'kind=three&fields=1', 60_000, sum, watch))!;
}
