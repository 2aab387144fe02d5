import { button, expect, expectValue, field, json, PACKS, preview, tabTo, test } from './support';

async function type(page, texts) {
  for (const [key, text] of Object.entries(texts)) {
    await tabTo(page, field(page, key));
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(text);
  }
}

async function press(page, target, ...keys) {
  await tabTo(page, target);
  for (const key of keys) await page.keyboard.press(key, { delay: 150 });
}

for (const pack of PACKS) {
  test.describe(`${pack}, by keyboard alone,`, () => {
    test('completes the onboarding form', async ({ page }) => {
      await preview(page, pack, 'onboarding');
      await type(page, {
        firstName: 'Ada',
        lastName: 'King',
        email: 'a@example.com',
        startDate: '2/29/2024',
      });
      // An arrow chooses at once in some kits, and opens the list in others.
      await press(page, field(page, 'team'), 'ArrowDown');
      if ((await json(page)).team === null)
        await press(page, page.locator('body'), 'ArrowDown', 'Enter');
      const { team } = await json(page);
      await expect(field(page, 'team')).toContainText(['Operations', 'Research', 'Sales'][team]);
      await press(page, field(page, 'manager'), 'Space');
      await type(page, { reports: '2' });
      await press(page, button(page, 'Add'), 'Enter');
      await press(page, field(page, 'kind'), 'ArrowRight');
      await type(page, { number: '123456' });
      await page.keyboard.press('Enter');
      await expectValue(page, 'submitted').toMatchObject({
        startDate: '2024-02-29',
        team,
        reports: 2,
        phones: [{ kind: 'home', number: '123456' }],
      });
    });

    test('completes the purchase order', async ({ page }) => {
      await preview(page, pack, 'purchase-order');
      await type(page, { supplier: 'Acme', ordered: '2024-03-02' });
      await press(page, button(page, 'Next'), 'Enter');
      await press(page, button(page, 'Add'), 'Space');
      await type(page, { article: 'Anvil', qty: '2', price: '1.5' });
      await press(page, button(page, 'Next'), 'Enter');
      await press(page, field(page, 'confirmed'), 'Space');
      await press(page, button(page, 'Submit'), 'Enter');
      await expectValue(page, 'submitted').toMatchObject({ total: 3, confirmed: true });
    });

    test('completes the sign-up form', async ({ page }) => {
      await preview(page, pack, 'mobile-signup');
      await type(page, { account: 'ada', password: 'long enough', repeat: 'long enough' });
      const request = page.waitForRequest('**/submissions');
      await page.keyboard.press('Enter');
      expect((await request).postDataJSON()).toEqual({
        account: 'ada',
        password: 'long enough',
        repeat: 'long enough',
      });
      await page.waitForURL('/');
    });
  });
}
