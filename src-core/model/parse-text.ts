import { LIMITS, TOO_LARGE } from './limits';
import { refusal } from './validate-problems';

// Some releases of Node decode Windows-1252 as Latin-1, which lacks these: 0x80 to 0x9F.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const NOT_TEXT = 'this is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8';

function markedEncoding(bytes: Uint8Array): string | null {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return null;
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows by the zero half of its spaces, digits and punctuation.
  const start = bytes.subarray(0, 200);
  if (start.filter((byte) => byte === 0).length <= start.length / 8) return null;
  return start.indexOf(0) % 2 === 1 ? 'utf-16le' : 'utf-16be';
}

function strictly(encoding: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

export const lineAt = (text: string, offset: number): number => {
  let line = 1;
  for (const breaks = /\r\n?|\n/g, before = text.slice(0, offset); breaks.test(before);) line++;
  return line;
};

/** Whether a file is text in no Unicode encoding, so that its letters depend on a code page. */
export const needsCodePage = (content: string | Uint8Array): boolean =>
  typeof content !== 'string' && !markedEncoding(content) && strictly('utf-8', content) === null;

/** Accented Latin letters, dashes and quotes: bytes that a code page would hardly ever put together. */
const SURELY_UTF8 = /[À-ÿ–-”−]/;

function decode(bytes: Uint8Array, codePage?: string): string {
  const marked = markedEncoding(bytes);
  const text = strictly(marked ?? 'utf-8', bytes);
  if (text !== null) return text;
  if (marked?.startsWith('utf-16')) throw refusal(NOT_TEXT);
  const damaged = new TextDecoder().decode(bytes);
  if (marked || (!codePage && SURELY_UTF8.test(damaged))) {
    const line = lineAt(damaged, damaged.indexOf('\ufffd'));
    throw refusal('the file is in UTF-8 but this line is not; type its letters again and save it as UTF-8', line);
  }
  return new TextDecoder(codePage ?? 'windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);
}

/** The one place where a file becomes text: UTF-8 or UTF-16, with or without a mark, else Windows-1252 or the page given. */
export function decodeText(content: string | Uint8Array, codePage?: string): string {
  if (content.length > LIMITS.fileBytes) throw refusal(TOO_LARGE);
  const text = typeof content === 'string' ? content : decode(content, codePage);
  if (text.includes('\0')) throw refusal(NOT_TEXT);
  // An ö is the same name whether it was typed as one character or as two.
  return text.replace(/^\ufeff+/, '').normalize();
}
