import { execFile, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { reasonFor } from '../files/read';
import { printToStderr } from './output';

/** In ms. A failure sooner than this is a failure to start. */
const STARTING = 15_000;
const DOWNLOAD_TIMEOUT = 600_000;

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

const packageFolder = (): string => dirname(createRequire(import.meta.url).resolve('electron/package.json'));

/** Electron's binary, if it has been downloaded. Importing the package would start the download. */
export function installedElectron(): string | undefined {
  const record = join(packageFolder(), 'path.txt');
  const name = existsSync(record) ? readFileSync(record, 'utf8') : 'electron';
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(packageFolder(), 'dist'), name);
  return existsSync(path) ? path : undefined;
}

/** The line that says why, without the stack trace under it. */
const reasonIn = (output: string): string | undefined =>
  output
    .split('\n')
    .find((line) => /error|fatal/i.test(line))
    ?.trim()
    .slice(0, 300);

async function download(): Promise<string> {
  printToStderr('Downloading Electron. This is needed only once.');
  const installer = [join(packageFolder(), 'install.js')];
  const { stderr } = await promisify(execFile)(process.execPath, installer, { timeout: DOWNLOAD_TIMEOUT }).catch(
    (error: { stderr?: string }) => error,
  );
  const binary = installedElectron();
  if (!binary) throw new Error(`Electron could not be downloaded (${reasonIn(stderr ?? '') ?? 'no answer'})`);
  return binary;
}

function start(binary: string, args: string[]): Promise<number> {
  // Editors built on Electron set this variable, which would start it as plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const child = spawn(binary, args, { env, stdio: ['ignore', 'inherit', 'pipe'] });
  const started = Date.now();
  let output = '';
  child.stderr.on('data', (piece) => (output = (output + piece).slice(-10_000)));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (status, signal) => {
      const stopped = signal === 'SIGINT' || signal === 'SIGTERM';
      if (status === 0 || stopped || Date.now() - started > STARTING) resolve(stopped ? 0 : (status ?? 4));
      else reject(new Error(reasonIn(output) ?? `Electron ended with ${signal ?? `status ${status}`}`));
    });
  });
}

/** Runs the desktop app to its end, and gives its exit status, or else the reason why it could not start. */
export async function runElectron(args: string[]): Promise<number | string> {
  if (!hasDisplay()) return 'there is no display';
  try {
    return await start(installedElectron() ?? (await download()), args);
  } catch (error) {
    return reasonFor(error).split('\n')[0];
  }
}
