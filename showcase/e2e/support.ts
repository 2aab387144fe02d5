import { test as base, expect } from '@playwright/test';
import axe from 'axe-core';

export { expect };
export const PACKS = ['native', 'material', 'ant', 'primeng'];

/** Every test also fails on an error in the console, or a request to another origin. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      const refusal = message.text().startsWith('Failed to load resource');
      if (message.type() === 'error' && !refusal) faults.push(message.text());
    });
    await page.route(
      (url) => url.origin !== baseURL,
      (route) => (faults.push(route.request().url()), route.abort()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Opens a gallery form by its name, or any JSON or file. */
export async function preview(page, pack, form, query = {}) {
  const src = typeof form === 'string' ? `/forms/${form}.json` : '/given.json';
  if (typeof form !== 'string')
    await page.route(
      (url) => url.pathname === src,
      (route) => route.fulfill(form instanceof Uint8Array ? { body: form } : { json: form }),
    );
  await page.goto(`/preview?${new URLSearchParams({ pack, src, ...query })}`);
  await drawn(page);
}

export async function drawn(page) {
  await page.locator('fw-outlet:visible').first().waitFor();
  await expect(page.locator('[data-loading]')).toHaveCount(0);
}

export const field = (page, key) => page.locator(`fw-outlet[data-key="${key}"]`);
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const box = (page, name) =>
  page.getByLabel(name, { exact: true }).and(page.locator('input, textarea'));

export const json = async (page, id = 'value') =>
  JSON.parse(await page.getByTestId(id).textContent());
export const expectValue = (page, id = 'value') => expect.poll(() => json(page, id));

/**
 * Clicks where the target is, though it is disabled or covered. A forced click waits for nothing,
 * and kits draw a panel before they show it and slide it into place, so the waiting is done here.
 */
export async function clickAt(target, options = {}) {
  await expect(target).toBeVisible();
  // Waits until the target has stopped moving.
  await target.scrollIntoViewIfNeeded();
  await target.click({ ...options, force: true });
}

export async function choose(page, key, label) {
  const select = field(page, key).locator('select');
  if (await select.count()) return select.selectOption({ label });
  await clickAt(field(page, key).getByRole('combobox').first());
  await page.getByText(label, { exact: true }).last().click();
  // A list that is still fading out would take the next click.
  return expect(page.getByRole('listbox')).toHaveCount(0);
}

/** Presses Tab until focus is on, or inside, the target. */
export async function tabTo(page, target) {
  await target.waitFor();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element.contains(document.activeElement))) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}.`);
}

export async function violations(page) {
  // Colours are measured, so transitions have to be over.
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter((it) => it.effect.getTiming().iterations !== Infinity)
        .map((it) => it.finished),
    ),
  );
  await page.evaluate(axe.source);
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const result = await page.evaluate((runOnly) => globalThis.axe.run({ runOnly }), runOnly);
  return result.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 140)}`),
  );
}
