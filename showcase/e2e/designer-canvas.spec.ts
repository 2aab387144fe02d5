import {
  canvas,
  current,
  design,
  drag,
  expectShape,
  node,
  property,
  row,
  section,
  select,
  selected,
  set,
  text,
} from './designer-support';
import { box, button, clickAt, expect, PACKS, test, violations } from './support';

const number = (key, more = {}) => ({ type: 'number', key, label: key, ...more });
const list = (key, fields, more = {}) => ({
  type: 'array',
  key,
  label: key,
  item: { type: 'group', fields },
  ...more,
});
const input = (page, key) => node(page, key).locator('input').first();

for (const pack of PACKS) {
  test(`the designer's canvas runs the form in ${pack}, and keeps what was typed`, async ({
    page,
  }) => {
    const fields = [
      text('name', { minLength: 3, span: 6 }),
      number('qty', { default: 2, span: 6 }),
      number('total', { label: 'Total for {{ name }}', computed: 'qty * 10 + (extra ?? 0)' }),
      number('extra', { default: 5, visible: 'qty > 2', required: true, hint: 'For many' }),
      list('lines', [text('item'), text('size')], { widget: 'table' }),
    ];
    await design(page, fields, { pack });
    await expect(input(page, 'total')).toHaveValue('20');
    await expect(node(page, 'extra')).toContainText('Hidden now');
    await input(page, 'name').fill('Al');
    await input(page, 'qty').fill('3');
    await expect(selected(page)).toHaveText('qty');
    await expect(node(page, 'name')).toContainText('at least 3');
    await expect(node(page, 'total')).toContainText('Total for Al');
    await expect(input(page, 'total')).toHaveValue('35');
    await expect(input(page, 'extra')).toBeEnabled();
    await canvas(page).locator('td input').first().fill('Tea');
    await page.keyboard.press('Backspace');
    expect((await current(page)).fields).toEqual(fields);

    await select(page, 'lines');
    await property(page, 'Key').fill('rows');
    await select(page, 'qty');
    await property(page, 'Key').fill('count');
    await expect(input(page, 'count')).toHaveValue('3');
    await expect(input(page, 'item')).toHaveValue('Te');
    await select(page, 'size');
    await button(page.getByLabel('Selected field'), 'Move up').click();
    await expect(canvas(page).locator('td input').last()).toHaveValue('Te');
    await input(page, 'count').fill('1');
    await expect(node(page, 'name')).toContainText('at least 3');
    expect(await violations(page)).toEqual([]);
  });
}

test("the designer's canvas lets fields be edited that the form would not offer", async ({
  page,
}) => {
  const steps = [section('One', [text('must', { required: true })]), section('Two', [text('far')])];
  await design(page, [
    text('hidden', { visible: '!empty(must)' }),
    text('off', { disabled: true }),
    { type: 'steps', label: 'W', fields: steps },
    list('rows', [text('cell')]),
  ]);
  await node(page, 'hidden').click();
  await page.keyboard.press('Shift+ArrowLeft');
  await drag(page, node(page, 'off'), button(page, 'Edit part 2: Two'), 0.5, 0.5);
  await expectShape(page).toBe('hidden11 W(One(must) Two(far off)) rows');
  await expect(node(page, 'far')).toBeVisible();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('F2');
  await expect(input(page, 'far')).toBeFocused();
  await page.keyboard.type('lost');
  await page.keyboard.press('Control+z');
  await page.keyboard.type('kept');
  await page.keyboard.press('Alt+ArrowDown');
  await expectShape(page).toBe('hidden11 W(One(must) Two(off far)) rows');
  await expect(input(page, 'far')).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Delete');
  await expect(node(page, 'far')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(input(page, 'far')).toHaveValue('kept');

  await button(page, 'Edit part 1: One').click();
  await drag(page, node(page, 'must'), node(page, 'cell'), 0.5, 0.1);
  await expect(node(page, 'rows').locator('input')).toHaveCount(2);
  await node(page, 'cell').getByText('cell').click();
  await page.keyboard.press('Alt+ArrowLeft');
  await expectShape(page).toBe('hidden11 W(One() Two(off far)) rows cell');
});

test("the designer's canvas runs the rest of a form that has errors, and sends nothing", async ({
  page,
}) => {
  const sent = [];
  page.on('request', (request) => request.url().includes('never') && sent.push(request.url()));
  const fields = [
    text('a', { minLength: 'x', label: 'Hi {{ nobody }}' }),
    text('b', { label: 'Echo {{ a }}' }),
    { type: 'ufo', key: 'craft' },
    { type: 'button', label: 'Wipe', action: 'clear' },
    { type: 'file', key: 'f', label: 'File', upload: { url: '/api/never' } },
  ];
  await design(page, { fields, submit: { url: '/api/never', success: { message: 'Done' } } });
  await box(page, 'Hi [nobody]').fill('you');
  await expect(node(page, 'craft')).toContainText('Unknown type "ufo"');
  await clickAt(canvas(page).getByText('Wipe'));
  await expect(selected(page)).toHaveText('Wipe');
  await expect(node(page, 'b')).toContainText('Echo you');
  const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') };
  await node(page, 'f').locator('[type=file]').setInputFiles(file);
  await select(page, 'File');
  await button(page.getByLabel('Selected field'), 'Move up').click();
  await expect(node(page, 'f')).toContainText('a.txt');
  await button(page, 'Submit').click();
  await expect(canvas(page).getByText('Done')).toBeVisible();
  expect(sent).toEqual([]);
});

for (const size of [100, 500]) {
  test(`the designer draws few of ${size} fields, and none anew for a typed label`, async ({
    page,
  }) => {
    const fields = Array.from({ length: size }, (_, at) =>
      text(`f${at}`, at ? { visible: `f${at - 1}` } : {}),
    );
    await design(page, [section('All', fields)], { pack: 'material' });
    await select(page, 'f70');
    await expect(node(page, 'f70')).toBeInViewport();
    expect(await canvas(page).locator('input').count()).toBeLessThan(60);
    const bystander = await input(page, 'f69').elementHandle();
    await set(page, { Label: 'Typed' });
    await expect(node(page, 'f70')).toContainText('Typed');
    await select(page, 'f69');
    expect(await bystander.evaluate((it) => it.isConnected)).toBe(true);

    const { y } = await node(page, 'f69').boundingBox();
    await set(page, { Key: 'renamed' });
    await expect
      .poll(async () => (await node(page, 'renamed').boundingBox())?.y)
      .toBeCloseTo(y, -1);
    expect((await current(page)).fields[0].fields[70].visible).toBe('renamed');
    await button(page, 'Duplicate').click();
    await expect(node(page, 'renamed2')).toBeInViewport();
    await row(page, `f${size - 1}`).click();
    await expect(node(page, `f${size - 1}`)).toBeInViewport();
  });
}

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  /** Puts a finger down, waits for `held`, and slides to a point of the target. */
  async function slide(page, source, held, target, x, y) {
    const device = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      device.send('Input.dispatchTouchEvent', { type, touchPoints });
    await expect(source).toBeVisible();
    await source.scrollIntoViewIfNeeded();
    const start = await source.boundingBox();
    const from = { x: start.x + start.width / 2, y: start.y + start.height / 2 };
    await touch('touchStart', from);
    if (held) await expect(page.locator('.fwd-dragging')).toBeVisible();
    await expect(target).toBeVisible();
    const to = await target.boundingBox();
    for (const part of [0.25, 0.5, 0.75, 1]) {
      await touch('touchMove', {
        x: from.x + (to.x + to.width * x - from.x) * part,
        y: from.y + (to.y + to.height * y - from.y) * part,
      });
    }
    // Lifted in motion, the finger flings, and Chrome takes the next tap as stopping that.
    await page.waitForTimeout(200);
    await touch('touchEnd');
  }

  test('the designer drags what a finger rests on, and scrolls under one that moves', async ({
    page,
  }) => {
    await design(page, [text('a'), text('b', { span: { xs: 12 } }), section('S', [])]);
    const keys = () =>
      expect.poll(async () => JSON.stringify((await current(page)).fields, ['key', 'fields']));
    await slide(page, node(page, 'a'), true, page.getByText('Drag fields here'), 0.5, 0.5);
    await keys().toBe('[{"key":"b"},{"fields":[{"key":"a"}]}]');
    await slide(page, page.getByTitle('Drag to move'), false, node(page, 'b'), 0.5, 0.1);
    await keys().toBe('[{"key":"a"},{"key":"b"},{"fields":[]}]');
    await node(page, 'b').getByText('b').tap();
    await expect(page.locator('[data-row][aria-selected=true]')).toHaveText('b');
    await slide(page, page.locator('.fwd-grip'), false, node(page, 'a'), 0.5, 0.5);
    await expect.poll(async () => (await current(page)).fields[1].span).toEqual({ xs: 6 });

    await button(page, 'Fields').tap();
    await slide(page, page.getByTestId('palette-email'), true, node(page, 'a'), 0.5, 0.1);
    await keys().toBe('[{"key":"email"},{"key":"a"},{"key":"b"},{"fields":[]}]');
    await button(page, 'Fields').tap();
    await slide(page, row(page, 'a'), true, row(page, 'Email'), 0.5, 0.1);
    await keys().toBe('[{"key":"a"},{"key":"email"},{"key":"b"},{"fields":[]}]');
    await slide(page, node(page, 'b'), false, node(page, 'a'), 0.5, 0.1);
    await expect.poll(() => canvas(page).evaluate((it) => it.scrollTop)).toBeGreaterThan(0);
    await keys().toBe('[{"key":"a"},{"key":"email"},{"key":"b"},{"fields":[]}]');
  });
});
