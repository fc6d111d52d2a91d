import { Inflate } from 'fflate';
import { refusal, type ModelError } from '../model';

// A zip file's stated sizes cannot be trusted, and fflate's own reader neither holds it to them nor checks its sums.

const MOST_UNPACKED_MB = 50;
const IN_ZIP64 = 0xffffffff;
/** Unpacks to about 4 MB at most. */
const STEP = 4096;

export const damaged = (how: string): ModelError => refusal(`this workbook is damaged: ${how}`);

interface Entry {
  name: string;
  encrypted: boolean;
  stored: boolean;
  sum: number;
  size: number;
  packed: Uint8Array;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, n) => {
  for (let bit = 0; bit < 8; bit++) n = (n & 1 ? 0xedb88320 : 0) ^ (n >>> 1);
  return n;
});

function crc32(bytes: Uint8Array): number {
  let sum = -1;
  for (let i = 0; i < bytes.length; i++) sum = CRC_TABLE[(sum ^ bytes[i]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}

/** The central directory, by PKWARE's APPNOTE 4.3.12 to 4.3.16. */
function directory(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const wide = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  let at = long(end + 16) === IN_ZIP64 ? wide(wide(end - 12) + 48) : long(end + 16);
  const entries: Entry[] = [];
  while (long(at) === 0x02014b50) {
    const nameEnd = at + 46 + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    let extra = nameEnd;
    while (extra < extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    const [size, packedSize, local] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64 ? wide((extra += 8) - 4) : long(at + field),
    );
    const start = local + 30 + short(local + 26) + short(local + 28);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/'),
      encrypted: (short(at + 8) & 1) === 1,
      stored: short(at + 10) === 0,
      sum: long(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extraEnd + short(at + 32);
  }
  return entries;
}

function inflated({ packed, size }: Entry): Uint8Array {
  const whole = new Uint8Array(size);
  let filled = 0;
  // `set` throws at the first piece that passes the stated size.
  const stream = new Inflate((piece) => {
    whole.set(piece, filled);
    filled += piece.length;
  });
  for (let at = 0; at < packed.length; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  return whole.subarray(0, filled);
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The XML parts of a workbook, by their paths. */
export function workbookParts(bytes: Uint8Array): Map<string, Uint8Array> {
  const entries = attempt(() => directory(bytes));
  if (!entries?.length) throw damaged('its list of contents is missing, as in a file that was cut short');
  const has = (path: string): boolean => entries.some(({ name }) => name === path);
  if (entries.some(({ encrypted }) => encrypted))
    throw refusal('this file is encrypted; save a copy without a password');
  if (has('mimetype') && has('content.xml'))
    throw refusal('this is an OpenDocument file, such as .ods; save it as .xlsx');
  if (has('xl/workbook.bin')) throw refusal('this is a binary .xlsb workbook; save it as .xlsx');
  if (!has('xl/workbook.xml')) throw refusal('this is a zip archive with no .xlsx workbook in it');
  const parts = entries.filter(({ name }) => /^xl\/.*\.(xml|rels)$/.test(name));
  if (parts.reduce((sum, { size, packed }) => sum + Math.max(size, packed.length), 0) > MOST_UNPACKED_MB * 1e6)
    throw refusal(`unpacked, this workbook is over the limit of ${MOST_UNPACKED_MB} MB`);
  return new Map(
    parts.map((entry) => {
      const content = entry.stored ? entry.packed : attempt(() => inflated(entry));
      if (content?.length !== entry.size || crc32(content) !== entry.sum)
        throw damaged('a part of it does not unpack to its stated size and checksum');
      return [entry.name, content];
    }),
  );
}
