import { box, button, clickAt, expect, expectValue, field, PACKS, preview, test } from './support';

for (const pack of PACKS) {
  for (const [timezoneId, offset] of [
    ['Etc/GMT+12', '-12:00'],
    ['Pacific/Kiritimati', '+14:00'],
  ]) {
    test.describe(`${pack} at UTC${offset}`, () => {
      test.use({ timezoneId });

      test('shows and picks the same day as anywhere else', async ({ page }) => {
        const moment = { type: 'datetime', key: 'at', label: 'At', offset: true };
        await preview(page, pack, [
          { type: 'date', key: 'day', label: 'Day', default: '2024-02-10' },
          moment,
        ]);
        await expect(box(page, 'Day')).toHaveValue('02/10/2024');
        if (pack === 'native') {
          // The browser's own calendar is outside the page; this is the input that it writes to.
          await field(page, 'day')
            .locator('[type=date]')
            .evaluate((input) => {
              input.value = '2024-02-15';
              input.dispatchEvent(new Event('change'));
            });
        } else {
          await field(page, 'day').getByRole('button', { name: 'Open calendar' }).click();
          await page.getByText('15', { exact: true }).click();
        }
        await expect(box(page, 'Day')).toHaveValue('02/15/2024');
        await field(page, 'at').locator('input:visible').nth(0).fill('2024-02-15');
        await field(page, 'at').locator('input:visible').nth(1).fill('23:30');
        await expectValue(page).toEqual({ day: '2024-02-15', at: `2024-02-15T23:30${offset}` });
      });

      if (pack !== 'ant' && pack !== 'primeng') return;
      const day = (page, text) => page.getByRole('dialog').getByText(text, { exact: true }).first();

      test("picks a range in the kit's picker, within its bounds", async ({ page }) => {
        await preview(page, pack, [
          { type: 'date-range', key: 'stay', label: 'Stay', min: '2024-02-12', max: '2024-02-20' },
        ]);
        await button(page, 'Open calendar').click();
        for (const text of ['11', '21', '12', '20']) await clickAt(day(page, text), { delay: 50 });
        await expectValue(page).toEqual({ stay: ['2024-02-12', '2024-02-20'] });
        await expect(page.getByRole('dialog')).toHaveCount(0);
        await expect(box(page, 'Stay, From')).toBeFocused();
      });

      test("picks a moment in the kit's picker, on the user's clock", async ({ page }) => {
        // The bound is on the 11th in UTC, and on the 12th in the east or the 10th in the west.
        const [min, before, first] = [
          '2024-02-11T11:00Z',
          ...(offset[0] === '+' ? ['11', '12'] : ['9', '10']),
        ];
        await preview(page, pack, [
          {
            type: 'datetime',
            key: 'at',
            label: 'At',
            offset: true,
            min,
            default: `2024-02-15T23:30${offset}`,
          },
        ]);
        await button(page, 'Open calendar').click();
        await day(page, first).click();
        await clickAt(day(page, before));
        if (pack === 'ant') await button(page, 'Ok').click();
        await expectValue(page).toEqual({ at: `2024-02-${first}T23:30${offset}` });
      });
    });
  }

  for (const widget of ['list', 'table']) {
    test(`${pack} reorders a ${widget} by dragging`, async ({ page }) => {
      const item = { type: 'group', fields: [{ type: 'text', key: 'name', label: 'Name' }] };
      await preview(page, pack, [
        {
          type: 'array',
          widget,
          key: 'rows',
          item,
          default: ['a', 'b', 'c'].map((name) => ({ name })),
        },
      ]);
      const handles = button(page, 'Reorder with the arrow keys');
      const [from, to] = [await handles.first().boundingBox(), await handles.last().boundingBox()];
      await page.mouse.move(from.x + 10, from.y + 10);
      await page.mouse.down();
      await page.mouse.move(to.x + 10, to.y + 20, { steps: 20 });
      await page.mouse.up();
      await expectValue(page).toEqual({ rows: ['b', 'c', 'a'].map((name) => ({ name })) });
    });
  }

  test(`${pack} uploads a file to the server`, async ({ page }) => {
    await preview(page, pack, [
      { type: 'file', key: 'cv', label: 'CV', upload: { url: '/api/uploads' } },
    ]);
    const chooser = page.waitForEvent('filechooser');
    await field(page, 'cv').getByText('Choose a file').click();
    await (
      await chooser
    ).setFiles({ name: 'cv.txt', mimeType: 'text/plain', buffer: Buffer.from('text') });
    await expectValue(page).toEqual({ cv: { id: expect.any(String), size: expect.any(Number) } });
    await expect(field(page, 'cv')).toContainText('cv.txt');
  });

  test(`${pack} shows help on focus`, async ({ page }) => {
    await preview(page, pack, [{ type: 'text', key: 'a', label: 'A', help: 'Some <b>help</b>' }]);
    for (
      let presses = 0;
      presses < 2 && !(await button(page, 'Help').evaluate((it) => it === document.activeElement));
      presses++
    ) {
      await page.keyboard.press('Tab');
    }
    await expect(page.getByText('Some <b>help</b>').filter({ visible: true })).toHaveCount(1);
  });
}

test('an error that appears on blur does not move what is being clicked', async ({ page }) => {
  const messages = { required: 'A long message. '.repeat(40) };
  await preview(page, 'native', [
    { type: 'text', key: 'a', label: 'A', required: true, messages },
    { type: 'checkbox', key: 'b', label: 'B' },
  ]);
  await box(page, 'A').focus();
  await box(page, 'B').click({ delay: 200 });
  await expect(field(page, 'a')).toContainText('A long message.');
  await expectValue(page).toEqual({ a: null, b: true });
});
