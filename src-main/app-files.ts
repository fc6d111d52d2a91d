import { readdir, readFile } from 'node:fs/promises';
import { extname, join, relative, sep } from 'node:path';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.ttf', 'font/ttf'],
  ['.woff', 'font/woff'],
  ['.woff2', 'font/woff2'],
]);

const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self' data: blob:",
  "frame-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'self'",
];

export const SECURITY_HEADERS = {
  'content-security-policy': POLICY.join('; '),
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

export interface AppFile {
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer>;
}

/** Looks up the built app's files by URL path. Only what the folder lists can be found: no path is ever joined. */
export async function appFiles(folder: string): Promise<(pathname: string) => Promise<AppFile | null>> {
  const files = new Map([['/', join(folder, 'index.html')]]);
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files.set(encodeURI(`/${relative(folder, path).replaceAll(sep, '/')}`), path);
  }
  return async (pathname) => {
    const path = files.get(pathname);
    if (path === undefined) return null;
    const headers = {
      ...SECURITY_HEADERS,
      'content-type': TYPES.get(extname(path)) ?? 'application/octet-stream',
      // The names of assets carry a hash of their content.
      'cache-control': pathname.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-store',
    };
    return { headers, body: await readFile(path) };
  };
}
