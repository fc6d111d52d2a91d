/** The most bytes in a logo's file, and the most pixels along a side. */
const LOGO_LIMITS = { bytes: 300_000, pixels: 4000 } as const;

export interface Logo {
  /** A data URL that holds nothing but its type and base64. */
  url: string;
  width: number;
  height: number;
}

type Size = Pick<Logo, 'width' | 'height'>;

const DATA_URL = /^data:image\/(png|jpeg);base64,([A-Za-z0-9+/]+={0,2})$/;
const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
/** The bit depths that each of PNG's colour types may have. */
const PNG_DEPTHS: Record<number, number[] | undefined> = {
  0: [1, 2, 4, 8, 16],
  2: [8, 16],
  3: [1, 2, 4, 8],
  4: [8, 16],
  6: [8, 16],
};

// A file is held as `atob` gives it: one character for each byte.

const numberAt = (file: string, at: number, bytes: number): number =>
  [...file.slice(at, at + bytes)].reduce((value, byte) => value * 256 + byte.charCodeAt(0), 0);

function crc32(data: string): number {
  let crc = ~0;
  for (let i = 0; i < data.length; i++) {
    crc ^= data.charCodeAt(i);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function pngSize(file: string): Size | undefined {
  if (!file.startsWith(PNG_SIGNATURE)) return undefined;
  const chunks: string[] = [];
  for (let at = PNG_SIGNATURE.length; chunks.at(-1) !== 'IEND';) {
    const end = at + 8 + numberAt(file, at, 4);
    if (end + 4 > file.length || crc32(file.slice(at + 4, end)) !== numberAt(file, end, 4)) return undefined;
    chunks.push(file.slice(at + 4, at + 8));
    at = end + 4;
  }
  const [depth, colour] = [numberAt(file, 24, 1), numberAt(file, 25, 1)];
  const whole = chunks[0] === 'IHDR' && chunks.includes('IDAT') && (colour !== 3 || chunks.includes('PLTE'));
  if (!whole || !PNG_DEPTHS[colour]?.includes(depth)) return undefined;
  return { width: numberAt(file, 16, 4), height: numberAt(file, 20, 4) };
}

function jpegSize(file: string): Size | undefined {
  if (!file.startsWith('\xff\xd8')) return undefined;
  let size: Size | undefined;
  for (let at = 2; file[at] === '\xff'; at += 2 + numberAt(file, at + 2, 2)) {
    const marker = numberAt(file, at + 1, 1);
    // Baseline, extended and progressive frames are those that a PDF can hold.
    if (marker >= 0xc0 && marker <= 0xc2 && [1, 3, 4].includes(numberAt(file, at + 9, 1)))
      size = { width: numberAt(file, at + 7, 2), height: numberAt(file, at + 5, 2) };
    if (marker === 0xda) return file.includes('\xff\xd9', at) ? size : undefined;
  }
  return undefined;
}

/** The picture in a data URL, or why it cannot be a logo. */
export function readLogo(url: string): Logo | { fault: string } {
  const kilobytes = (bytes: number): number => Math.ceil(bytes / 1000);
  const bytes = Math.floor(0.75 * (url.length - url.indexOf(',') - 1));
  if (bytes > LOGO_LIMITS.bytes)
    return { fault: `the picture is ${kilobytes(bytes)} kB, and may be ${kilobytes(LOGO_LIMITS.bytes)} kB at most` };
  const [, type, data] = DATA_URL.exec(url) ?? [];
  if (!type || data.length % 4 !== 0)
    return { fault: 'expected a PNG or JPEG picture as a data URL, such as "data:image/png;base64,…"' };
  const size = (type === 'png' ? pngSize : jpegSize)(atob(data));
  if (!size || size.width * size.height === 0)
    return { fault: `the picture is damaged, or is no ${type.toUpperCase()} file` };
  if (Math.max(size.width, size.height) > LOGO_LIMITS.pixels)
    return {
      fault: `the picture is ${size.width} × ${size.height} pixels, and a side may be ${LOGO_LIMITS.pixels} at most`,
    };
  return { url, ...size };
}

/** A picture file as a data URL. Its first byte says which kind it claims to be. */
export function logoUrl(bytes: Uint8Array): string {
  const file = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return `data:image/${bytes[0] === 0xff ? 'jpeg' : 'png'};base64,${btoa(file)}`;
}
