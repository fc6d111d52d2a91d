import { spawn, type ChildProcess } from 'node:child_process';
import { onTestFinished } from 'vitest';

/** Starts a command that serves the app, and waits for its address. It is stopped when the test ends. */
export function started(command, args, { env = {}, cwd = '.' } = {}) {
  const group = process.platform !== 'win32';
  // With no display, Electron is neither downloaded nor started.
  const child = spawn(command, args, {
    cwd,
    detached: group,
    env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', BROWSER: 'none', ...env },
  });
  onTestFinished(
    () => void ((child.exitCode ?? child.signalCode) === null && process.kill(group ? -child.pid : child.pid)),
  );
  let output = '';
  return new Promise<{ url: string; output: () => string; child: ChildProcess }>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (piece) => {
        output += piece;
        const url = /^http:\S+(?=\n)/m.exec(output)?.[0];
        if (url) resolve({ url, output: () => output, child });
      });
    }
    child.on('close', () => reject(new Error(`It ended without an address:\n${output}`)));
  });
}
