import {
  add,
  current,
  design,
  drag,
  expectFields,
  expectShape,
  formula,
  node,
  panel,
  property,
  row,
  section,
  select,
  set,
  tab,
  text,
} from './designer-support';
import { button, expect, PACKS, tabTo, test } from './support';

test('the designer adds, moves, nests and resizes by dragging', async ({ page }) => {
  await design(page, [text('a'), text('b'), section('S', [])]);
  await drag(page, page.getByTestId('palette-email'), node(page, 'a'), 0.5, 0.2);
  await expectShape(page).toBe('email a b S()');
  await drag(page, node(page, 'a'), page.getByText('Drag fields here'), 0.5, 0.5);
  await expectShape(page).toBe('email b S(a)');
  await drag(page, page.locator('.fwd-grip'), node(page, 'a'), 0.5, 0.5);
  await expectShape(page).toBe('email b S(a6)');
  await drag(page, node(page, 'b'), node(page, 'a'), 0.9, 0.3);
  await expectShape(page).toBe('email S(a6 b)');
  await drag(page, row(page, 'Email'), row(page, 'S'), 0.5, 0.5);
  await expectShape(page).toBe('S(a6 b email)');
  await drag(page, row(page, 'S'), row(page, 'b'), 0.5, 0.1);
  await drag(page, row(page, 'b'), row(page, 'S'), 0.5, 0.1);
  await expectShape(page).toBe('b S(a6 email)');
  await drag(page, page.getByTestId('palette-tel'), node(page, 'a'), 0.9, 0.3);
  await expectShape(page).toBe('b S(a6 phone6 email)');
  for (let steps = 0; steps < 7; steps++) await button(page, 'Undo').click();
  await expectShape(page).toBe('a b S()');
});

test('the designer works by keyboard alone, with undo and redo', async ({ page }) => {
  await design(page, [section('S', [])]);
  const press = async (keys, expected) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    if (expected) await expectShape(page).toBe(expected);
  };
  await tabTo(page, page.getByTestId('palette-text'));
  await press('Enter', 'S() shortText');
  await press('Escape Enter');
  await expect(property(page, 'Label')).toBeFocused();
  await page.keyboard.type('Pet name');
  await press('Escape Alt+ArrowUp', 'petName S()');
  await press('Alt+ArrowRight', 'S(petName)');
  await press('Shift+ArrowLeft Shift+ArrowLeft', 'S(petName10)');
  await press('Control+d', 'S(petName10 petName210)');
  await press('Alt+ArrowLeft', 'S(petName10) petName210');
  await press('ArrowUp Delete', 'S() petName210');
  await press('/');
  await page.keyboard.type('date');
  await press('Enter', 'S(date) petName210');
  await expect(property(page, 'Label')).toBeFocused();
  await press(Array(8).fill('Control+z').join(' '), 'S() petName');
  await press('Control+z', 'S() shortText');
  await press('Control+Shift+z Control+y', 'petName S()');
});

test('the designer builds rules from rows, or as formulas with completion and errors', async ({
  page,
}) => {
  const size = {
    type: 'radio',
    key: 'size',
    label: 'Size',
    options: [{ value: 0, label: 'Small' }],
  };
  await design(page, [
    size,
    { type: 'number', key: 'price', label: 'Price' },
    text('c', { visible: false }),
  ]);
  const expectRule = () => expect.poll(async () => (await current(page)).fields[2].visible);
  await expect(node(page, 'c')).toContainText('Hidden');
  await node(page, 'c').click();
  await tab(page, 'Rules');
  await set(page, { Show: 'Only when…', Field: 'Size', Value: 'Small' });
  await button(page, 'Add condition').click();
  await property(page, 'Field').last().selectOption({ label: 'Price' });
  await property(page, 'Operator').last().selectOption({ label: 'is at least' });
  await property(page, 'Value').last().pressSequentially('-1.05');
  await set(page, { 'Conditions that have to hold': 'Any of these holds' });
  await expectRule().toBe('size == 0 || price >= -1.05');

  await button(page, 'Type a formula').click();
  await formula(page).fill('');
  await page.keyboard.type('pri');
  await expect(panel(page).getByText('No field here or further out is called "pri"')).toBeVisible();
  await expect(page.getByRole('option', { name: /^price/ })).toBeVisible();
  await page.keyboard.press('Enter');
  await page.keyboard.type(' < 9');
  await expectRule().toBe('price < 9');
  await expect(panel(page).getByText('No field here')).toBeHidden();
  await button(page, 'Choose from lists').click();
  await expect(property(page, 'Value')).toHaveValue('9');
  await page.keyboard.press('Control+z');
  await expectRule().toBe('size == 0 || price >= -1.05');
  await expect(property(page, 'Field')).toHaveCount(2);
});

test('the designer edits checks, messages, options and their translations', async ({ page }) => {
  await design(page, [
    { type: 'select', key: 's', label: 'Colour', options: ['red'], required: true },
  ]);
  await select(page, 'Colour');
  await set(page, { 'Label of option 1': 'Red' });
  await page.keyboard.press('Enter');
  await expect(property(page, 'Label of option 2')).toBeFocused();
  await page.keyboard.type('Blue');
  await button(page, 'Move up option 2').click();
  await tab(page, 'Checks');
  await set(page, { 'Message for "Required"': 'Pick one' });
  await button(page, 'Add a check').click();
  await set(page, {
    Field: 'This field',
    Operator: 'is not',
    Value: 'Red',
    'Error message': 'Sold out',
  });

  await page.getByLabel('Texts in').selectOption('de');
  await set(page, { 'Error message': 'Ausverkauft' });
  await tab(page, 'General');
  await expect(panel(page).getByText('Translation of: Colour')).toBeVisible();
  await set(page, { Label: 'Farbe', 'Label of option 1': 'Blau' });
  await expect(node(page, 's')).toContainText('Farbe');
  await expectFields(page).toEqual([
    {
      type: 'select',
      key: 's',
      label: { en: 'Colour', de: 'Farbe' },
      options: [
        { value: 'Blue', label: { en: 'Blue', de: 'Blau' } },
        { value: 'red', label: 'Red' },
      ],
      required: true,
      messages: { required: 'Pick one' },
      validators: [
        {
          type: 'expression',
          value: "$value != 'red'",
          message: { en: 'Sold out', de: 'Ausverkauft' },
        },
      ],
    },
  ]);
});

test('the designer follows a renamed key, and warns before a field that is read goes', async ({
  page,
}) => {
  const reader = (key) => text('ab', { visible: `!empty(${key})`, hint: `Hi {{ ${key} }}` });
  await design(page, [text('x'), reader('x')]);
  await select(page, 'x');
  await property(page, 'Key').clear();
  await page.keyboard.type('ab');
  await expect(panel(page).getByText('Another field has this key')).toBeVisible();
  await expectFields(page).toEqual([text('x'), reader('x')]);
  await page.keyboard.type('c');
  await expectFields(page).toEqual([text('abc', { label: 'x' }), reader('abc')]);

  await button(page, 'Delete').click();
  await expect(page.getByRole('dialog')).toContainText('ab, for when it is shown');
  await button(page, 'Keep it').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expectFields(page).toHaveLength(2);
  await page.keyboard.press('Delete');
  await button(page, 'Delete anyway').click();
  await expectFields(page).toEqual([reader('abc')]);
  await expect(page.getByText('2 problems')).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(page.getByText('2 problems')).toBeHidden();
});

test('the designer reaches into tabs, alternatives and shared blocks', async ({ page }) => {
  await design(page);
  await page.getByTestId('palette-tabs').click();
  await page.locator('fwd-canvas').getByRole('tab', { name: 'Tab 2' }).click();
  await add(page, 'text', 'Second');
  await button(page, 'Add tab').click();
  await expect(node(page, 'second')).toHaveCount(0);
  await row(page, 'Second').click();
  await expect(node(page, 'second')).toBeVisible();
  await tab(page, 'More');
  await set(page, { Type: 'Dropdown' });
  await expect(node(page, 'second').locator('select')).toBeAttached();
  await expectShape(page).toBe('undefined(Tab 1() Tab 2(second) Tab 3())');

  await row(page, 'Untitled form').click();
  await add(page, 'variant', 'Payment');
  await row(page, 'Alternative 2').click();
  await add(page, 'ref', 'Address');
  await row(page, 'block').click();
  await add(page, 'text', 'City');
  await button(page, 'Preview').click();
  await page.locator('fwd-preview').getByLabel('Alternative 2').check();
  await page.getByLabel('City').fill('Oslo');
  const data = async () => JSON.parse(await page.getByLabel('Test data as JSON').inputValue());
  await expect
    .poll(data)
    .toEqual({ second: null, payment: { kind: 'case2', address: { city: 'Oslo' } } });
});

for (const pack of PACKS) {
  test(`the designer adds to the tab or step that was clicked in ${pack}`, async ({ page }) => {
    const panels = (type) => ({
      type,
      label: type,
      fields: [section(`${type} 1`, []), section(`${type} 2`, [])],
    });
    await design(page, [panels('tabs'), panels('steps')], { pack });
    for (const name of ['steps', 'tabs']) {
      await page.locator('fwd-canvas').getByText(`${name} 2`).first().click();
      await expect(row(page, `${name} 2`)).toHaveAttribute('aria-selected', 'true');
      await add(page, 'text', name);
      await expect(node(page, name)).toBeVisible();
    }
    await expectShape(page).toBe('tabs(tabs 1() tabs 2(tabs)) steps(steps 1() steps 2(steps))');
  });
}
