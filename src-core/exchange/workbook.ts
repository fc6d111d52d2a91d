import { refusal } from '../model';

export interface Sheet {
  name: string;
  /** From row 1 and column A, all of one length. A date is text, such as 2024-05-01. */
  rows: (string | number | boolean | null)[][];
}

const begins = (bytes: Uint8Array, ...start: number[]): boolean => start.every((byte, i) => bytes[i] === byte);
const isZip = (bytes: Uint8Array): boolean => begins(bytes, 0x50, 0x4b, 3, 4);
/** The container of an .xls file, and of any workbook with a password. */
const isCompound = (bytes: Uint8Array): boolean => begins(bytes, 0xd0, 0xcf, 0x11, 0xe0);

/** By its content. True also of those that `readWorkbook` refuses by name, such as .xls and .ods. */
export const isWorkbook = (bytes: Uint8Array): boolean => isZip(bytes) || isCompound(bytes);

/** Every sheet of an .xlsx file. A formula gives its stored value. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  if (isCompound(bytes)) {
    throw refusal(
      new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')
        ? 'this workbook is encrypted; save a copy without a password'
        : 'this is an .xls workbook or another file of Office 97–2003; save it as .xlsx',
    );
  }
  if (!isZip(bytes)) throw refusal('this is not an .xlsx workbook');
  const { readSheets } = await import('./workbook-sheets');
  return readSheets(bytes);
}
