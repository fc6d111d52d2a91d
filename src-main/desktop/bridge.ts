import type { Host, HostEvent, StampedFile } from '../../src-core/host';

export const REQUEST_CHANNEL = 'kingpost:request';
export const EVENT_CHANNEL = 'kingpost:event';

export type Requests = Omit<Host, 'kind' | 'subscribe'>;

/** A failure travels as data, since Electron would wrap a thrown error's message in words of its own. */
export type Reply = { value: unknown } | { error: string };

export interface Transport {
  invoke(name: keyof Requests, argument: unknown): Promise<Reply>;
  listen(listener: (event: HostEvent) => void): () => void;
  /** Empty for a file that the page has made itself. */
  pathOf(file: object): string;
}

/** The page's side of the desktop host: a fixed set of requests, with no way to send any other. */
export function createBridge({ invoke, listen, pathOf }: Transport): Host {
  const request =
    <T>(name: keyof Requests) =>
    async (argument?: unknown): Promise<T> => {
      const reply = await invoke(name, argument);
      if ('error' in reply) throw new Error(reply.error);
      return reply.value as T;
    };
  return {
    kind: 'desktop',
    launchFile: request('launchFile'),
    open: request('open'),
    recentFiles: request('recentFiles'),
    reopen: request('reopen'),
    // The page gives the file and never a path, so it can name only what the user has dropped.
    locateDropped: async (file, bytes) => request<StampedFile | null>('locateDropped')({ path: pathOf(file), bytes }),
    save: request('save'),
    pickFile: request('pickFile'),
    exportFile: (name, content) => request<boolean>('exportFile')({ name, content }),
    readDraft: request('readDraft'),
    writeDraft: request('writeDraft'),
    showDocument: request('showDocument'),
    setMenus: request('setMenus'),
    close: request('close'),
    subscribe: listen,
  };
}
