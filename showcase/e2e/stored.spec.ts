import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { box, button, choose, drawn, expect, field, PACKS, test } from './support';

const VISIT = {
  title: 'Visit',
  empty: 'omit',
  fields: [
    { type: 'text', key: 'name', label: 'Name', required: true },
    { type: 'password', key: 'pin', label: 'PIN' },
    { type: 'file', key: 'letter', label: 'Letter' },
    { type: 'text', key: 'note', label: 'Note', default: 'Preset' },
  ],
};
const STORED = 'Your answers have been stored.';
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');

async function save(request, data = VISIT) {
  const id = `visit.${crypto.randomUUID().slice(0, 8)}`;
  expect((await request.put(`/api/forms/${id}`, { data })).status()).toBe(201);
  const submissions = `/api/forms/${id}/submissions`;
  return {
    id,
    submissions,
    stored: async () => (await (await request.get(submissions)).json()).items,
  };
}

async function attach(page, key, name, mimeType) {
  const chooser = page.waitForEvent('filechooser');
  await field(page, key).getByText('Choose a file').click();
  await (await chooser).setFiles({ name, mimeType, buffer: Buffer.from('content') });
}

const drafts = (page) => page.evaluate(() => Object.values(localStorage).join());

for (const pack of PACKS) {
  test(`${pack} takes a saved definition to a stored submission`, async ({ page, request }) => {
    const { id, stored } = await save(request);
    await page.goto(`/stored?pack=${pack}`);
    await page
      .getByRole('listitem')
      .filter({ hasText: id })
      .getByText('Visit', { exact: true })
      .click();
    await expect(page.locator(`.fw-pack-${pack}`)).toBeVisible();
    await box(page, 'Name').fill('Unsent');
    await box(page, 'PIN').fill('secret');
    await attach(page, 'letter', 'letter.txt', 'text/plain');
    await expect.poll(() => drafts(page)).toContain('Unsent');

    await page.reload();
    await expect(box(page, 'Name')).toHaveValue('Unsent');
    await expect(box(page, 'PIN')).toHaveValue('');
    await expect(page.getByText('Your unsent input is back')).toBeVisible();
    expect(await drafts(page)).not.toMatch(/secret|letter/);

    // The form changes while it is being filled in.
    const data = [{ type: 'text', key: 'other', label: 'Other', required: true }];
    await request.put(`/api/forms/${id}`, { data, headers: { 'if-match': '"1"' } });
    await attach(page, 'letter', 'letter.txt', 'text/plain');
    await button(page, 'Submit').click();
    await expect(page.getByText(STORED)).toBeVisible();
    expect(await stored()).toMatchObject([
      { version: 1, value: { name: 'Unsent', letter: { name: 'letter.txt', size: 7 } } },
    ]);
    await expect.poll(() => drafts(page)).toBe('');

    await page.getByRole('link', { name: 'Submissions' }).click();
    await expect(field(page, 'name')).toContainText('Unsent');
    await expect(field(page, 'letter')).toContainText('letter.txt');
    await expect(page.locator('fw-form input')).toHaveCount(0);
  });
}

test('input survives an outage, and a lost answer stores nothing twice', async ({
  page,
  request,
}) => {
  const { id, stored } = await save(request);
  await page.goto(`/stored/${id}`);
  await box(page, 'Name').fill('Once');
  await page.getByLabel('Pack').selectOption('material');
  await expect(page.locator('.fw-pack-material')).toBeVisible();
  await page.route('**/api/**', async (route) => {
    if (route.request().method() === 'POST') await route.fetch();
    await route.abort();
  });
  await button(page, 'Submit').click();
  await expect(page.getByText('Your input has been kept.')).toBeVisible();

  await page.reload();
  await expect(page.getByRole('alert')).toHaveText('The server does not answer.');
  await page.unroute('**/api/**');
  await button(page, 'Try again').click();
  await expect(box(page, 'Name')).toHaveValue('Once');
  await button(page, 'Submit').click();
  await expect(page.getByText(STORED)).toBeVisible();
  expect(await stored()).toMatchObject([{ value: { name: 'Once' } }]);
});

test('a seeded form uses the server for options, checks and uploads', async ({ page }) => {
  await page.goto('/stored/membership');
  await box(page, 'Account').fill('admin');
  await page.keyboard.press('Tab');
  await choose(page, 'country', 'Germany');
  await expect(field(page, 'account')).toContainText('This name is taken');
  const search = page.waitForResponse('**/api/cities?country=DE&q=bo');
  await box(page, 'City').fill('bo');
  expect(await (await search).json()).toEqual(['Bonn']);
  await box(page, 'City').fill('Bonn');

  // The browser is told that the name is free, so only the submission finds out.
  await page.route('**/api/accounts?*', (route) => route.fulfill({ json: { free: true } }));
  await box(page, 'Account').fill('root');
  await attach(page, 'photo', 'me.png', 'image/png');
  const refusal = page.waitForResponse('**/submissions?*');
  await button(page, 'Join').click();
  expect((await refusal).status()).toBe(422);
  await expect(field(page, 'account')).toContainText('This name is taken');
  await box(page, 'Account').fill('newcomer');
  await button(page, 'Join').click();
  await expect(page.getByText('Welcome, newcomer.')).toBeVisible();
  await page.getByRole('link', { name: 'Submissions' }).click();
  await expect(page.locator('fw-form')).toContainText(/newcomer.*Germany.*Bonn.*me\.png/s);
});

test('submissions ask for the token, come in pages and are exported', async ({ page, request }) => {
  const { id, submissions } = await save(request);
  for (let n = 1; n <= 12; n++) await request.post(submissions, { data: { name: `No. ${n}.` } });
  await page.route('**/api/forms/*/submissions*', (route) =>
    route.request().headers().authorization === 'Bearer right'
      ? route.continue()
      : route.fulfill({ status: 401 }),
  );
  await page.goto(`/stored/${id}/submissions`);
  await page.getByLabel('Admin token').fill('wrong');
  await button(page, 'Continue').click();
  await expect(page.getByRole('alert')).toHaveText('That is not the admin token.');
  await page.getByLabel('Admin token').fill('right');
  await button(page, 'Continue').click();

  await expect(field(page, 'name')).toContainText('No. 12.');
  await expect(field(page, 'note')).not.toContainText('Preset');
  await button(page, 'Older').click();
  await expect(field(page, 'name')).toContainText('No. 2.');
  await page.getByRole('listitem').last().click();
  await expect(field(page, 'name')).toContainText('No. 1.');
  await button(page, 'Newer').click();
  await expect(field(page, 'name')).toContainText('No. 12.');
  const download = page.waitForEvent('download');
  await button(page, 'Export as CSV').click();
  expect(readFileSync(await (await download).path(), 'utf8').match(/No\. /g)).toHaveLength(12);
});

test('the pages about stored forms pass axe, and fit 360 px', async ({ page, request }) => {
  const { id, submissions } = await save(request);
  await request.post(submissions, { data: { name: 'A' } });
  await page.setViewportSize({ width: 360, height: 700 });
  for (const path of ['', `/${id}`, `/${id}/submissions`]) {
    await page.goto(`/stored${path}`);
    await (path ? drawn(page) : page.getByText(id).waitFor());
    await page.evaluate(AXE);
    const found = await page.evaluate(async () => ({
      violations: (await axe.run()).violations.map((it) => it.id),
      width: document.documentElement.scrollWidth,
    }));
    expect(found).toEqual({ violations: [], width: 360 });
  }
});
