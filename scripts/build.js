// Builds dist/. `npm run build -- app node` builds only the parts named.
import { chmodSync, copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { licences } from './licences.js';

process.chdir(join(import.meta.dirname, '..'));

/** The Electron application, whose renderer `kingpost serve` also serves. */
async function app() {
  const { build } = await import('electron-vite');
  await build({ configFile: 'electron.config.ts', logLevel: 'warn' });
  const { name, version, description } = JSON.parse(readFileSync('package.json', 'utf8'));
  const manifest = { name, productName: 'Kingpost', version, description, type: 'module', main: 'main/main.js' };
  copyFileSync('assets/icon.png', 'dist/app/icon.png');
  writeFileSync('dist/app/package.json', `${JSON.stringify(manifest, null, 2)}\n`);
}

async function bundle(outDir, input, target = 'node') {
  const { build } = await import('vite');
  const output = { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js', codeSplitting: true };
  await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [licences().write()],
    // pdfkit reads data files that lie beside it.
    ssr: { noExternal: true, external: ['pdfkit'], target },
    build: {
      ssr: true,
      target: 'node20',
      outDir,
      minify: false,
      rolldownOptions: { input, output, preserveEntrySignatures: 'strict', checks: { pluginTimings: false } },
    },
  });
}

/** The command line and the library. Bundled, since finding and loading many files would take longer than a check. */
async function node() {
  // As for a worker, so that no dependency brings in a module of Node's and the library runs anywhere.
  await bundle('dist/library', { index: 'src-core/index.ts' }, 'webworker');
  await bundle('dist/node', { cli: 'src-main/cli/main.ts' });
  chmodSync('dist/node/cli.js', 0o755);
}

/** The library's declarations. Node's module resolution wants the extensions and the `index` that our sources leave out. */
async function types() {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, types: [] };
  const program = ts.createProgram(['src-core/index.ts'], {
    ...options,
    ...emit,
    rootDir: 'src-core',
    outDir: 'dist/types',
  });
  rmSync('dist/types', { recursive: true, force: true });
  const { emitSkipped, diagnostics } = program.emit(undefined, (file, text) => {
    mkdirSync(dirname(file), { recursive: true });
    const folder = join('src-core', relative('dist/types', dirname(file)));
    const completed = (path) => (existsSync(join(folder, `${path}.ts`)) ? `${path}.js` : `${path}/index.js`);
    writeFileSync(file, text.replace(/(?<=(?:from |import\()['"])\.[^'"]*/g, completed));
  });
  if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

const parts = { node, app, types };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
for (const name of wanted) {
  if (!Object.hasOwn(parts, name)) throw new Error(`No part "${name}": choose from ${Object.keys(parts).join(', ')}.`);
  await parts[name]();
}
