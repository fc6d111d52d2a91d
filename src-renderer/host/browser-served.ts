import type { OpenedFile, SaveOutcome, StampedFile } from '../../src-core/host';

// The file that `kingpost serve` was given.

export const isServed = (key: string): boolean => key.startsWith('served:');

/** The secret stays in the address. A cookie would go to every port of this machine. */
function authorization(): Record<string, string> {
  const token = /^#token=([\w-]+)$/.exec(location.hash)?.[1];
  return token ? { authorization: `Bearer ${token}` } : {};
}

async function send(init?: RequestInit & { headers: Record<string, string> }): Promise<Response> {
  const response = await fetch('model', { ...init, headers: { ...init?.headers, ...authorization() } }).catch(() => {
    throw new Error('The Kingpost server has stopped. Use Save as to keep your work.');
  });
  if (response.ok || response.status === 412) return response;
  throw new Error(await response.text());
}

function described({ headers }: Response): StampedFile {
  return {
    key: headers.get('x-file-key') ?? '',
    name: decodeURIComponent(headers.get('x-file-name') ?? ''),
    stamp: (headers.get('etag') ?? '').replaceAll('"', ''),
  };
}

/** A restarted server's address differs only in its secret, and for that a browser would not load the page again. */
export function followAddress(): () => void {
  const reload = (): void => location.reload();
  addEventListener('hashchange', reload);
  return () => removeEventListener('hashchange', reload);
}

export async function readServed(): Promise<OpenedFile | null> {
  const response = await send();
  if (!response.headers.has('x-file-key')) return null;
  const file = described(response);
  return { name: file.name, file, bytes: new Uint8Array(await response.arrayBuffer()) };
}

export async function saveServed(file: StampedFile, bytes: Uint8Array, overwrite: boolean): Promise<SaveOutcome> {
  const headers = { 'if-match': overwrite ? '*' : `"${file.stamp}"`, 'x-file-key': file.key };
  const response = await send({ method: 'PUT', headers, body: bytes.slice() });
  if (response.status === 412) return { status: 'changed-on-disk' };
  return { status: 'saved', name: file.name, file: described(response) };
}
