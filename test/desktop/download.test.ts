import { zipSync } from 'fflate';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { installedElectron } from '../../src-main/cli/electron';
import { downloadElectron } from '../../src-main/cli/electron-download';
import { scratch } from '../scratch';

const ZIP = zipSync({ electron: new Uint8Array(1e6).fill(7) }, { level: 0 });
const PACE = { tick: 20, patience: 50_000 };

afterEach(() => void vi.unstubAllEnvs());

/** A copy of Electron's package, whose real installer is pointed at a mirror that answers in this way. */
async function packageWithMirror(answer) {
  const folder = scratch();
  for (const name of ['install.js', 'package.json']) copyFileSync(`node_modules/electron/${name}`, join(folder, name));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const sums = { [`electron-v${version}-linux-${process.arch}.zip`]: createHash('sha256').update(ZIP).digest('hex') };
  writeFileSync(join(folder, 'checksums.json'), JSON.stringify(sums));
  const mirror = createServer((_, response) => answer(response)).listen(0, '127.0.0.1');
  await once(mirror, 'listening');
  onTestFinished(() => mirror.close().closeAllConnections());
  // npm's own setting would come before the plain variable.
  for (const name of ['npm_config_electron_mirror', 'ELECTRON_MIRROR'])
    vi.stubEnv(name, `http://127.0.0.1:${mirror.address().port}/`);
  vi.stubEnv('electron_config_cache', join(folder, 'cache'));
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', undefined);
  vi.stubEnv('ELECTRON_GET_USE_PROXY', undefined);
  return folder;
}

describe.runIf(process.platform === 'linux')("Electron's download", () => {
  it('works on this Node, and shows its progress on the way', async () => {
    const lines = [];
    const folder = await packageWithMirror(async (response) => {
      response.write(ZIP.subarray(0, 400_000));
      await vi.waitUntil(() => lines.includes('  0.4 MB'), 30_000);
      response.end(ZIP.subarray(400_000));
    });
    expect(await downloadElectron(folder, (line) => lines.push(line), PACE)).toBeUndefined();
    expect(lines).toContain('  0.4 MB');
    expect(readFileSync(installedElectron(folder))).toHaveLength(1e6);
  });

  it('names a refusal, and gives up on a mirror that stands still', async () => {
    const refusing = await packageWithMirror((response) => response.writeHead(404).end());
    expect((await downloadElectron(refusing, vi.fn(), PACE)).reason).toContain('404');
    const silent = await packageWithMirror(() => undefined);
    expect((await downloadElectron(silent, vi.fn(), { tick: 20, patience: 500 })).reason).toContain('no answer');
  });

  it('says which Node is needed where the installer cannot load', async () => {
    const folder = await packageWithMirror((response) => response.end(ZIP));
    vi.stubEnv('NODE_OPTIONS', '--no-experimental-require-module');
    expect((await downloadElectron(folder, vi.fn(), PACE)).remedy[0]).toContain('Node 22.12');
  });

  it('does not take a half unpacked binary for an installed one', () => {
    vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', undefined);
    const folder = scratch();
    mkdirSync(join(folder, 'dist'));
    writeFileSync(join(folder, 'dist/electron'), 'half');
    expect(installedElectron(folder)).toBeUndefined();
  });
});
