// An app's bundler (esbuild) makes a chunk for each set of lazy files that reach a module, and does
// not know that a lazy file's importer has loaded already. Dozens of lazy widgets would cut the
// app's first bundle into dozens of files. If each imports its entry point, they all reach the same.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** Makes each lazy chunk in a folder of ng-packagr's bundles import the entry point that loads it. */
export function joinChunks(folder, entries) {
  const files = readdirSync(folder).filter((name) => name.endsWith('.mjs'));
  const read = (name) => readFileSync(`${folder}/${name}`, 'utf8');
  const lazy = new Set(
    files.flatMap((name) =>
      [...read(name).matchAll(/\bimport\('\.\/([^']+)'\)/g)].map((found) => found[1]),
    ),
  );
  // A chunk's name starts with its entry point's, and so may that of another entry point.
  const longestFirst = entries.toSorted((a, b) => b.length - a.length);
  for (const name of files.filter((it) => lazy.has(it))) {
    const entry = longestFirst.find((it) => name.startsWith(it.replace(/\.mjs$/, '-')));
    // At the end, so that the source map stays true. A bare import would make bundlers warn.
    const line = `import * as _entryPoint from './${entry}';\n`;
    writeFileSync(
      `${folder}/${name}`,
      read(name).replace(/(?=\/\/# sourceMappingURL=.*\s*$)/, line),
    );
  }
}
