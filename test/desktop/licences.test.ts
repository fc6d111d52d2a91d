import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { expect, it } from 'vitest';
import { files } from '../../package.json';
import { licences } from '../../scripts/licences.js';
import { scratch } from '../scratch';

const library = (name, manifest, notice?) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', type: 'module', ...manifest }),
  [`node_modules/${name}/index.js`]: `export const run = () => console.log('${name}');`,
  ...(notice && { [`node_modules/${name}/LICENSE.md`]: notice }),
});

async function noticesOf(sources) {
  const root = scratch();
  for (const [name, text] of Object.entries(sources)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const { collect, write } = licences();
  await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [write()],
    worker: { plugins: () => [collect()] },
    build: { rolldownOptions: { input: join(root, 'main.js') } },
  });
  return readFileSync(join(root, 'dist/licences.txt'), 'utf8');
}

it('finds the libraries of the page and its workers, and no others', async () => {
  const text = await noticesOf({
    'main.js': `import { run } from '@a/page'; run(); new Worker(new URL('./worker.js', import.meta.url));`,
    'worker.js': `import { run } from 'sheets'; run();`,
    ...library('@a/page', { license: 'ISC' }, 'Terms of the page'),
    ...library('sheets', { license: 'MIT', author: 'Its maker' }),
    'node_modules/sheets/index.js':
      '/* Copyright A lender, under the Apache License */ export const run = () => alert();',
    ...library('unused', { license: 'ISC' }, 'Terms of the unused'),
  });
  expect(text).toContain('@a/page 1.0.0 (ISC)\n\nTerms of the page');
  expect(text).toContain('sheets 1.0.0 (MIT)\n\nCopyright (c) Its maker\n\nPermission is hereby granted');
  expect(text).toMatch(/Copyright A lender[^]*TERMS AND CONDITIONS/);
  expect(text).not.toContain('unused');
});

it('stops the build at a library with no licence', async () => {
  const sources = { 'main.js': `import { run } from 'bare'; run();`, ...library('bare', {}) };
  await expect(noticesOf(sources)).rejects.toThrow('bare is bundled, but states no licence');
});

it.each([
  ['app/renderer', ['react', 'three', 'comlink', 'pdfkit', 'zod', '@fontsource-variable/inter', 'Inter,']],
  ['node', ['commander', 'open', 'zod', 'Inter,']],
  ['library', ['zod', 'jsonc-parser']],
])('ships the notices of dist/%s', (part, names) => {
  expect(files).toContain('dist');
  const text = readFileSync(`dist/${part}/licences.txt`, 'utf8');
  for (const name of names) expect(text).toContain(`\n${name} `);
  expect(text).toContain(readFileSync('node_modules/zod/LICENSE', 'utf8').trim());
});
