// Fails when Formwright adds more script to a form of three widgets than it may. Needs the built packages.
import { build, scriptSize } from './apps';

/** Gzipped bytes. Lower it with each saving; docs/performance.md has the target. */
const BUDGET = 75_000;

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
