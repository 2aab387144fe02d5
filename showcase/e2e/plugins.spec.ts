import { button, drawn, expect, expectValue, field, json, PACKS, test } from './support';

const inked = (canvas) =>
  canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);

for (const pack of PACKS) {
  test(`${pack} saves a form with three custom controls, and restores it after a reload`, async ({
    page,
  }) => {
    await page.goto(`/plugins?pack=${pack}`);
    await drawn(page);
    const [room, canvas] = [field(page, 'room').getByRole('textbox'), page.locator('canvas')];
    await room.fill('R9');
    await button(page, 'Save').click();
    await expect(field(page, 'room')).toContainText('No record has this code');
    await room.fill('R2');
    await field(page, 'chairs').getByRole('button').dblclick();
    await field(page, 'signed').getByRole('textbox').fill('Ada');
    const { x, y } = await canvas.boundingBox();
    await page.mouse.move(x + 20, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + 200, y + 90, { steps: 8 });
    await page.mouse.up();
    await expect(field(page, 'signed').getByRole('textbox')).toHaveValue('');
    await button(page, 'Save').click();
    await expectValue(page, 'submitted').toEqual({
      room: 'R2',
      chairs: 4,
      signed: { image: expect.stringContaining('data:image/png') },
    });
    const saved = await json(page, 'submitted');

    await page.reload();
    await expectValue(page).toEqual(saved);
    await expect(field(page, 'room')).toContainText('Boardroom');
    await expect(field(page, 'chairs')).toContainText('4 + 2');
    await expect.poll(() => canvas.evaluate(inked)).toBe(true);
    await page.setViewportSize({ width: 360, height: 740 });
    await expect.poll(() => canvas.evaluate(inked)).toBe(true);
    await field(page, 'signed').getByRole('button', { name: 'Clear' }).click();
    await expect.poll(() => canvas.evaluate(inked)).toBe(false);
  });
}
