import {
  box,
  button,
  choose,
  drawn,
  expect,
  expectValue,
  field,
  PACKS,
  preview,
  test,
} from './support';

test('a pasted form shows with its definition and its notes', async ({ page }) => {
  await page.goto('/import');
  await box(page, 'Source').fill('[{ "key": "a", "type": "input", "props": { "label": "Town" } ');
  await expect(page.getByRole('alert')).toContainText('line 1, column');
  await box(page, 'Source').fill(
    '[{ "key": "a", "type": "input", "props": { "label": "Town" }, "hideExpression": "go()" }]',
  );
  await box(page, 'Town').fill('Bonn');
  await expectValue(page).toEqual({ a: 'Bonn' });
  await expect(page.getByTestId('definition')).toHaveValue(/"formwright": 1/);
  await expect(page.getByTestId('notes')).toContainText('[0].hideExpression');
  await expect(page.getByRole('combobox', { name: 'Format' })).toContainText('Detect: formly');
});

test('a dropped CSV file in a code page offers its forms', async ({ page }) => {
  await page.goto('/import');
  const bytes = [
    ...Buffer.from(
      'FormName;FieldName;FieldLabel;FieldType\nA;x;Größe;Number\nB;y;Y;TextBox',
      'latin1',
    ),
  ];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'forms.csv'));
    return transfer;
  }, bytes);
  await box(page, 'Source').dispatchEvent('drop', { dataTransfer });
  await page.getByRole('combobox', { name: 'Form', exact: true }).selectOption('A');
  await box(page, 'Größe').fill('3');
  await expectValue(page).toEqual({ x: 3 });
});

for (const pack of PACKS) {
  test(`a JSON Schema is filled in under ${pack}`, async ({ page }) => {
    await preview(page, pack, 'imported/json-schema');
    await box(page, 'Contact').fill('ada@example.com');
    await choose(page, 'country', 'US');
    await box(page, 'Length').fill('0');
    await page.getByText('Voucher', { exact: true }).click();
    await drawn(page);
    await button(page, 'Submit').click();
    await expect(field(page, '1')).toContainText('Enter more than 0');
    await expect(field(page, 'zip')).toContainText('This field is required');
    await box(page, 'Length').fill('');
    await box(page, 'Code').fill('ABCD');
    await box(page, 'ZIP code').fill('12345');
    await button(page, 'Submit').click();
    await expectValue(page, 'submitted').toEqual({
      contact: 'ada@example.com',
      country: 'US',
      payment: { kind: 'voucher', code: 'ABCD' },
      zip: '12345',
    });
  });

  test(`a delon date keeps its stored format under ${pack}`, async ({ page }) => {
    const day = {
      type: 'string',
      title: 'Day',
      default: '02.01.2030',
      ui: { widget: 'date', format: 'dd.MM.yyyy' },
    };
    await preview(page, pack, { properties: { day } });
    await expect(box(page, 'Day')).toHaveValue(/^0?1\/0?2\/2030$/);
    await box(page, 'Day').fill('3/4/2031');
    await expectValue(page).toEqual({ day: '04.03.2031' });
  });
}
