import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { downloadFailure, type Failure } from './electron-failures';

/** In ms: how often progress is shown, and how long there may be none. */
const PACE = { tick: 2000, patience: 90_000 };

function bytesIn(folder: string): number {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const files = names.map((name) => statSync(join(folder, name))).filter((entry) => entry.isFile());
    return files.reduce((sum, { size }) => sum + size, 0);
  } catch {
    // The installer has just moved the file on.
    return 0;
  }
}

/**
 * Runs the installer of Electron's package. Its own progress bar waits half a minute and needs a terminal, so it gets
 * a temporary folder to itself, and the file is watched as it grows there.
 */
export async function downloadElectron(
  packageFolder: string,
  show: (line: string) => void,
  { tick, patience } = PACE,
): Promise<Failure | undefined> {
  show('Downloading Electron, which is over 100 MB. This is needed only once; "kingpost serve" works without it.');
  const installer = join(packageFolder, 'install.js');
  const folder = mkdtempSync(join(tmpdir(), 'kingpost-'));
  const env = { ...process.env, TMPDIR: folder, TEMP: folder, TMP: folder, ELECTRON_GET_NO_PROGRESS: '1' };
  const child = spawn(process.execPath, [installer], { env, stdio: ['ignore', 'ignore', 'pipe'] });
  let output = '';
  child.stderr.on('data', (piece) => (output += piece));

  let [received, idle] = [0, 0];
  const watch = setInterval(() => {
    const bytes = bytesIn(folder);
    if (bytes > received) show(`  ${(bytes / 1e6).toFixed(1)} MB`);
    idle = bytes === received ? idle + tick : 0;
    received = bytes;
    if (idle >= patience) child.kill();
  }, tick);
  try {
    const [status] = await once(child, 'close');
    return status === 0 ? undefined : downloadFailure(output, installer);
  } finally {
    clearInterval(watch);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
