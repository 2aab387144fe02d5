import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Without what npm adds for this workspace, which must not leak into the applications. */
const cleanEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|INIT_CWD)/.test(name),
    ),
  ),
  NG_CLI_ANALYTICS: 'false',
};

function exec(cwd, env, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')}\n${`${stdout}${stderr}`.slice(-4000)}`);
  return stdout;
}

/** The environment and the CLI for a version of Angular. Angular 22 needs a newer Node. */
function toolchain(home, angular) {
  const folder = join(home, `angular-${angular}`);
  if (!existsSync(folder)) {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    exec(
      folder,
      cleanEnv,
      'npm',
      'install',
      '--no-audit',

      `@angular/cli@${angular}`,
      ...(angular > 21 ? ['node@24'] : []),
    );
  }
  const PATH = join(folder, 'node_modules/node/bin') + delimiter + cleanEnv.PATH;
  return { env: { ...cleanEnv, PATH }, cli: join(folder, 'node_modules/@angular/cli/bin/ng.js') };
}

/** Angular's packages need each other's exact version, and a registry may lag with one of them. */
function pinAngular(folder, angular) {
  const file = join(folder, 'package.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  const lists = [manifest.dependencies, manifest.devDependencies];
  const names = lists.flatMap(Object.keys).filter((name) => name.startsWith('@angular/'));
  const isTool = (name) => /\/(cli|build|ssr)$/.test(name);
  for (const family of [names.filter(isTool), names.filter((name) => !isTool(name))]) {
    const [first, ...others] = family.map((name) =>
      [
        JSON.parse(
          exec(folder, cleanEnv, 'npm', 'view', `${name}@${angular}`, 'version', '--json'),
        ),
      ].flat(),
    );
    const newest = first
      .filter((version) => others.every((versions) => versions.includes(version)))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .at(-1);
    for (const name of family) lists.find((list) => list[name])[name] = newest;
  }
  writeFileSync(file, JSON.stringify(manifest, null, 2));
}

function tarballs(home, pack) {
  const workspaces = ['core', `ui-${pack}`, 'plugin-signature'].flatMap((it) => [
    '-w',
    `@formwright/${it}`,
  ]);
  const packed = exec(
    '.',
    cleanEnv,
    'npm',
    'pack',
    '--silent',
    '--pack-destination',
    home,
    ...workspaces,
  );
  return packed
    .trim()
    .split('\n')
    .map((file) => join(home, file));
}

function writeApp(folder, { modules, git }) {
  const edit = (file, change) =>
    writeFileSync(join(folder, file), change(readFileSync(join(folder, file), 'utf8')));
  const scoped = (code) => (git ? code.replaceAll('@formwright/', 'formwright/') : code);
  writeFileSync(
    join(folder, 'src/app/order.ts'),
    scoped(readFileSync('scripts/consumer/order.ts.template', 'utf8')),
  );
  writeFileSync(join(folder, 'src/app/app.html'), '<app-order />');
  rmSync(join(folder, 'src/app/app.spec.ts'), { force: true });
  edit(
    modules ? 'src/app/app-module.ts' : 'src/app/app.ts',
    (code) => `import { Order } from './order';\n${code.replace(/imports: \[/, '$&Order, ')}`,
  );
  // Inlined critical CSS loads the rest through an inline handler, which a strict policy forbids.
  edit('angular.json', (text) => {
    const workspace = JSON.parse(text);
    Object.values(workspace.projects)[0].architect.build.configurations.production.optimization = {
      scripts: true,
      styles: { minify: true, inlineCritical: false },
    };
    return JSON.stringify(workspace);
  });
}

/** Does what a user does: ng new, npm install, ng add, ng build. */
export function createApp(home, name, app) {
  const { env, cli } = toolchain(home, app.angular);
  const folder = join(home, name);
  const flags = [
    `--ssr=${!!app.ssr}`,
    `--standalone=${!app.modules}`,
    `--zoneless=${!app.zone}`,
    '--routing=false',
    '--test-runner=karma',
  ];
  exec(
    home,
    env,
    'node',
    cli,
    'new',
    'shop',
    `--directory=${name}`,
    '--defaults',
    '--skip-git',
    '--skip-install',
    ...flags,
  );

  pinAngular(folder, app.angular);
  const ng = (...args) => exec(folder, env, 'node', 'node_modules/@angular/cli/bin/ng.js', ...args);
  const sources = app.git ? [`git+${pathToFileURL(resolve('.'))}`] : tarballs(home, app.pack);
  exec(
    folder,
    env,
    'npm',
    'install',
    '--no-audit',

    ...sources,
  );
  const library = app.git ? 'formwright' : '@formwright/core';
  ng('add', library, `--pack=${app.pack}`, '--skip-confirmation');
  writeApp(folder, app);

  if (app.generate) {
    ng('generate', `${library}:widget`, 'fields/star-rating');
    const sandbox =
      process.getuid?.() === 0 ? '--browsers=ChromeHeadlessNoSandbox' : '--browsers=ChromeHeadless';
    const report = ng('test', '--watch=false', sandbox);
    if (!/Executed ([1-9]\d+) of \1\b.*SUCCESS/.test(report))
      throw new Error(`The generated spec did not run:\n${report}`);
  }
  ng('build');
  return { output: join(folder, 'dist/shop'), env };
}
