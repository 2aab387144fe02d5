import { readFileSync } from 'node:fs';
import {
  current,
  design,
  expectFields,
  node,
  property,
  row,
  select,
  tab,
  text,
} from './designer-support';
import { box, button, drawn, expect, PACKS, test, violations } from './support';

const example = (name) => JSON.parse(readFileSync(`showcase/public/forms/${name}.json`, 'utf8'));

test("the designer's JSON view stays in step, marks problems and survives broken text", async ({
  page,
}) => {
  await design(page, [text('a')]);
  await button(page, 'JSON').click();
  const editor = page.getByRole('textbox', { name: 'Definition as JSON' });
  const faulty = [text('b', { visible: 'nope' })];
  await editor.fill(JSON.stringify({ fields: faulty }));
  await expect(node(page, 'b')).toBeVisible();
  await expect(page.locator('.cm-lintRange-error')).toHaveText('"nope"');

  await editor.fill('{"fields": [oops');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('oops');
  await expect(page.getByText('The form shows the last JSON that worked.')).toBeVisible();
  await expectFields(page).toEqual(faulty);
  await node(page, 'b').click();
  await button(page, 'Duplicate').click();
  await expect(editor).toContainText('"key": "b2"');
  await button(page, 'Undo').click();
  await expect(editor).toHaveText('{"fields": [oops');

  await button(page, 'Preview').click();
  await expect(box(page, 'a')).toBeVisible();
  await button(page, 'Discard the broken JSON').click();
  await button(page, 'JSON').click();
  await expect(editor).toContainText('"visible": "nope"');
});

test("the designer's preview runs the form on test data at two widths, and sends nothing", async ({
  page,
}) => {
  await design(page, { ...example('onboarding'), submit: { url: '/api/never' } });
  const sent = [];
  page.on('request', (request) => request.url().includes('never') && sent.push(request.url()));
  await button(page, 'Preview').click();
  await page.getByLabel('Test data as JSON').fill('{"firstName": "Ada", "manager": true}');
  await expect(page.getByLabel('People reporting to Ada')).toBeVisible();
  const gap = async () =>
    (await box(page, 'Last name').boundingBox()).y -
    (await box(page, 'First name').boundingBox()).y;
  expect(await gap()).toBe(0);
  await button(page, 'Phone').click();
  await expect.poll(gap).toBeGreaterThan(40);
  await button(page, 'Fill with samples').click();
  await expect(box(page, 'First name')).toHaveValue('Ada');
  await button(page, 'Submit').click();
  await expect(page.getByText('These answers are valid.')).toBeVisible();
  expect(sent).toEqual([]);
});

test('the designer imports other formats, and exports the definition', async ({ page }) => {
  await design(page, [text('old')]);
  const dialog = page.getByRole('dialog');
  await button(page, 'Import').click();
  await dialog.getByRole('textbox').fill('{"what": 1}');
  await button(dialog, 'Import').click();
  await expect(dialog.getByRole('alert')).toContainText('no known format');
  const Person = { type: 'object', properties: { age: { type: 'integer', title: 'Age' } } };
  const schemas = { Pet: { type: 'object' }, 'A  person': Person };
  const schema = { openapi: '3.1.0', components: { schemas } };
  const file = {
    name: 'schema.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(schema)),
  };
  await dialog.getByLabel('Choose a file').setInputFiles(file);
  await expect(dialog.getByRole('textbox')).toHaveValue(/integer/);
  await button(dialog, 'Import').click();
  await dialog.getByLabel('It holds several forms').selectOption({ index: 1 });
  await button(dialog, 'Import').click();
  await expect(node(page, 'age')).toContainText('Age');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export').click(),
  ]);
  const exported = readFileSync(await download.path(), 'utf8');
  expect(JSON.parse(exported)).toEqual(await current(page));
  await button(page, 'Undo').click();
  await expectFields(page).toEqual([text('old')]);
  await button(page, 'Import').click();
  await dialog.getByRole('textbox').fill(exported);
  await button(dialog, 'Import').click();
  await expect.poll(() => current(page)).toEqual(JSON.parse(exported));
});

for (const [at, pack] of PACKS.entries()) {
  const scheme = at % 2 ? 'dark' : 'light';
  test(`the designer has no WCAG 2.2 AA violation in ${pack}, ${scheme}`, async ({ page }) => {
    const { fields, ...form } = example('onboarding');
    const more = [
      { type: 'tabs', fields: [{ type: 'section', label: 'Tab', fields: [] }] },
      text('x', { computed: 'no' }),
    ];
    await design(page, { ...form, fields: [...fields, ...more] }, { pack, scheme });
    const clean = async () => {
      await expect(page.locator('[data-loading]')).toHaveCount(0);
      expect(await violations(page)).toEqual([]);
    };
    await row(page, 'Team').click();
    await expect(property(page, 'Label of option 1')).toBeVisible();
    await clean();
    await row(page, 'People reporting to [firstName]').click();
    await tab(page, 'Rules');
    await clean();
    if (at > 1) return;
    await tab(page, 'Checks');
    await button(page, 'Add a check').click();
    await clean();
    for (const name of ['JSON', 'Preview', 'Import']) {
      await button(page, name).click();
      await clean();
    }
  });
}

test('the designer fits a phone, one pane at a time', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await design(page);
  await button(page, 'Fields').click();
  await page.getByTestId('palette-date').click();
  await property(page, 'Label').fill('Born');
  await button(page, 'Form').click();
  await expect(node(page, 'born')).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await violations(page)).toEqual([]);
});

for (const size of [60, 300]) {
  test(`the designer keeps its place among ${size} fields when the screen is turned`, async ({
    page,
  }) => {
    const [wide, narrow] = [page.viewportSize(), { width: 360, height: 740 }];
    const fields = Array.from({ length: size }, (_, at) => text(`f${at}`, { span: 3 }));
    await design(page, fields);
    await select(page, 'f50');
    await expect(node(page, 'f50')).toBeInViewport();
    await page.setViewportSize(narrow);
    await expect(button(page, 'Properties')).toBeVisible();
    await expect(node(page, 'f50')).toBeInViewport();

    await button(page, 'Properties').click();
    await page.setViewportSize(wide);
    await expect(button(page, 'Properties')).toBeHidden();
    await expect(node(page, 'f50')).toBeInViewport();

    // A user who has scrolled away from the selected field is not taken back to it.
    await node(page, 'f0').scrollIntoViewIfNeeded();
    await expect(node(page, 'f50')).not.toBeInViewport();
    await page.setViewportSize(narrow);
    await button(page, 'Form').click();
    await expect(node(page, 'f0')).toBeInViewport();
  });
}

test('a page without the designer loads none of it', async ({ page }) => {
  const scripts = [];
  page.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.text()),
  );
  const found = async () => {
    const code = (await Promise.all(scripts)).join();
    return ['fwd-', 'cm-editor', 'Ink colour'].filter((mark) => code.includes(mark));
  };
  await page.goto('/plugins');
  await drawn(page);
  expect(await found()).toEqual([]);
  await design(page);
  await expect.poll(found).toHaveLength(3);
});
