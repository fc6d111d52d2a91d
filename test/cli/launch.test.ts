import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { version } from '../../package.json';
import { scratch } from '../scratch';
import { CLI } from './run';
import { started } from './started';

const BEAM = 'test/fixtures/beam.kingpost.json';
const script = (path, body) => writeFileSync(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });

/** Starts `kingpost` with an Electron that says these words and fails. */
async function withFailingElectron(words, env = {}) {
  const folder = join(scratch(), "Ann's apps");
  mkdirSync(folder);
  script(join(folder, 'electron'), `cat >&2 <<END\n${words}\nEND\nexit 133`);
  const running = await started(process.execPath, [CLI, BEAM], {
    env: { DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: folder, ...env },
  });
  await vi.waitUntil(() => running.output().includes('runs in a browser'), 10_000);
  return { ...running, folder };
}

async function expectSecret(url) {
  const [, token] = /#token=(\w{48})$/.exec(url);
  const read = (headers) => fetch(new URL('model', url), { headers });
  expect((await read({})).status).toBe(403);
  expect(await (await read({ authorization: `Bearer ${token}` })).text()).toBe(readFileSync(BEAM, 'utf8'));
  return token;
}

it('serves with a new secret each time that one is asked for', async () => {
  const secret = async () =>
    expectSecret((await started(process.execPath, [CLI, 'serve', BEAM, '--token', '--port', '0'])).url);
  expect(await secret()).not.toBe(await secret());
});

it('runs the code that is on disk, after an edit of the same length too', () => {
  const folder = scratch();
  cpSync('dist/node', folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const printed = () => spawnSync(process.execPath, [join(folder, 'cli.js'), '--version']).stdout.toString();
  expect(printed()).toBe(`${version}\n`);
  const edited = version.replace(/\d/g, '9');
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    expect(path).toMatch(/\.(js|json|txt)$/);
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(`"${version}"`, `"${edited}"`));
  }
  expect(printed()).toBe(`${edited}\n`);
});

describe.runIf(process.platform === 'linux')('where Electron cannot start', () => {
  it('says why, and serves the app with a secret', async () => {
    const { url, output } = await withFailingElectron('[1:ERROR:bus.cc] No bus\n[1:FATAL:x.cc] Nothing for $2');
    expect(await (await fetch(url)).text()).toContain('<title>Kingpost');
    expect(output()).toMatch(/could not start: Nothing for \/.*beam\.kingpost\.json/);
    await expectSecret(url);
  });

  it.each([
    "[7:0101/090000.1:FATAL:sandbox/linux/suid/client/setuid_sandbox_host.cc:169] The SUID sandbox helper binary was found, but is not configured correctly. Rather than run without sandboxing I'm aborting now. You need to make sure that /x/chrome-sandbox is owned by root and has mode 4755.",
    '[7:FATAL:zygote_host_impl_linux.cc(128)] No usable sandbox! If you want to live dangerously and need an immediate workaround, you can try using --no-sandbox.',
  ])('gives the remedy for the sandbox, fit to paste (%#)', async (words) => {
    const { output, folder } = await withFailingElectron(words);
    expect(output()).not.toContain('no-sandbox');
    const [remedy] = /sudo .*/.exec(output());
    const { stdout } = spawnSync('sh', ['-c', `sudo() { printf '%s|' "$@"; }; ${remedy}`], { encoding: 'utf8' });
    const helper = join(folder, 'chrome-sandbox');
    expect(stdout).toBe(`chown|root:root|${helper}|chmod|4755|${helper}|`);
  });

  it('tells root to be an ordinary user', async () => {
    const { output } = await withFailingElectron('[FATAL:a.cc] Running as root without --no-sandbox is not supported.');
    expect(output()).toContain('as an ordinary user');
    expect(output()).not.toContain('no-sandbox');
  });

  it.each([
    ['tmp', []],
    ['home', ['home/snap']],
  ])('hands the secret to the browser in a private file in %s, never as an argument', async (place, more) => {
    const root = scratch();
    for (const name of ['tmp', 'home', ...more]) mkdirSync(join(root, name));
    const record = join(root, 'arguments');
    script(join(root, 'xdg-open'), `printf %s "$*" > ${record}.new; mv ${record}.new ${record}`);
    const env = { BROWSER: '', PATH: `${root}:${process.env.PATH}`, HOME: `${root}/home`, TMPDIR: `${root}/tmp` };
    const { url, child } = await withFailingElectron('FATAL', env);
    await vi.waitUntil(() => existsSync(record), 30_000);
    const page = readFileSync(record, 'utf8');
    expect(page).not.toContain(await expectSecret(url));
    expect(readFileSync(page, 'utf8')).toContain(`content="0;url=${url}"`);
    expect([dirname(dirname(page)), statSync(page).mode & 0o777]).toEqual([join(root, place), 0o600]);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(existsSync(dirname(page))).toBe(false);
  });
});
