import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import sirv from 'sirv';

/** Inline scripts are allowed only where Angular's own event replay needs them; eval never is. */
const policy = (ssr) =>
  `default-src 'self'; script-src 'self'${ssr ? " 'unsafe-inline'" : ''}; style-src 'self' 'unsafe-inline'; img-src 'self' data:`;

/** The compiled selectors of widgets that the form does not use, and of drag and drop. */
const UNUSED = /selectors:\[\[(?:["`]fw-\w+-(transfer|cascader|steps)["`]|["`]{2},["`]cdkDrag["`])/;

async function fillIn(page) {
  const box = (name) => page.getByLabel(name, { exact: true });
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(page.getByText('This field is required').filter({ visible: true })).toHaveCount(2);
  await box('Name').fill('Ada');
  await expect(page.getByText('Hello Ada')).toBeVisible();
  await box('Day').fill('2/29/2024');
  await page.getByText('Gift', { exact: true }).click();
  await expect(page.getByText('cannot be shown: Broken on purpose')).toBeVisible();
  await box('Card for Ada').fill('Hi');
  await page.locator('canvas').click({ delay: 100 });
  await page.getByRole('button', { name: 'Submit' }).click();
  const sent = async () => JSON.parse(await page.locator('pre').innerText());
  await expect.poll(sent).toEqual({
    name: 'Ada',
    day: '2024-02-29',
    size: 'M',
    gift: true,
    card: 'Hi',
    signed: ['image'],
  });
}

/** Rendering is driven differently under zone.js and after hydration, and mounting relies on it. */
async function useLargeForm(page) {
  const form = page.locator('#large');
  const box = (at) => form.locator(`input[name=f${at}]`);
  await form.getByRole('button', { name: 'Check' }).click();
  await expect(box(300)).toBeFocused();
  await expect(box(300)).toBeInViewport();
  for (let left = 30; left > 0; left--) await page.keyboard.press('Tab');
  await expect(box(330)).toBeFocused();
  assert.ok((await form.locator('input').count()) < 100, 'the large form is mounted whole');
}

/** Serves the built application, and fills in its form in a browser. */
export async function tryApp({ output }, { ssr, pack, zone }) {
  const files = join(output, 'browser');
  const scripts = readdirSync(files).filter((name) => name.endsWith('.js'));
  const unused = scripts.filter((name) => UNUSED.test(readFileSync(join(files, name), 'utf8')));
  assert.ok(unused.length, 'no file holds the unused widgets, so the check for them is blind');
  if (ssr) assert.match(readFileSync(join(files, 'index.html'), 'utf8'), /<input[^>]*name="name"/);

  const setHeaders = (response) => response.setHeader('content-security-policy', policy(ssr));
  const server = createServer(sirv(files, { setHeaders }));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch({ executablePath: process.env.CHROME_BIN });
  try {
    const page = await browser.newPage({ locale: 'en-US' });
    const [faults, loaded] = [[], []];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => loaded.push(request.url().split('/').at(-1)));
    // Notes the first input that is in the page, which under hydration is the server's.
    await page.addInitScript(
      `new MutationObserver(() => (window.first ??= document.querySelector('input'))).observe(document, { childList: true, subtree: true })`,
    );
    await page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: 'networkidle' });
    await expect(page.locator(`.fw-pack-${pack}`).first()).toBeVisible();
    await fillIn(page);
    await useLargeForm(page);

    assert.equal(
      await page.evaluate('window.first.isConnected'),
      true,
      'the rendered form was thrown away',
    );
    assert.equal(await page.evaluate('"Zone" in window'), Boolean(zone));
    assert.deepEqual(
      loaded.filter((name) => unused.includes(name)),
      [],
      'unused widgets were downloaded',
    );
    assert.deepEqual(
      faults.filter((fault) => !fault.includes('Broken on purpose')),
      [],
    );
  } finally {
    await browser.close();
    server.close();
  }
}
