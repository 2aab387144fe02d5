// Compiles the examples in the docs: each code block whose first line is a comment with a file name.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fail, run } from './run.mjs';

const OUT = '.tmp/docs';
const pages = [
  'README.md',
  ...readdirSync('docs', { recursive: true }).map((name) => `docs/${name}`),
];
rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });

const examples = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => [
    ...readFileSync(page, 'utf8').matchAll(/^```ts\n\/\/ ([\w.-]+\.ts)\n(.*?)^```/gms),
  ]);
for (const [, file, code] of examples) writeFileSync(`${OUT}/${file}`, code, { flag: 'wx' });

// Without the workspace's paths, names resolve to the built packages, as they do for a reader.
const compilerOptions = { paths: {}, types: ['jasmine'] };
writeFileSync(
  `${OUT}/tsconfig.json`,
  JSON.stringify({
    extends: '../../tsconfig.json',
    compilerOptions,
    include: ['*.ts'],
    exclude: [],
  }),
);
if (!examples.length || !run('ngc', ['-p', OUT, '--noEmit']))
  fail('The examples in the docs do not compile.');
console.log(`${examples.length} examples from the docs compile.`);
