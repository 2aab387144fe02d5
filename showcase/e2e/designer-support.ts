import { randomUUID } from 'node:crypto';
import { expect } from './support';

export const text = (key, more = {}) => ({ type: 'text', key, label: key, ...more });

export const current = async (page) =>
  JSON.parse(await page.getByTestId('definition').textContent());
export const expectFields = (page) => expect.poll(async () => (await current(page)).fields);

export const section = (label, fields, more = {}) => ({ type: 'section', label, fields, ...more });
const shape = (fields) =>
  fields
    .map((it) => (it.fields ? `${it.label}(${shape(it.fields)})` : it.key + (it.span ?? '')))
    .join(' ');
export const expectShape = (page) => expect.poll(async () => shape((await current(page)).fields));

/** Opens a definition as if the server had it, which need not accept it. Without one, a new form. */
export async function design(page, definition?, query = {}) {
  if (definition) {
    const json = Array.isArray(definition) ? { fields: definition } : definition;
    await page.route('**/api/forms/given', (route) =>
      route.fulfill({ json, headers: { etag: '"1"' } }),
    );
    await page.route('**/api/forms/given/versions', (route) => route.fulfill({ json: [] }));
  }
  await page.goto(
    `/designer?${new URLSearchParams({ ...(definition && { form: 'given' }), ...query })}`,
  );
  if (definition || query['form']) await page.getByRole('link', { name: 'Fill in' }).waitFor();
  await page.locator('fwd-properties input').first().waitFor({ state: 'attached' });
}

/** Puts a form on the server, under a name of its own. */
export async function store(page, definition) {
  const id = `designed-${randomUUID()}`;
  await expect(await page.request.put(`/api/forms/${id}`, { data: definition })).toBeOK();
  return id;
}

export const panel = (page) => page.getByRole('region', { name: 'Properties' });
export const row = (page, name) => page.getByRole('treeitem', { name, exact: true });
export const tab = (page, name) => panel(page).getByRole('tab', { name }).click();
export const property = (page, name) =>
  panel(page).getByLabel(name, { exact: true }).and(page.locator('input, textarea, select'));
export const canvas = (page) => page.getByRole('application');
export const selected = (page) => page.getByRole('treeitem', { selected: true });
export const formula = (page) => panel(page).locator('.cm-content').first();

/** The frame around a field on the canvas. */
export const node = (page, key) => page.locator(`fw-outlet[data-key="${key}"] > [data-node]`);

export async function select(page, name) {
  await row(page, name).click();
  await tab(page, 'General');
  await expect(property(page, 'Label')).toHaveValue(name);
}

/** Sets properties by their labels, in the plain pack. */
export async function set(page, values) {
  for (const [name, value] of Object.entries(values)) {
    const control = property(page, name);
    if (value === true) await control.check();
    else if (await control.evaluate((it) => it.localName === 'select'))
      await control.selectOption({ label: value });
    else await control.fill(value);
  }
}

/** Adds a field as a user of the mouse does, who can then type its label at once. */
export async function add(page, type, label) {
  await page.getByTestId(`palette-${type}`).click();
  await expect(property(page, 'Label')).toBeFocused();
  await page.keyboard.insertText(label);
  await expect(selected(page)).toContainText(label.split('{')[0]);
}

/** Drags to a point of the target, given in fractions of its size. */
export async function drag(page, source, target, x, y) {
  await source.hover();
  const [from, to] = [await source.boundingBox(), await target.boundingBox()];
  await page.mouse.down();
  await page.mouse.move(from.x + from.width / 2 + 8, from.y + from.height / 2, { steps: 2 });
  await page.mouse.move(to.x + to.width * x, to.y + to.height * y, { steps: 4 });
  await page.mouse.up();
}
