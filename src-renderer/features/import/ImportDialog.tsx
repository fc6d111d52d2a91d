import { useState } from 'react';
import { isDrawing } from '../../../src-core/exchange';
import type { PickedFile } from '../../../src-core/host';
import { getState } from '../../state/store';
import { DxfImport } from './DxfImport';
import { TableImport } from './TableImport';

/** Its argument is the file; without one, it takes pasted tables. */
export default function ImportDialog() {
  const [file] = useState(getState().dialog?.argument as PickedFile | undefined);
  return file && isDrawing(file.name) ? <DxfImport file={file} /> : <TableImport file={file} />;
}
