// Checks third-party forms that cannot be committed. CORPUS names a folder with one per format.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { choose, drawn, expect, field, json, PACKS, preview, test } from './support';

if (!process.env['CORPUS']) throw new Error('Set CORPUS to the folder that holds the corpus.');
const folder = join(process.env['CORPUS'], 'ng-dynamic-forms');

const flatten = (controls) => controls.flatMap((it) => [it, ...flatten(it.group ?? [])]);

/** The source's own rule, worked out here from its JSON rather than by the importer. */
function shownFor(control, id, value) {
  const relation = control.relations?.find((it) => it.match === 'VISIBLE' || it.match === 'HIDDEN');
  if (!relation?.when.every((it) => (it.rootPath ?? it.id) === id && !it.status)) return undefined;
  const holds = relation.when[relation.operator === 'AND' ? 'every' : 'some'](
    (it) => it.value === value,
  );
  return holds === (relation.match === 'VISIBLE');
}

for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
  const source = JSON.parse(readFileSync(join(folder, file), 'utf8'));
  const controls = Array.isArray(source) ? source : Object.values(source).find(Array.isArray);

  for (const pack of PACKS) {
    test(`${file} renders in ${pack}, and its relations work`, async ({ page }) => {
      await preview(page, pack, source);
      const seen = new Set();
      const look = async () => {
        await expect(page.locator('[data-loading], .fw-notice')).toHaveCount(0);
        const drawn = page.locator('fw-outlet[data-key]:visible');
        for (const key of await drawn.evaluateAll((all) => all.map((it) => it.dataset.key)))
          seen.add(key);
      };
      await look();
      for (const select of controls.filter((it) => it.type === 'SELECT' && !it.multiple)) {
        for (const { label, value } of select.options) {
          await choose(page, select.id, label);
          for (const control of flatten(controls)) {
            const visible = shownFor(control, select.id, value);
            if (visible !== undefined)
              await expect(field(page, control.id)).toBeVisible({ visible });
          }
          await look();
        }
      }
      expect(
        flatten(controls)
          .filter((it) => !it.hidden && !seen.has(it.id))
          .map((it) => it.id),
      ).toEqual([]);
    });
  }
}

const filesIn = (name) =>
  readdirSync(join(process.env['CORPUS'], name), { recursive: true })
    .filter((file) => String(file).endsWith('.json'))
    .map((file) => join(process.env['CORPUS'], name, String(file)));

/** Sample data and option lists lie beside the forms. */
const holdsForms = (file) =>
  /"(type|fieldGroup|template|properties)"\s*:/.test(readFileSync(file, 'utf8'));

/** Draws a file's forms one after another, through the page that offers them by name. */
async function drawEach(page, pack, file) {
  await page.goto(`/import?pack=${pack}`);
  await page.getByLabel('Choose a file').setInputFiles(file);
  const picker = page.getByRole('combobox', { name: 'Form', exact: true });
  await expect(page.locator('fw-form').or(picker).first()).toBeVisible();
  const names = (await picker.count())
    ? await picker.locator('option:enabled').allInnerTexts()
    : [undefined];
  for (const name of names) {
    if (name) await picker.selectOption(name.trim());
    await drawn(page);
    await expect(page.locator('main [role=alert]:not(:empty)')).toHaveCount(0);
  }
}

for (const pack of PACKS) {
  for (const format of ['formly', 'delon']) {
    test(`every ${format} form renders in ${pack}`, async ({ page }) => {
      const files = filesIn(format).filter(holdsForms);
      expect(files.length).toBeGreaterThan(0);
      for (const file of files) await test.step(file, () => drawEach(page, pack, file));
    });
  }

  test(`SchemaStore's schemas render in ${pack}, and leave a document unchanged`, async ({
    page,
  }) => {
    test.setTimeout(600_000);
    // Each pack takes a quarter of them, unless it is asked to take all.
    const schemas = filesIn('schemastore').filter((file) => file.endsWith('/schema.json')).filter((_, at) => process.env['EVERY_PACK'] || PACKS[at % PACKS.length] === pack);
    expect(schemas.length).toBeGreaterThan(0);
    let given;
    await page.route(
      (url) => url.pathname.startsWith('/given/'),
      (route) => route.fulfill({ path: given[route.request().url().split('/').at(-1)] }),
    );
    for (const src of schemas) {
      const valid = join(src, '../valid');
      given = { src, data: existsSync(valid) && join(valid, readdirSync(valid)[0]) };
      await test.step(src, async () => {
        await page.goto(
          `/preview?pack=${pack}&src=/given/src${given.data ? '&data=/given/data' : ''}`,
        );
        await drawn(page);
        await expect(page.locator('.fw-notice')).toHaveCount(0);
        if (given.data)
          expect(await json(page)).toEqual(JSON.parse(readFileSync(given.data, 'utf8')));
      });
    }
  });
}
