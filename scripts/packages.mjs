import { readdirSync, readFileSync } from 'node:fs';

/** Every package with its entry points. `core` sorts first, and is all that the others need. */
export const packages = readdirSync('packages')
  .sort()
  .map((name) => {
    const folder = `packages/${name}`;
    const manifest = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const entryPoints = Object.entries(manifest.exports)
      .filter(([, target]) => target.types)
      .map(([path, { types }]) => ({ name: manifest.name + path.slice(1), types }));
    return { folder, manifest, entryPoints };
  });
