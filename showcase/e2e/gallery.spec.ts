import { box, drawn, expect, expectValue, json, PACKS, preview, test } from './support';

test('the gallery keeps the input across packs and across edits of the JSON', async ({ page }) => {
  await page.goto('/');
  await box(page, 'First name').fill('Ada');
  await expect(page.getByTestId('errors')).toContainText('lastName This field is required');
  for (const pack of [...PACKS].reverse()) {
    await page.getByRole('combobox', { name: 'Pack' }).selectOption(pack);
    await expect(
      page.locator(`.fw-pack-${pack}`).getByLabel('First name', { exact: true }),
    ).toHaveValue('Ada');
  }
  await box(page, 'Definition').fill('[{"type": "text",');
  await expect(page.getByRole('alert').first()).toContainText('not JSON');
  await box(page, 'Definition').fill('[{"type": "text", "key": "firstName", "label": "Given"}]');
  await expectValue(page).toEqual({ firstName: 'Ada' });
});

test('every example and every type has a page that draws', async ({ page }) => {
  await page.goto('/');
  const picker = page.getByRole('combobox', { name: 'Example' });
  await drawn(page);
  const names = await picker
    .locator('option')
    .evaluateAll((all) => all.map((option) => option.value));
  const { default: schema } = await import('../../packages/core/schema.json', {
    with: { type: 'json' },
  });
  expect(names).toEqual(
    expect.arrayContaining(schema.definitions.field.properties.type.anyOf[0].enum),
  );
  for (const name of names.reverse()) {
    const before = await box(page, 'Definition').inputValue();
    await picker.selectOption(name);
    await expect(box(page, 'Definition')).not.toHaveValue(before);
    await expect(page.locator('fw-fields').first()).toBeAttached();
    await expect(page.locator('[data-loading], .fw-notice')).toHaveCount(0);
  }
});

test('the side-by-side view has one frame for each pack', async ({ page }) => {
  await page.goto('/compare');
  // Four apps start at once, so they get four times as long.
  for (const [index, pack] of PACKS.entries()) {
    await expect(
      page.frameLocator('iframe').nth(index).locator(`.fw-pack-${pack} input`).first(),
    ).toBeAttached({ timeout: 40_000 });
  }
});

test('the preview imports a foreign form', async ({ page }) => {
  await preview(page, 'material', 'imported/ng-dynamic-forms');
  await page.getByText('Arrives by car').click();
  await box(page, 'Number plate').fill('BN-1');
  await expectValue(page).toMatchObject({ 'by-car': true, plate: 'BN-1', rooms: [{ bed: null }] });
  await expect(page.getByTestId('notes')).toContainText('"format" has no counterpart');
});

test('the preview shows any form as text', async ({ page }) => {
  await preview(page, 'native', 'all-widgets', { view: '' });
  await expect(page.locator('fw-form')).toContainText('Motto');
  await expect(page.locator('fw-form :is(input, button, .fw-notice)')).toHaveCount(0);
  expect((await json(page)).source).toBe('gallery');
});

test('the preview says what is wrong with its address', async ({ page }) => {
  for (const [query, message] of [
    ['', 'Say which form'],
    ['src=//example.invalid/a.json', 'another origin'],
    ['src=/none.json', 'status 404'],
    ['src=/forms/delivery.json&pack=x', 'no pack "x"'],
  ]) {
    await page.goto(`/preview?${query}`);
    await expect(page.getByRole('alert')).toContainText(message);
  }
});

test('the server checks a submission against the definition', async ({ request }) => {
  const post = (data) => request.post('/api/forms/delivery/submissions', { data });
  expect(await (await post({ country: 'JP', city: 'Kobe', fee: 0 })).json()).toMatchObject({
    value: { fee: 20 },
  });
  expect(await (await post({ country: 'XX', city: 'a' })).json()).toMatchObject({
    errors: [{ path: ['country'], type: 'option' }],
  });
});
