import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { reasonFor } from '../files/read';
import { downloadElectron } from './electron-download';
import { reasonIn, sandboxFailure, type Failure } from './electron-failures';
import { printToStderr } from './output';

/** In ms. A failure sooner than this is a failure to start. */
const STARTING = 15_000;

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

const packageFolder = (): string => dirname(createRequire(import.meta.url).resolve('electron/package.json'));

/** Electron's binary, if it has been downloaded. Importing the package would start the download. */
export function installedElectron(folder = packageFolder()): string | undefined {
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  // The installer writes this last, so a binary without it may be half unpacked.
  const record = join(folder, 'path.txt');
  if (!override && !existsSync(record)) return undefined;
  const path = join(override || join(folder, 'dist'), existsSync(record) ? readFileSync(record, 'utf8') : 'electron');
  return existsSync(path) ? path : undefined;
}

async function start(binary: string, args: string[]): Promise<number | Failure> {
  // Editors built on Electron set this variable, which would start it as plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const child = spawn(binary, args, { env, stdio: ['ignore', 'inherit', 'pipe'] });
  const started = Date.now();
  let output = '';
  child.stderr.on('data', (piece) => (output = (output + piece).slice(-10_000)));
  const [status, signal] = (await once(child, 'close')) as [number | null, string | null];
  if (status === 0 || signal === 'SIGINT' || signal === 'SIGTERM') return 0;
  // However long it took: a crash reporter can hold an aborted process for a while.
  const sandbox = sandboxFailure(output, binary);
  if (sandbox) return sandbox;
  if (Date.now() - started > STARTING) return status ?? 4;
  return { reason: reasonIn(output) ?? `Electron ended with ${signal ?? `status ${status}`}` };
}

/** Runs the desktop app to its end, and gives its exit status, or else why it could not start. */
export async function runElectron(args: string[]): Promise<number | Failure> {
  if (!hasDisplay()) return { reason: 'there is no display' };
  try {
    const failure = installedElectron() ? undefined : await downloadElectron(packageFolder(), printToStderr);
    if (failure) return failure;
    const binary = installedElectron();
    return binary ? await start(binary, args) : { reason: "Electron's binary is missing" };
  } catch (error) {
    return { reason: reasonFor(error).split('\n')[0] };
  }
}
