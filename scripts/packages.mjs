import { readdirSync, readFileSync } from 'node:fs';

/** The packages that others need, in the order in which they do. */
const FIRST = ['core', 'import'];

/** Every package with its entry points, each after those that it needs. */
export const packages = [...new Set([...FIRST, ...readdirSync('packages').sort()])].map((name) => {
  const folder = `packages/${name}`;
  const manifest = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const entryPoints = Object.entries(manifest.exports)
    .filter(([, target]) => target.types)
    .map(([path, { types }]) => ({ name: manifest.name + path.slice(1), types }));
  return { folder, manifest, entryPoints };
});
