// Checks third-party forms that cannot be committed. CORPUS names a folder with one per format.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { choose, expect, field, PACKS, preview, test } from './support';

if (!process.env['CORPUS'])
  throw new Error('Set CORPUS to the folder that holds ng-dynamic-forms/.');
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
