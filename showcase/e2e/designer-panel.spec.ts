import { readFileSync } from 'node:fs';
import {
  current,
  design,
  expectFields,
  panel,
  property,
  row,
  select,
  set,
  tab,
  text,
} from './designer-support';
import { button, expect, test, violations } from './support';

test("the designer edits modes, actions, classes and the form's settings", async ({ page }) => {
  await design(page, [text('a')]);
  await tab(page, 'More');
  await set(page, { Method: 'PUT', 'Typed answers count': 'On leaving the field' });
  await select(page, 'a');
  await tab(page, 'Rules');
  await button(page, 'Change it in a mode').click();
  await set(page, { 'Name of the mode': 'audit', 'Read-only': 'Yes', Shown: 'No' });
  expect(await violations(page)).toEqual([]);
  await tab(page, 'More');
  await panel(page).getByText('Advanced').click();
  await set(page, {
    'CSS classes': 'wide',
    'Action on a change': 'submit',
    'A field that gets hidden': 'Remembers its answer',
  });
  await page.keyboard.press('Tab');
  const more = {
    modes: { audit: { readonly: true, visible: false } },
    classes: { host: 'wide' },
    on: { change: 'submit' },
    resetOnHide: false,
  };
  await expect
    .poll(() => current(page))
    .toEqual({ submit: { method: 'PUT' }, updateOn: 'blur', fields: [text('a', more)] });
  await expect(page.locator('fwd-canvas .wide')).toBeVisible();
});

test('the designer follows a discriminator and an option, and says what it could not', async ({
  page,
}) => {
  const form = (tag, key, size) => {
    const one = (label) => ({ type: 'group', fields: [text(key, { label })] });
    const cases = { card: one('Card'), bank: one('Bank') };
    return [
      { type: 'variant', key: 'pay', label: 'Pay', discriminator: tag, cases },
      { type: 'select', key: 's', label: 's', options: [{ value: size, label: 'Small' }] },
      text('why', { visible: `pay.${tag} == 'card' && pay.${key} && s == '${size}'` }),
      { type: 'ufo', key: 'craft', follows: 'number' },
    ];
  };
  await design(page, form('kind', 'number', 'sm'));
  await select(page, 'Pay');
  await set(page, { 'Key that records the choice': 'way' });
  await select(page, 's');
  await property(page, 'Value of option 1').clear();
  await page.keyboard.type('little');
  await select(page, 'Card');
  await set(page, { Key: 'no' });
  await expectFields(page).toEqual(form('way', 'no', 'little'));
  await expect(page.getByText('so they were renamed too: Bank')).toBeVisible();
  await expect(page.getByText('craft, for its follows')).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test('the designer shows no word of its own that an app cannot translate', async ({ page }) => {
  const english = JSON.parse(readFileSync('packages/designer/words.json', 'utf8'));
  const mask = (it) =>
    it.replace(/[a-z]/gi, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x3ef));
  const json = Object.fromEntries(Object.keys(english).map((it) => [it, mask(it)]));
  await page.route('**/masked.json', (route) => route.fulfill({ json }));
  const checks = { required: true, validators: [{ type: 'expression', value: '$value > 1' }] };
  const fields = [
    { type: 'number', key: 'a', visible: "b == 'c'", modes: { m: {} }, ...checks },
    { type: 'radio', key: 'b', options: ['c'] },
    { type: 'tabs', fields: [{ type: 'section', fields: [] }] },
  ];
  await design(page, fields, { words: '/masked.json' });

  const seen = new Set();
  const look = async () => {
    await expect(page.locator('[data-loading]')).toHaveCount(0);
    const texts = await page
      .locator('fw-designer')
      .evaluate((root) =>
        [
          ...root.querySelectorAll(':not(pre, style, fwd-language option, .cm-line, .cm-line *)'),
        ].flatMap((it) => [
          ...[...it.childNodes].map((child) => (child.nodeType === 3 ? child.data : '')),
          ...['aria-label', 'aria-description', 'title', 'placeholder'].map((name) =>
            it.getAttribute(name),
          ),
        ]),
      );
    for (const it of texts)
      if (/[a-z]{2}/i.test(it?.replace(/\{\{.*\}\}/, '') ?? '')) seen.add(it.trim());
  };
  for (const item of await page.getByRole('treeitem').all()) {
    await item.click();
    for (const one of await panel(page).getByRole('tab').all()) await one.click().then(look);
  }
  await row(page, 'b').click();
  for (const name of ['Delete', 'Import', 'Keyboard shortcuts', 'Preview']) {
    await button(page, mask(name)).click();
    await look();
    await page.keyboard.press('Escape');
  }
  // What is left comes from the showcase's plugins, and from the form's own messages.
  expect([...seen].sort()).toEqual(['Help', 'Lookup', 'Reset', 'Signature', 'Submit']);
});

test('the focus follows an option that is moved up, in any language', async ({ page }) => {
  const json = { 'Move up option {0}': 'Auswahl {0} nach oben' };
  await page.route('**/de.json', (route) => route.fulfill({ json }));
  const radio = (options) => [{ type: 'radio', key: 'a', label: 'a', options }];
  await design(page, radio(['x', 'y', 'z']), { words: '/de.json' });
  await select(page, 'a');
  await button(page, 'Auswahl 3 nach oben').press('Enter');
  await expect(button(page, 'Auswahl 2 nach oben')).toBeFocused();
  await page.keyboard.press('Enter');
  await expectFields(page).toEqual(radio(['z', 'x', 'y']));
});
