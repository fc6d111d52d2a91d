import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

/** In ms: time enough for a browser to start. */
const KEPT = 120_000;

/** A browser that is a snap, as on Ubuntu, sees neither /tmp nor the hidden folders of the home. */
const placeForPage = (): string => (existsSync(join(homedir(), 'snap')) ? homedir() : tmpdir());

function removeLater(folder: string): void {
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  setTimeout(remove, KEPT).unref();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => {
      remove();
      process.kill(process.pid, signal);
    });
  }
}

/** Every user can read a command line, so the browser is given a private page that leads on to the secret address. */
export async function openInBrowser(url: string): Promise<void> {
  const folder = mkdtempSync(join(placeForPage(), 'kingpost-'));
  removeLater(folder);
  const page = join(folder, 'open.html');
  const html = `<!doctype html><meta http-equiv="refresh" content="0;url=${url}"><a href="${url}">Open Kingpost</a>\n`;
  writeFileSync(page, html, { mode: 0o600 });
  const { default: open } = await import('open');
  (await open(page)).on('error', () => undefined);
}
