import { useState } from 'react';
import { isDrawing, isWorkbook } from '../../../src-core/exchange';
import type { PickedFile } from '../../../src-core/host';
import { getState } from '../../state/store';
import { DxfImport } from './DxfImport';
import { TableImport } from './TableImport';
import { WorkbookImport } from './WorkbookImport';

/** Its argument is the file; without one, it takes pasted tables. */
export default function ImportDialog() {
  const [file] = useState(getState().dialog?.argument as PickedFile | undefined);
  if (file && isWorkbook(file.bytes)) return <WorkbookImport file={file} />;
  return file && isDrawing(file.name) ? <DxfImport file={file} /> : <TableImport file={file} />;
}
