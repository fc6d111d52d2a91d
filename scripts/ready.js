// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` need nothing before them.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

process.chdir(join(import.meta.dirname, '..'));

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const within = (folder) => [folder, ...readdirSync(folder, { recursive: true }).map((name) => join(folder, name))];

function run(message, command) {
  console.log(message);
  try {
    execSync(command, { stdio: 'inherit' });
  } catch {
    console.error(`"${command}" failed; its output above says why.`);
    process.exit(1);
  }
}

const { dependencies, devDependencies } = read('package.json');
const { packages } = read('package-lock.json');
const installed =
  // npm writes this file last, so an install that was interrupted has none.
  existsSync('node_modules/.package-lock.json') &&
  Object.keys({ ...dependencies, ...devDependencies }).every(
    (name) => read(`node_modules/${name}/package.json`)?.version === packages[`node_modules/${name}`]?.version,
  );
if (!installed) run('Installing packages…', 'npm ci --include=dev --ignore-scripts --loglevel=error');

const sources = [
  ...['src-core', 'src-main', 'src-renderer', 'assets', 'scripts'].flatMap(within),
  'electron.config.ts',
  'package.json',
  'package-lock.json',
];
const built = Math.min(...['dist/node/cli.js', 'dist/app/package.json', 'dist/types/index.d.ts'].map(changed));
if (sources.some((path) => changed(path) > built)) run('Building…', 'node scripts/build.js');
