import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/universal';
import { getCellAddress } from 'write-excel-file/utility';
import { escapeXml } from '../../text';
import type { Sheet } from '../workbook';
import type { Cell } from './sheets';

/** Text is marked as such, so that it never becomes a formula. */
function cellXml(cell: Cell, address: string): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${escapeXml(String(cell))}</t></is></c>`;
}

const rowXml = (cells: Cell[], row: number): string =>
  `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, getCellAddress(row, column))).join('')}</row>`;

/**
 * The library packs any part over 160 kB in a worker made from a blob, which the app's content security policy forbids.
 * So it writes the workbook with empty sheets, and the rows go in afterwards.
 */
export async function writeWorkbook(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const empty = sheets.map(({ name, rows: [headers] }) => ({
    sheet: name,
    data: [],
    columns: headers.map((header) => ({ width: Math.max(24, String(header).length + 2) })),
  }));
  const files = unzipSync(new Uint8Array(await (await writeXlsxFile(empty).toBlob()).arrayBuffer()));
  sheets.forEach(({ rows }, i) => {
    const path = `xl/worksheets/sheet${i + 1}.xml`;
    const [before, after] = strFromU8(files[path]).split(/<sheetData\/>|<sheetData><\/sheetData>/);
    files[path] = strToU8(`${before}<sheetData>${rows.map(rowXml).join('')}</sheetData>${after}`);
  });
  return zipSync(files);
}
