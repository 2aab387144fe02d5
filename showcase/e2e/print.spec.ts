import { expect, PACKS, preview, test } from './support';

const texts = (keys) => [...keys].map((key) => ({ type: 'text', key, label: key }));
const fields = texts('ab');
const list = (widget, columns = fields) => ({
  type: 'array',
  key: 'it',
  widget,
  item: { type: 'group', fields: columns },
  default: [{}, {}, {}],
});
const CONTAINERS = {
  table: list('table'),
  wide: list('table', texts('abcdefg')),
  list: list('list'),
  hinted: { ...list('table'), hint: 'One row for each' },
  group: { type: 'group', key: 'it', fields },
  section: { type: 'section', fields },
  card: { type: 'section', widget: 'card', fields },
  collapsible: { type: 'section', widget: 'collapsible', fields },
};

/**
 * Moves the form down a page step by step, and gives the offsets at which a break parts the title
 * from the first control. Columns stand for pages: they break by the same rules, and can be measured.
 */
function partings(title) {
  const form = title.closest('fw-form');
  const control = form.querySelector('input');
  const [height, width] = [600, 700];
  form.parentElement.style.cssText = `display: block; width: ${width}px; height: ${height}px;
    max-width: none; padding: 0; border: 0; columns: ${width}px; column-gap: 0; column-fill: auto`;
  const spacer = form.parentElement.insertBefore(document.createElement('div'), form);
  const { left } = spacer.getBoundingClientRect();
  const page = (it) => Math.floor((it.getBoundingClientRect().left - left + 1) / width);
  const [parted, pages] = [[], new Set()];
  for (let offset = 300; offset < height; offset += 5) {
    spacer.style.height = `${offset}px`;
    pages.add(page(control));
    if (page(title) !== page(control)) parted.push(offset);
  }
  return { parted, pages: [...pages] };
}

for (const pack of PACKS) {
  test(`${pack} prints a container's title on the page of its first field`, async ({ page }) => {
    await page.emulateMedia({ media: 'print' });
    for (const [name, container] of Object.entries(CONTAINERS)) {
      await preview(page, pack, [{ ...container, label: 'Title' }]);
      // A box that scrolls can break across pages, but not across columns.
      await page.addStyleTag({ content: 'fw-form * { overflow: visible !important }' });
      const found = await page.getByText('Title', { exact: true }).evaluate(partings);
      expect.soft(found, name).toEqual({ parted: [], pages: [0, 1] });
    }
  });
}
