// Joins the packages into the one that "npm install git+<URL>" gives, as formwright/core and so on.
import {
  cpSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { packages } from './packages.mjs';
import { fail, run } from './run.mjs';

// npm also runs this after every install in the repository itself, where it is not wanted.
const here = realpathSync('.');
const installingHere = realpathSync(process.env.INIT_CWD ?? '.').startsWith(here);
if (installingHere && process.env.npm_command !== 'pack') process.exit(0);

if (!run(process.execPath, ['scripts/build.mjs'], { shell: false }))
  fail('Formwright could not be built.');
rmSync('dist', { recursive: true, force: true });
for (const { folder } of packages) cpSync(`${folder}/dist`, 'dist', { recursive: true });
cpSync('packages/core/schema.json', 'dist/schema.json');
cpSync('packages/designer/words.json', 'dist/words.json');

for (const name of readdirSync('dist', { recursive: true })) {
  const path = `dist/${name}`;
  if (!statSync(path).isFile()) continue;
  writeFileSync(path, readFileSync(path, 'utf8').replaceAll('@formwright/', 'formwright/'));
}
