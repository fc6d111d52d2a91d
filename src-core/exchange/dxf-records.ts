import { decodeText, LIMITS, quote, refusal } from '../model';

// A DXF file is pairs of lines, a group code and a value. Code 0 starts a record.
// The dxf-parser package hangs on a polyline that is not ended, loses vertices that have ids,
// and does not say what it skips.

export class DxfRecord {
  readonly pairs: { code: number; value: string; line: number }[] = [];

  constructor(
    readonly type: string,
    readonly line: number,
  ) {}

  text(code: number): string | undefined {
    const value = this.pairs.find((pair) => pair.code === code)?.value;
    return value?.replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }

  /** Without a fallback, the value must be there. */
  number(code: number, fallback?: number): number {
    const pair = this.pairs.find((each) => each.code === code);
    if (pair) return numberIn(pair);
    if (fallback !== undefined) return fallback;
    throw refusal(`this ${this.type} lacks a coordinate (group code ${code})`, this.line);
  }
}

/** Some programs write the decimal comma of their locale. */
export function numberIn({ value, line }: DxfRecord['pairs'][number]): number {
  const number = /^[-+\d.,e]+$/i.test(value) ? Number(value.replace(',', '.')) : NaN;
  if (!Number.isFinite(number)) throw refusal(`${quote(value)} is not a number`, line);
  return number;
}

const KEPT = new Set(['SECTION', 'LAYER', 'BLOCK', 'INSERT', 'LINE', 'ARC', 'LWPOLYLINE', 'POLYLINE', 'VERTEX']);
const [LAYER, PAPER_SPACE, COMMENT] = [8, 67, 999];

function textOf(content: string | Uint8Array): string {
  const start =
    typeof content === 'string' ? content.slice(0, 4096) : String.fromCharCode(...content.subarray(0, 4096));
  if (start.startsWith('AutoCAD Binary DXF')) throw refusal('this is a binary DXF; save the drawing as ASCII DXF');
  if (/^AC10\d\d/.test(start)) throw refusal('this is a DWG file; save the drawing as DXF');
  const codePage = /\$DWGCODEPAGE\s+3\s+ANSI_(125[0-8])/i.exec(start)?.[1];
  return decodeText(content, `windows-${codePage ?? 1252}`);
}

/** Of a record that cannot hold a centre line, only its layer and space are kept. */
export function readRecords(content: string | Uint8Array): DxfRecord[] {
  const text = textOf(content);
  const lines = /([^\r\n]*)(?:\r{0,2}\n|\r|$)/y;
  let line = 0;
  const next = (): string | null => {
    if (lines.lastIndex >= text.length) return null;
    line++;
    return lines.exec(text)?.[1].trim() ?? null;
  };
  const records: DxfRecord[] = [];
  let kept = 0;
  for (let group = next(); group !== null; group = next()) {
    if (group === '') continue;
    if (!/^-?\d{1,4}$/.test(group)) {
      throw refusal(
        `${records.length ? 'the DXF is damaged' : 'this is not a DXF file'}: ${quote(group)} is no group code`,
        line,
      );
    }
    const [code, value, record] = [Number(group), next() ?? '', records.at(-1)];
    if (code === 0 && value.toUpperCase() === 'EOF') return records;
    if (code === 0) records.push(new DxfRecord(value.toUpperCase(), line));
    else if (record && code !== COMMENT && (KEPT.has(record.type) || code === LAYER || code === PAPER_SPACE)) {
      record.pairs.push({ code, value, line });
      kept++;
    }
    if (records.length > LIMITS.dxfEntities || kept > LIMITS.values) throw tooManyEntities();
  }
  if (records.at(-1)?.type === 'ENDSEC') return records;
  throw refusal(
    records.length ? 'the file is cut short: its last section is not ended' : 'the file is empty',
    line || undefined,
  );
}

export const tooManyEntities = (): Error =>
  refusal(
    `the drawing is over the limit of ${LIMITS.dxfEntities.toLocaleString('en-GB')} entities; save the centre lines in a file of their own`,
  );
