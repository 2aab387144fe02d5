// Fails when Formwright adds more script to a form of three widgets than it may. Needs the built packages.
import { readFileSync } from 'node:fs';
import { build, scriptSize } from './apps';

/** Gzipped bytes. Lower it with each saving; docs/performance.md has the target. */
const BUDGET = 106_000;

build('hand');
build('formwright');
const added = (await scriptSize('formwright')) - (await scriptSize('hand'));
console.log(
  `Formwright adds ${added} gzipped bytes to a form of three widgets. The budget is ${BUDGET}.`,
);
if (added > BUDGET) {
  console.error(
    'Load the new code lazily, or save as much elsewhere. .tmp/bench/formwright/stats.json lists the modules.',
  );
  process.exitCode = 1;
}

// Angular preloads ten files at most, and any further one costs a round trip before the first paint.
const page = readFileSync('.tmp/bench/formwright/browser/index.html', 'utf8');
const files = page.match(/rel="modulepreload"/g)?.length ?? 0;
if (files >= 10) {
  console.error(`The first bundle is in over ${files} files. See scripts/join-chunks.mjs.`);
  process.exitCode = 1;
}
