import {
  box,
  button,
  drawn,
  expect,
  expectValue,
  field,
  json,
  PACKS,
  preview,
  test,
} from './support';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const text = (at, more = {}) => ({ type: 'text', key: `f${at}`, label: `Field ${at}`, ...more });
const flat = (count, more = (_) => ({})) => times(count, (at) => text(at, more(at)));
/** Heights differ, so that no estimate of what is unmounted is right. */
const uneven = (at) =>
  at % 7 === 3 ? { type: 'textarea', rows: 2 + (at % 5) } : { span: at % 3 ? 4 : 6 };
const rows = (widget, count, columns) => [
  {
    type: 'array',
    key: 'rows',
    widget,
    item: { type: 'group', fields: flat(columns, () => ({ required: true })) },
    default: times(count, (row) =>
      Object.fromEntries(times(columns, (at) => [`f${at}`, `${row}.${at}`])),
    ),
  },
];

const mounted = (page) => page.locator('fw-form :is(input, textarea)');
const focused = (page) =>
  page.evaluate(() => (document.activeElement.closest('fw-outlet') as HTMLElement)?.dataset['key']);
const frames = (page) =>
  page.evaluate(
    () =>
      new Promise((done) =>
        requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))),
      ),
  );
const gapsOnScreen = (page) =>
  page
    .locator('.fw-gap')
    .evaluateAll(
      (all) =>
        all
          .map((it) => it.getBoundingClientRect())
          .filter((it) => it.top < innerHeight && it.bottom > 0).length,
    );

/** Unlike `networkidle`, which a page reaches only once, this waits for what has been requested since. */
function watchNetwork(page) {
  const running = new Set();
  let last = 0;
  page.on('request', (it) => running.add(it));
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(end, (it) => (running.delete(it), (last = Date.now())));
  return () => {
    last = Date.now();
    return expect.poll(() => !running.size && Date.now() - last > 500).toBe(true);
  };
}

async function open(page, pack, form) {
  await preview(page, pack, form);
  await page.addStyleTag({ content: 'sc-readout { display: none }' });
  await expect.poll(() => gapsOnScreen(page)).toBe(0);
}

async function scrollTo(page, share) {
  await page.evaluate((it) => scrollTo(0, document.documentElement.scrollHeight * it), share);
  await frames(page);
  await expect.poll(() => gapsOnScreen(page)).toBe(0);
}

/** Scrolls in steps, and gives the most that a field on screen strayed from where the step put it. */
function worstJump(page, step, count) {
  return page.evaluate(
    async ([by, steps]) => {
      let worst = 0;
      for (let left = steps; left > 0; left--) {
        const anchor = [...document.querySelectorAll('fw-outlet:not(:has(fw-outlet))')].find(
          (it) => it.getBoundingClientRect().top > (by < 0 ? 0 : by),
        );
        const { top } = anchor.getBoundingClientRect();
        scrollBy(0, by);
        for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
        worst = Math.max(worst, Math.abs(anchor.getBoundingClientRect().top - (top - by)));
      }
      return worst;
    },
    [step, count],
  );
}

for (const pack of PACKS) {
  test.describe(`a large form under ${pack}`, () => {
    test('mounts what is near the screen, and scrolls without a jump', async ({ page }) => {
      await open(page, pack, flat(2000, uneven));
      await box(page, 'Field 1').fill('kept');
      await scrollTo(page, 0.5);
      expect(await mounted(page).count()).toBeLessThan(120);
      expect(await focused(page)).toBe('f1');
      expect(await worstJump(page, -300, 8)).toBeLessThan(1.5);
      expect(await worstJump(page, 300, 8)).toBeLessThan(1.5);
      await page.keyboard.type('!');
      await expect(box(page, 'Field 1')).toHaveValue('kept!');
    });

    test('gives Tab and Shift+Tab every field in order, across what cannot take focus', async ({
      page,
    }) => {
      const skipped = (at) => at >= 25 && at < 200;
      const sections = times(12, (section) => ({
        type: 'section',
        label: `Part ${section}`,
        fields: times(20, (at) =>
          text(section * 20 + at, { disabled: skipped(section * 20 + at) }),
        ),
      }));
      await open(page, pack, sections);
      const order = times(240, (at) => `f${at}`).filter((_, at) => !skipped(at));
      await box(page, 'Field 0').focus();
      for (const [key, expected] of [
        ['Tab', order.slice(1)],
        ['Shift+Tab', order.toReversed().slice(1)],
      ]) {
        const seen = [];
        while (seen.length < expected.length)
          seen.push(await page.keyboard.press(key).then(() => focused(page)));
        expect(seen).toEqual(expected);
      }
    });

    test('goes to an error that is not mounted, and submits what never was', async ({ page }) => {
      await open(
        page,
        pack,
        flat(1000, (at) => (at === 700 ? { required: true } : { default: `v${at}` })),
      );
      await box(page, 'Field 0').press('Enter');
      await expect(box(page, 'Field 700')).toBeFocused();
      await expect(field(page, 'f700')).toContainText('This field is required');
      await frames(page);
      await expect(box(page, 'Field 700')).toBeInViewport();
      await page.keyboard.type('now');
      await page.keyboard.press('Enter');
      await expectValue(page, 'submitted').toMatchObject({
        f0: 'v0',
        f500: 'v500',
        f700: 'now',
        f999: 'v999',
      });
    });

    test('prints every field, also of a kind that was not on screen', async ({ page }) => {
      const last = {
        type: 'radio',
        key: 'late',
        label: 'Late',
        options: ['Early bird'],
        default: 'Early bird',
      };
      const quiet = watchNetwork(page);
      await open(page, pack, [...flat(230, (at) => ({ default: `v${at}` })), last, text(230)]);
      await page.locator('[data-key=f230]').waitFor();
      await quiet();
      const printed = page.evaluate(
        () =>
          new Promise((done) =>
            addEventListener(
              'afterprint',
              () =>
                done(
                  [...document.querySelectorAll('input')].map((it) =>
                    it.type === 'radio' ? it.checked : it.value,
                  ),
                ),
              { capture: true },
            ),
          ),
      );
      await page.pdf();
      expect(await printed).toEqual([...times(230, (at) => `v${at}`), true, '']);
      await expect.poll(() => mounted(page).count()).toBeLessThan(100);
    });

    test('prints every page', async ({ page, request }) => {
      const { fields, ...form } = await (await request.get('/forms/all-widgets.json')).json();
      const quiet = watchNetwork(page);
      await open(page, pack, { ...form, fields: flat(200).toSpliced(100, 0, ...fields) });
      await quiet();
      // The paper is so tall that only these breaks start a page: one before every tenth field.
      await page.addStyleTag({ content: '[data-key^=f][data-key$="5"] { break-before: page }' });
      const pdf = await page.pdf({ width: '8.5in', height: '100in' });
      expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(21);
    });

    test('keeps every cell of a wide table on the paper, with its name', async ({ page }) => {
      await page.setViewportSize({ width: 720, height: 1000 });
      await open(page, pack, rows('table', 20, 14));
      await page.emulateMedia({ media: 'print' });
      await expect(mounted(page)).toHaveCount(280);
      const cells = await page
        .locator('td[data-label]')
        .evaluateAll((all) =>
          all.map((cell) => [
            getComputedStyle(cell, '::before').content,
            cell.getBoundingClientRect().right <= innerWidth,
          ]),
        );
      expect(cells).toEqual(times(280, (at) => [`"Field ${at % 14}"`, true]));
    });

    test('gives Tab the help of a disabled cell far to the side', async ({ page }) => {
      const form = rows('table', 30, 30);
      for (const cell of form[0].item.fields.slice(1)) cell.disabled = true;
      form[0].item.fields[28].help = 'Why';
      await open(page, pack, form);
      await page.locator('tbody tr').nth(2).locator('input').first().focus();
      await frames(page);
      await page.keyboard.press('Tab');
      expect(await focused(page)).toBe('f28');
    });

    test('mounts every cell of a wide table whose rows are cards', async ({ page }) => {
      await page.setViewportSize({ width: 360, height: 640 });
      await open(page, pack, rows('table', 30, 12));
      await scrollTo(page, 0.5);
      await expect(page.locator('td[data-label]:not(:has(input))')).toHaveCount(0);
    });

    test('mounts a wide table near the screen, with every cell on the way of Tab', async ({
      page,
    }) => {
      await open(page, pack, rows('table', 72, 36));
      expect(await mounted(page).count()).toBeLessThan(500);
      await expect(page.locator('table[aria-rowcount]')).toHaveAttribute('aria-rowcount', '73');
      await page.locator('tbody tr').nth(2).locator('input').first().focus();
      const seen = [];
      for (let presses = 0; presses < 43; presses++) {
        await page.keyboard.press('Tab');
        seen.push(await page.evaluate(() => (document.activeElement as HTMLInputElement).value));
      }
      expect(seen.filter(Boolean)).toEqual([...times(35, (at) => `2.${at + 1}`), '3.0', '3.1']);

      await scrollTo(page, 0.5);
      await page
        .locator('tbody td')
        .first()
        .evaluate((cell) => {
          for (let outer = cell; outer; outer = outer.parentElement)
            outer.scrollLeft = outer.scrollWidth / 2;
        });
      const emptyOnScreen = () =>
        page.locator('td[data-label]:not(:has(input))').evaluateAll(
          (all) =>
            all.filter((cell) => {
              const { left, top, width, height } = cell.getBoundingClientRect();
              return document.elementFromPoint(left + width / 2, top + height / 2) === cell;
            }).length,
        );
      await expect.poll(emptyOnScreen).toBe(0);
      expect(await worstJump(page, -200, 4)).toBeLessThan(1.5);
    });
  });
}

test('an ordinary form mounts whole', async ({ page }) => {
  await open(page, 'native', flat(200));
  await expect(mounted(page)).toHaveCount(200);
});

test('fields keep their columns, whichever are mounted', async ({ page }) => {
  await open(page, 'native', flat(600, uneven));
  await scrollTo(page, 0.4);
  const places = () =>
    page
      .locator('fw-outlet')
      .evaluateAll((all) =>
        all.map((it) => `${it.dataset.key} ${it.getBoundingClientRect().left}`),
      );
  const some = await places();
  await button(page, 'Show the whole form').dispatchEvent('click');
  await expect(mounted(page)).toHaveCount(600);
  expect(await places()).toEqual(expect.arrayContaining(some));
});

test('scrolling is steady where the browser does not anchor it, and on a phone', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, 'native', flat(1000, uneven));
  await page.addStyleTag({ content: '* { overflow-anchor: none }' });
  await scrollTo(page, 0.6);
  expect(await worstJump(page, -300, 10)).toBeLessThan(1.5);
});

test('a form in a scrolling panel follows that panel', async ({ page }) => {
  await open(page, 'native', flat(1000));
  await page.addStyleTag({ content: 'main { block-size: 400px; overflow: auto }' });
  await page.locator('main').evaluate((panel) => (panel.scrollTop = panel.scrollHeight));
  await expect(box(page, 'Field 998')).toBeInViewport();
});

test('the keys for the browser’s find mount everything, until the user types again', async ({
  page,
}) => {
  await open(page, 'native', flat(400));
  await box(page, 'Field 0').press('Control+f');
  await expect(mounted(page)).toHaveCount(400);
  await box(page, 'Field 0').fill('on');
  await expect.poll(() => mounted(page).count()).toBeLessThan(60);
});

for (const widget of ['list', 'table']) {
  test(`a long ${widget} adds, moves and drags the right rows`, async ({ page }) => {
    await open(page, 'native', rows(widget, 3000, 1));
    await button(page, 'Add').click();
    await expect(mounted(page).last()).toBeFocused();
    await page.keyboard.type('new');
    await button(page, 'Move up').last().click();
    await drawn(page);
    const [target, handle] = [-4, -3].map((at) =>
      button(page, 'Reorder with the arrow keys').nth(at),
    );
    const [from, to] = [await handle.boundingBox(), await target.boundingBox()];
    await page.mouse.move(from.x + 9, from.y + 9);
    await page.mouse.down();
    await page.mouse.move(to.x + 9, to.y + 2, { steps: 8 });
    await page.mouse.up();
    await expect
      .poll(async () => (await json(page)).rows.slice(-4).map((it) => it.f0))
      .toEqual(['2998.0', '2997.0', 'new', '2999.0']);
    expect(await mounted(page).count()).toBeLessThan(60);
  });
}
