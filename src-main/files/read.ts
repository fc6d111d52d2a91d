import { open } from 'node:fs/promises';
import { LIMITS, TOO_LARGE } from '../../src-core/model';

/** A file that could not be read or written, with a message for the user. */
export class FileError extends Error {
  override readonly name = 'FileError';
}

const REASONS = new Map([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'part of its path is not a folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied, or the file or its folder is read-only'],
  ['EPERM', 'permission is denied, or another program has it open'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'the disk takes no file that large'],
  ['EBUSY', 'another program has it open'],
  ['ENAMETOOLONG', 'its name is too long'],
]);

export const errorCode = (error: unknown): string =>
  error instanceof Error && 'code' in error ? String(error.code) : '';

export const reasonFor = (error: unknown): string =>
  REASONS.get(errorCode(error)) ?? (error instanceof Error ? error.message : String(error));

/** Reads in pieces, since a pipe has no size to check beforehand. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const file = await open(path);
    try {
      const pieces: Uint8Array[] = [];
      for (let size = 0; size <= LIMITS.fileBytes;) {
        const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(1 << 16));
        if (bytesRead === 0) return Buffer.concat(pieces);
        pieces.push(buffer.subarray(0, bytesRead));
        size += bytesRead;
      }
      throw new Error(TOO_LARGE);
    } finally {
      await file.close();
    }
  } catch (error) {
    throw new FileError(`${path} could not be read: ${reasonFor(error)}.`, { cause: error });
  }
}
