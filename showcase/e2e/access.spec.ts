import { button, drawn, expect, PACKS, preview, test, violations } from './support';

/** What sticks out of the form sideways, other than inside something that scrolls. */
function overflowing() {
  const clipped = (element) =>
    element.localName !== 'fw-form' &&
    (/auto|scroll|hidden|clip/.test(getComputedStyle(element).overflowX) ||
      clipped(element.parentElement));
  const out = [...document.querySelectorAll('fw-form *')].filter((element) => {
    const { left, right, width } = element.getBoundingClientRect();
    return (
      width > 1 &&
      (left < -1 || right > innerWidth + 1) &&
      element.checkVisibility({ visibilityProperty: true }) &&
      !clipped(element.parentElement)
    );
  });
  return [
    document.documentElement.scrollWidth - innerWidth,
    ...out.slice(0, 5).map((element) => `${element.localName} ${element.classList}`),
  ];
}

for (const pack of PACKS) {
  for (const scheme of ['light', 'dark']) {
    test(`${pack} has no WCAG 2.2 AA violation in ${scheme}, blank and with errors`, async ({
      page,
    }) => {
      await preview(page, pack, 'all-widgets', { scheme });
      expect(await violations(page)).toEqual([]);
      await button(page, 'Submit').click();
      await page.mouse.move(0, 0);
      await expect(page.getByText('This field is required').first()).toBeVisible();
      expect(await violations(page)).toEqual([]);
    });
  }
}

for (const pack of [...PACKS, 'bootstrap', 'foundation']) {
  test(`${pack} does not overflow at 360 px, in any layout or direction`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    for (const [form, query] of [
      ['all-widgets', {}],
      ['all-widgets', { layout: 'horizontal', dir: 'rtl' }],
      ['all-widgets', { layout: 'inline' }],
      ['onboarding', {}],
      ['purchase-order', {}],
      ['mobile-signup', {}],
    ]) {
      await preview(page, pack, form, query);
      await button(page, 'Submit').click();
      await drawn(page);
      expect(await page.evaluate(overflowing), `${form} ${JSON.stringify(query)}`).toEqual([0]);
    }
  });
}

for (const pack of ['ant', 'primeng']) {
  for (const [type, value] of [
    ['date-range', ['2024-02-12', '2024-02-20']],
    ['datetime', '2024-02-12T09:30'],
  ]) {
    test(`${pack} fits the open picker of ${type} in 360 px, with no violation`, async ({
      page,
    }) => {
      await page.setViewportSize({ width: 360, height: 740 });
      await preview(page, pack, [{ type, key: 'a', label: 'A', default: value }]);
      await button(page, 'Open calendar').click();
      const dialog = page.getByRole('dialog');
      await expect(dialog.locator(':focus')).toBeVisible();
      await expect(dialog).toBeInViewport({ ratio: 1 });
      expect(await dialog.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
      expect(await violations(page)).toEqual([]);
    });
  }
}
