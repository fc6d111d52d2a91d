import { dirname, join } from 'node:path';

/** Why there is no desktop window, and the lines that say what to do about it. */
export interface Failure {
  reason: string;
  remedy?: string[];
}

/** The line that says why, without Chromium's prefix or the stack trace under it. */
export function reasonIn(output: string): string | undefined {
  const lines = output.split('\n');
  return (lines.find((line) => /fatal/i.test(line)) ?? lines.find((line) => /error/i.test(line)))
    ?.replace(/^\[[^\]]*\]/, '')
    .trim()
    .replace(/\.$/, '');
}

const forShell = (path: string): string => `'${path.replaceAll("'", "'\\''")}'`;

/** Chromium's own words are not passed on, since they advise turning the sandbox off. */
export function sandboxFailure(output: string, binary: string): Failure | undefined {
  if (/Running as root without/.test(output)) {
    return { reason: "Electron's sandbox does not run as root", remedy: ['Start Kingpost as an ordinary user.'] };
  }
  if (!/SUID sandbox helper|No usable sandbox|FATAL:\S*credentials\.cc/.test(output)) return undefined;
  const helper = forShell(join(dirname(binary), 'chrome-sandbox'));
  return {
    reason: 'this system does not let Electron set up its sandbox, as is usual on Ubuntu 24.04 and later',
    remedy: [
      'To allow it, run this once, then start Kingpost again:',
      `  sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
    ],
  };
}

export function downloadFailure(output: string, installer: string): Failure {
  // The installer requires an ES module, which Node 21 and Node 22 before 22.12 cannot do.
  if (output.includes('ERR_REQUIRE_ESM')) {
    return {
      reason: `Electron's installer does not run on Node ${process.versions.node}`,
      remedy: ['Install Node 22.12 or later, then start Kingpost again.'],
    };
  }
  return {
    reason: `Electron could not be downloaded (${reasonIn(output) ?? 'no answer'})`,
    remedy: /EACCES|EPERM|permission denied|access is denied/i.test(output)
      ? ['Run this once as the user who installed Kingpost:', `  node "${installer}"`]
      : ['The next start tries again. ELECTRON_MIRROR can name another place to download it from.'],
  };
}
