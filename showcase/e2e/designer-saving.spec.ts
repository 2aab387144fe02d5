import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import {
  add,
  current,
  design,
  expectFields,
  panel,
  property,
  row,
  set,
  store,
  tab,
  text,
} from './designer-support';
import { box, button, choose, drawn, expect, field, test } from './support';

const onboarding = JSON.parse(readFileSync('showcase/public/forms/onboarding.json', 'utf8'));
const stored = async (page, path) => (await page.request.get(`/api/forms/${path}`)).json();
const saved = (page, version) =>
  expect(page.getByText(`Saved as version ${version}.`)).toBeVisible();

async function buildOnboarding(page) {
  const half = { Required: true, Width: 'Half' };
  const on = async (name, values) => (await tab(page, name), set(page, values));
  await set(page, { Title: 'New employee' });
  await on('More', { 'Form ID': 'onboarding' });

  await add(page, 'section', 'Person');
  await add(page, 'text', 'First name');
  await set(page, half);
  await on('Checks', { 'Min. length': '2' });
  await on('More', { Autofill: 'given-name' });
  await add(page, 'text', 'Last name');
  await set(page, half);
  await on('More', { Autofill: 'family-name' });
  await add(page, 'email', 'Work email');
  await set(page, { ...half, Key: 'email' });
  await add(page, 'date', 'First day');
  await set(page, { ...half, Key: 'startDate' });
  await on('Checks', { Earliest: '01/01/2020' });

  await row(page, 'New employee').click();
  await add(page, 'select', 'Team');
  await set(page, { Required: true });
  for (const [at, label] of ['Operations', 'Research', 'Sales'].entries()) {
    await set(page, {
      [`Label of option ${at + 1}`]: label,
      [`Value of option ${at + 1}`]: `${at}`,
    });
  }
  await add(page, 'checkbox', 'Manages people');
  await set(page, { Key: 'manager' });
  await add(page, 'integer', 'People reporting to {{ firstName }}');
  await set(page, { Required: true, Key: 'reports' });
  await on('Rules', { Show: 'Only when…', Field: 'Manages people' });
  await on('Checks', { Minimum: '1' });

  await add(page, 'array', 'Phone numbers');
  await set(page, { Key: 'phones' });
  await on('Checks', { 'Max. items': '3' });
  await add(page, 'radio', 'Kind');
  await set(page, { 'Label of option 1': 'mobile', 'Label of option 2': 'home', Width: 'A third' });
  await button(page, 'Remove option 3').click();
  await on('More', { 'Default answer': 'mobile' });
  await add(page, 'tel', 'Number');
  await set(page, { Required: true, Width: 'Two thirds' });
  await on('Checks', { Pattern: '\\+?[0-9 ]{6,20}' });

  await row(page, 'New employee').click();
  await add(page, 'textarea', 'Notes');
  await on('Checks', { 'Max. length': '500' });
}

test('the designer builds a form without JSON, which is saved and filled in under another pack', async ({
  page,
}) => {
  test.slow();
  const id = `designed-${randomUUID()}`;
  await design(page);
  await buildOnboarding(page);
  await expect.poll(() => current(page)).toEqual(onboarding);

  await add(page, 'signature', 'Signed');
  await set(page, { Required: true, 'Height in pixels': '120' });
  await page.getByLabel('Save as').fill(id);
  await button(page, 'Save').click();
  await saved(page, 1);
  const signed = { type: 'signature', key: 'signed', label: 'Signed', required: true, height: 120 };
  expect(await stored(page, id)).toEqual({ ...onboarding, fields: [...onboarding.fields, signed] });

  await page.goto(`/stored/${id}?pack=material`);
  await drawn(page);
  const typed = {
    firstName: 'Ada',
    lastName: 'Lovelace',
    email: 'ada@example.com',
    startDate: '2031-02-03',
  };
  for (const [key, value] of Object.entries(typed))
    await field(page, key).getByRole('textbox').fill(value);
  await choose(page, 'team', 'Operations');
  await box(page, 'Manages people').check();
  await page.getByLabel('People reporting to Ada').fill('4');
  await button(page, 'Add').click();
  await field(page, 'number').getByRole('textbox').fill('+44 20 7946 0000');
  await field(page, 'signed').getByRole('textbox').fill('Ada Lovelace');
  await button(page, 'Submit').click();
  await expect(page.getByText('Your answers have been stored.')).toBeVisible();
  expect((await stored(page, `${id}/submissions`)).items[0].value).toEqual({
    ...typed,
    team: 0,
    manager: true,
    reports: 4,
    phones: [{ kind: 'mobile', number: '+44 20 7946 0000' }],
    notes: null,
    signed: { name: 'Ada Lovelace' },
  });
});

test('the designer saves a form that was only looked at exactly as it was', async ({ page }) => {
  const odd = {
    vendor: { b: 1, a: [null] },
    fields: [
      { zeta: 1, type: 'ufo', key: 'craft', beam: { on: true }, visible: 'a' },
      text('a', {
        colour: 'red',
        required: false,
        hint: null,
        span: { md: 4 },
        validators: ['email'],
      }),
      {
        type: 'select',
        key: 's',
        label: { de: 'Wahl' },
        options: [{ value: { id: 1 }, x: 1 }, null, '1'],
        default: 7,
      },
      { type: 'date', key: 'd', min: 'soon', disabled: 'a=="x"' },
    ],
  };
  await design(page, odd);
  for (const item of await page.getByRole('treeitem').all()) {
    await item.click();
    for (const one of await panel(page).getByRole('tab').all()) await one.click();
  }
  for (const view of ['JSON', 'Preview', 'Design']) await button(page, view).click();
  await expect(button(page, 'Undo')).toBeDisabled();
  const sent = page.waitForRequest((request) => request.method() === 'PUT');
  await button(page, 'Save').click();
  expect((await sent).postData()).toBe(JSON.stringify(odd));

  await row(page, 'a').click();
  await tab(page, 'General');
  await set(page, { Placeholder: 'New' });
  await expectFields(page).toEqual(odd.fields.with(1, { ...odd.fields[1], placeholder: 'New' }));
});

test('the designer keeps the work when a save conflicts, and opens earlier versions', async ({
  page,
}) => {
  const id = await store(page, { title: 'First', fields: [text('a')] });
  await design(page, undefined, { form: id });
  await set(page, { Title: 'Mine' });
  const theirs = { data: { title: 'Theirs', fields: [] }, headers: { 'if-match': '"1"' } };
  await page.request.put(`/api/forms/${id}`, theirs);
  await button(page, 'Save').click();
  await expect(page.getByRole('alert').first()).toContainText('Someone else has saved version 2');
  expect([(await current(page)).title, (await stored(page, id)).title]).toEqual(['Mine', 'Theirs']);

  await page.getByLabel('Pack').selectOption('ant');
  await expect(page.locator('fwd-canvas .ant-input')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(property(page, 'Title')).toHaveValue('First');
  await button(page, 'Redo').click();
  await button(page, 'Save mine as the newest').click();
  await saved(page, 3);
  expect((await stored(page, id)).title).toBe('Mine');

  await property(page, 'Title').fill('Unsaved');
  await page.getByLabel('Version').selectOption('2');
  await button(page, 'Keep editing').click();
  expect((await current(page)).title).toBe('Unsaved');
  await page.getByLabel('Version').selectOption('2');
  await button(page, 'Discard them and open').click();
  await expect(property(page, 'Title')).toHaveValue('Theirs');
  await button(page, 'Save').click();
  await saved(page, 4);
});

test('the designer does not overwrite a namesake, and says why a form is refused', async ({
  page,
}) => {
  const id = await store(page, { title: 'Old', fields: [] });
  await design(page);
  await add(page, 'lookup', 'Room');
  await page.getByLabel('Save as').fill(id);
  await button(page, 'Save').click();
  await expect(page.getByText(/Not saved.*"entity" is missing/)).toBeVisible();
  await property(page, 'Entity').selectOption({ index: 1 });
  await button(page, 'Save').click();
  await button(page, 'Save mine as a copy').click();
  await saved(page, 1);
  expect((await stored(page, id)).title).toBe('Old');
  expect((await stored(page, `${id}-copy`)).fields[0].key).toBe('room');
});

test('the designer asks for the admin token when the server wants one', async ({ page }) => {
  await page.route('**/api/forms/form', (route) =>
    route.request().headers()['authorization'] === 'Bearer letmein'
      ? route.fulfill({ status: 201, json: { id: 'form', version: 1 } })
      : route.fulfill({ status: 401, json: { errors: [{ message: 'Send the token.' }] } }),
  );
  await design(page);
  await button(page, 'Save').click();
  await page.getByLabel('Admin token').fill('letmein');
  await button(page, 'Save').click();
  await saved(page, 1);
});
