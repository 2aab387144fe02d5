// Compares Formwright with other ways to make a form. With --write, the results go into the docs.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { build, scriptSize, type App } from './apps';
import { growth, runShape, SHAPES, type Contender, type ShapeName } from './cases';
import { chart } from './chart';
import { COMPARED, report } from './report';
import type { Cost, Results } from './results';

const PAGE = 'docs/performance.md';
const FROM_BUILT_PACKAGES = 'showcase/bench/apps/tsconfig.formwright.json';
const EXTRA: Partial<Record<ShapeName, Contender[]>> = {
  '100 flat': ['Value not bound'],
  '1,000 flat': ['With mountAll'],
  '10,000 flat': ['Value not bound'],
};

const sizes = {} as Results['sizes'];
for (const app of ['hand', 'formwright', 'formly', 'jsonforms'] as App[]) {
  console.error(`Building ${app}`);
  build(app);
  sizes[app] = await scriptSize(app);
}

const shapes = {} as Results['shapes'];
for (const name of Object.keys(SHAPES) as ShapeName[]) {
  console.error(`Measuring ${name}`);
  shapes[name] = await runShape(name, [...COMPARED, ...(EXTRA[name] ?? [])]);
}

function costs(what: string): [Cost, Cost] {
  const cost = (count: string): Cost =>
    JSON.parse(
      execFileSync(
        process.execPath,
        ['--expose-gc', '--import', 'tsx', 'showcase/bench/scaling.ts', what, count],
        { encoding: 'utf8', env: { ...process.env, TSX_TSCONFIG_PATH: FROM_BUILT_PACKAGES } },
      ),
    ) as Cost;
  return [cost('1000'), cost('10000')];
}

const browser = /\d+/.exec(
  execFileSync(process.env['CHROME_BIN']!, ['--version'], { encoding: 'utf8' }),
)?.[0];
const results: Results = {
  shapes,
  sizes,
  growth: await growth(),
  scaling: {
    '`parseForm`, fields': costs('parse'),
    '`validateSubmission`, fields': costs('fields'),
    '`validateSubmission`, rows': costs('rows'),
  },
  machine: `${availableParallelism()} cores, in headless Chromium ${browser} and Node ${parseInt(process.versions.node)}`,
};
writeFileSync('.tmp/bench/results.json', JSON.stringify(results));
console.log(report(results));

if (process.argv.includes('--write')) {
  const page = readFileSync(PAGE, 'utf8');
  writeFileSync(
    PAGE,
    page.replace(/(?<=<!-- results -->)[^]*(?=<!-- end -->)/, () => `\n\n${report(results)}\n\n`),
  );
  writeFileSync('docs/performance.svg', chart(results));
  execFileSync(process.execPath, ['node_modules/prettier/bin/prettier.cjs', '--write', PAGE]);
}
