import { createHash, randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { errorCode, FileError, readBytes, reasonFor } from './read';

export const stampOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

/** What is there now, if anything. A rename would replace a read-only file or a device without asking. */
async function replaceable(path: string): Promise<Stats | undefined> {
  const old = await stat(path).catch(() => undefined);
  if (old && !old.isFile()) throw new Error(old.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
  if (old) await access(path, constants.W_OK);
  return old;
}

/** In ms, between attempts. */
const PAUSES = [10, 20, 50, 100, 200, 400, 800, 1600];

/** Windows refuses a rename for the moment that a virus scanner, an indexer or a sync client holds either file. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (const wait of PAUSES) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error))) throw error;
      await pause(wait);
    }
  }
  await rename(from, to);
}

// The write-file-atomic package takes a short write for a whole one, so on a nearly full disk it cuts the file off.
async function replace(path: string, content: string | Uint8Array): Promise<void> {
  const old = await replaceable(path);
  const temporary = join(dirname(path), `.kingpost-${randomUUID()}.tmp`);
  const file = await open(temporary, 'wx', old?.mode);
  try {
    try {
      await file.writeFile(content);
      // Only the owner's rights, and only some file systems, allow these.
      if (old) await Promise.allSettled([file.chown(old.uid, old.gid), file.chmod(old.mode)]);
      await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
}

/** Writes a temporary file, flushes it and renames it, so that a failure leaves the old file whole. */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await replace(await realpath(path).catch(() => path), content);
  } catch (error) {
    const reason = errorCode(error) === 'ENOENT' ? 'its folder does not exist' : reasonFor(error);
    throw new FileError(`${path} could not be saved: ${reason}. Nothing on disk was changed.`, { cause: error });
  }
}

/** Whether another program has changed the file since it had this stamp. A deleted file has nothing to lose. */
export async function changedOnDisk(path: string, stamp: string): Promise<boolean> {
  try {
    return stampOf(await readBytes(path)) !== stamp;
  } catch (error) {
    return !(error instanceof FileError && errorCode(error.cause) === 'ENOENT');
  }
}
