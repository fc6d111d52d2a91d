import { timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { LIMITS, TOO_LARGE } from '../../src-core/model';
import { appFiles, SECURITY_HEADERS } from '../app-files';
import { changedOnDisk, stampOf, writeWhole } from '../files/disk';
import { readBytes, reasonFor } from '../files/read';

export interface ServerOptions {
  /** The built renderer. */
  folder: string;
  /** The one file that may be read and saved. */
  model?: string;
  port: number;
  /** A secret without which the model is neither read nor saved. */
  token?: string;
}

interface Reply {
  status: number;
  headers?: OutgoingHttpHeaders;
  body?: string | Uint8Array;
}

/** Any other name is a web page that has pointed its own name at this machine. The port may be a tunnel's. */
const LOOPBACK = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const refuse = (status: number, body: string): Reply => ({ status, body });

/** Compares hashes, which have one length, in a time that tells nothing. */
function carries({ headers }: IncomingMessage, token: string): boolean {
  const hash = (text: string): Buffer => Buffer.from(stampOf(Buffer.from(text)));
  return timingSafeEqual(hash(headers.authorization ?? ''), hash(`Bearer ${token}`));
}

function describe(path: string, bytes: Uint8Array): OutgoingHttpHeaders {
  return {
    etag: `"${stampOf(bytes)}"`,
    'x-file-name': encodeURIComponent(basename(path)),
    'x-file-key': keyOf(path),
  };
}

/** Tells this file from another that is served on the same port later, without giving away its path. */
const keyOf = (path: string): string => `served:${stampOf(Buffer.from(resolve(path)))}`;

async function saveModel(path: string, request: IncomingMessage): Promise<Reply> {
  const { origin, host, 'if-match': match, 'content-length': length, 'x-file-key': key } = request.headers;
  if (origin !== `http://${host}`) return refuse(403, 'Only the app may save the model.');
  if (key !== keyOf(path)) return refuse(409, 'Kingpost is now serving another file. Use Save as.');
  if (match === undefined) return refuse(428, 'A save must say which version it replaces.');
  if (length === undefined) return refuse(411, 'A save must state its length.');
  if (Number(length) > LIMITS.fileBytes) return refuse(413, `The model could not be saved: ${TOO_LARGE}.`);
  const bytes = await buffer(request);
  if (match !== '*' && (await changedOnDisk(path, match.replaceAll('"', '')))) {
    return refuse(412, 'The file has changed on disk.');
  }
  await writeWhole(path, bytes);
  return { status: 204, headers: describe(path, bytes) };
}

/** Serves the app, and the model at /model, on loopback alone. */
export async function startServer({
  folder,
  model,
  port,
  token,
}: ServerOptions): Promise<{ url: string; close(): void }> {
  const findFile = await appFiles(folder);
  // One at a time, so that two windows cannot both pass the check for a change on disk.
  let saving: Promise<unknown> = Promise.resolve();

  async function answer(request: IncomingMessage): Promise<Reply> {
    if (!LOOPBACK.test(request.headers.host ?? '')) return refuse(403, 'Kingpost answers on localhost alone.');
    const [pathname] = (request.url ?? '').split('?');
    if (pathname === '/model' && model !== undefined && token !== undefined && !carries(request, token)) {
      return refuse(
        403,
        'This address lacks the secret, or has an old one. Use the whole address that Kingpost printed.',
      );
    }
    if (pathname === '/model' && request.method === 'PUT' && model !== undefined) {
      const reply = saving.then(() => saveModel(model, request));
      saving = reply.catch(() => undefined);
      return reply;
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'That method is not allowed.');
    if (pathname === '/model') {
      if (model === undefined) return { status: 204 };
      const body = await readBytes(model);
      return { status: 200, headers: describe(model, body), body };
    }
    const file = await findFile(pathname);
    return file ? { status: 200, ...file } : refuse(404, 'Not found.');
  }

  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(request).catch((error: unknown) => refuse(500, reasonFor(error)));
    const defaults = { ...SECURITY_HEADERS, 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' };
    response.writeHead(status, { ...defaults, ...headers }).end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  // A browser sends a fragment to no one, not even in a Referer, and keeps it over a reload.
  const fragment = token === undefined ? '' : `#token=${token}`;
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${fragment}`,
    close: () => server.close().closeAllConnections(),
  };
}
