import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { findChromium } from '../browser/find-chromium';
import { started } from '../cli/started';

const root = mkdtempSync(join(tmpdir(), 'kingpost-install-'));
const repository = join(root, 'repository');

// npm's variables and the checkout's tools must not leak into an install that should stand alone.
for (const name of Object.keys(process.env))
  if (/^npm_(package|lifecycle|config_local_prefix)/.test(name)) process.env[name] = '';
process.env.PATH = process.env.PATH.split(':')
  .filter((folder) => !folder.includes('node_modules'))
  .join(':');

function run(cwd, [command, ...args], expected = 0) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(expected);
  return stdout;
}

async function expectTheHall(url) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await expect
      .poll(() => page.getByRole('status', { name: 'Verdict' }).textContent(), { timeout: 60_000 })
      .toContain('1.11');
  } finally {
    await browser.close();
  }
}

beforeAll(() => {
  const files = run('.', ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
  run(repository, ['git', 'init', '-q']);
  run(repository, ['git', 'add', '.']);
  run(repository, [
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-qm',
    'Snapshot',
  ]);
});

afterAll(() => rmSync(root, { recursive: true, force: true }));

describe('a fresh clone', () => {
  it('needs only npm start', async () => {
    const { url, output } = await started('npm', ['start'], { cwd: repository });
    await expectTheHall(url);
    expect(output()).toContain('The desktop window could not start: there is no display.');
  });

  it('is packed by electron-builder with the app and nothing else', () => {
    // An empty stand-in for Electron, which has no fuses to set.
    const electron = join(root, 'electron');
    mkdirSync(join(electron, 'resources'), { recursive: true });
    writeFileSync(join(electron, 'electron'), '');
    const config = readFileSync('electron-builder.yml', 'utf8').replace(/^electronFuses:\n( .*\n)+/m, '');
    writeFileSync(join(root, 'builder.yml'), `${config}electronDist: ${electron}\n`);
    run(repository, [
      'env',
      'NO_UPDATE_NOTIFIER=1',
      'npx',
      'electron-builder',
      '--linux',
      '--x64',
      '--dir',
      '-c',
      join(root, 'builder.yml'),
    ]);
    const packed = run(repository, ['npx', 'asar', 'list', 'release/linux-unpacked/resources/app.asar']);
    expect(packed.split('\n')).toEqual(
      expect.arrayContaining([
        '/package.json',
        '/main/main.js',
        '/preload/preload.cjs',
        '/renderer/index.html',
        '/renderer/licences.txt',
        '/icon.png',
      ]),
    );
    expect(packed).not.toContain('node_modules');
    expect(readFileSync(join(repository, 'release/linux-unpacked/resources/licences.txt'), 'utf8')).toMatch(/^react /m);
  });
});

const USE = `import { analyse, check, parseModel, type Model } from 'kingpost';
import { readFileSync } from 'node:fs';

const model: Model = parseModel(readFileSync('node_modules/kingpost/assets/examples/hall.kingpost.json'));
const depth: number | undefined = model.sections[0].shape === 'rectangle' ? model.sections[0].h : undefined;
// @ts-expect-error -- The types are real, not any.
const wrong: string = model.nodes[0].x;
console.log(JSON.stringify([depth, check(model).verdict, analyse(model).combinations.length]));`;

const packed = () =>
  join(root, run(repository, ['npm', 'pack', '--silent', '--pack-destination', root]).trim().split('\n').at(-1));

describe.each([
  ['npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL(repository)}`],
])('installed from %s', (name, source) => {
  const project = join(root, `from ${name}`);
  const kingpost = join(project, 'node_modules/.bin/kingpost');
  const hall = 'node_modules/kingpost/assets/examples/hall.kingpost.json';

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    run(project, ['npm', 'install', source(), '@types/node@20']);
  });

  it('checks the hall and writes its report', () => {
    expect(run(project, [kingpost, 'check', hall], 1)).toMatch(/R1 .*Flexural-torsional buckling +1\.11/);
    run(project, [kingpost, 'report', hall, '-o', 'hall.pdf']);
    expect(readFileSync(join(project, 'hall.pdf'), 'latin1')).toMatch(/^%PDF/);
    expect(existsSync(join(project, 'node_modules/kingpost/assets/kingpost.schema.json'))).toBe(true);
  });

  it('runs the app', async () => expectTheHall((await started(kingpost, [hall], { cwd: project })).url));

  it('imports as a library, with its types', () => {
    writeFileSync(join(project, 'use.ts'), USE);
    run(project, [
      'node',
      resolve('node_modules/typescript/bin/tsc'),
      'use.ts',
      '--strict',
      '--module',
      'nodenext',
      '--types',
      'node',
    ]);
    expect(JSON.parse(run(project, ['node', 'use.js']))).toEqual([810, 'fail', 1]);
  });
});
