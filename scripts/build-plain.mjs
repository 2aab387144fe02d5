// Bundles a package that holds no Angular code. ng-packagr can share code between entry points only
// through another entry point; here it goes into chunks, which the package's exports do not list.
import { existsSync, rmSync } from 'node:fs';
import { basename, dirname, isAbsolute, resolve } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const external = (id) => !id.startsWith('.') && !isAbsolute(id);

/** Finds the file that a relative import means, as the compiler leaves those without an ending. */
const files = (ending) => ({
  name: 'files',
  resolveId: (id, importer) =>
    importer &&
    [id + ending, `${id}/index${ending}`]
      .map((path) => resolve(dirname(importer), path))
      .find(existsSync),
});

/** Takes the compiler's output from `compiled`, and the name of the folder with the shared code. */
export async function bundle({ folder, manifest, entryPoints }, compiled, shared) {
  rmSync(`${folder}/dist`, { recursive: true, force: true });
  const input = {};
  for (const { name, types } of entryPoints) {
    const index = resolve(`${compiled}${name.slice(manifest.name.length)}/index`);
    input[basename(types, '.d.ts')] = `${index}.js`;
    // The shared types that are public have one home, the main entry point.
    const home = {
      name: 'home',
      resolveId: (id) =>
        name !== manifest.name && id.endsWith(`../${shared}`)
          ? { id: manifest.name, external: true }
          : null,
    };
    const plugins = [home, files('.d.ts'), dts()];
    const declarations = await rollup({ input: `${index}.d.ts`, external, plugins });
    await declarations.write({ file: `${folder}/${types}` });
  }
  const code = await rollup({
    input,
    external,
    plugins: [files('.js')],
    treeshake: { moduleSideEffects: false },
  });
  await code.write({
    dir: `${folder}/dist/fesm2022`,
    entryFileNames: '[name].mjs',
    chunkFileNames: `_${basename(folder)}-[hash].mjs`,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
}
