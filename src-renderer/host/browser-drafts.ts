import type { Draft } from '../../src-core/host';
import { browserStore } from './browser-store';

// Each tab keeps its own draft and holds a lock on it. A draft whose lock is free has lost its tab.

const PREFIX = 'draft:';
const TAB_KEY = 'kingpost-draft';

/** Takes the lock for as long as the page lives, if no other tab has it. */
function claim(key: string): Promise<boolean> {
  return new Promise((resolve) => {
    void navigator.locks.request(key, { ifAvailable: true }, (lock) => {
      resolve(lock !== null);
      return lock && new Promise(() => undefined);
    });
  });
}

async function chooseKey(): Promise<string> {
  const stored = (await browserStore.keys()).filter((key) => key.startsWith(PREFIX)).reverse();
  const beforeReload = sessionStorage.getItem(TAB_KEY);
  const fresh = `${PREFIX}${Date.now()}:${crypto.randomUUID()}`;
  for (const key of [...(beforeReload ? [beforeReload] : []), ...stored, fresh]) {
    if (!(await claim(key))) continue;
    sessionStorage.setItem(TAB_KEY, key);
    return key;
  }
  return fresh;
}

let chosen: Promise<string> | undefined;
const ownKey = (): Promise<string> => (chosen ??= chooseKey());

export const readDraft = async (): Promise<Draft | null> => (await browserStore.get<Draft>(await ownKey())) ?? null;

export const writeDraft = async (draft: Draft | null): Promise<void> => browserStore.set(await ownKey(), draft);
