import { packages } from './packages.mjs';

/** What the root package.json has to say, so that it offers every package's entry points. */
export function rootManifest() {
  const manifests = packages.map(({ manifest }) => manifest);
  const all = (field) =>
    Object.entries(Object.assign({}, ...manifests.toReversed().map((it) => it[field])));
  const peers = all('peerDependencies').filter(([name]) => !name.startsWith('@formwright/'));
  const entries = manifests.flatMap(({ name, exports }) =>
    Object.entries(exports)
      .filter(([, target]) => target.types)
      .map(([path, target]) => [`./${name.split('/')[1]}${path.slice(1)}`, target]),
  );
  const [core] = manifests;
  const needed = (name) => core.peerDependencies[name] && !core.peerDependenciesMeta[name];
  return {
    version: manifests[0].version,
    bin: { formwright: 'packages/cli/bin/formwright.js' },
    exports: {
      ...Object.fromEntries(entries),
      './core/schema.json': './dist/schema.json',
      './designer/words.json': './dist/words.json',
      './package.json': './package.json',
    },
    dependencies: Object.fromEntries(all('dependencies').sort()),
    peerDependencies: Object.fromEntries(peers.sort()),
    peerDependenciesMeta: Object.fromEntries(
      peers.filter(([name]) => !needed(name)).map(([name]) => [name, { optional: true }]),
    ),
  };
}
