import { useEffect, useState } from 'react';
import { isSaf, readWorkbook, type Sheet } from '../../../src-core/exchange';
import type { PickedFile } from '../../../src-core/host';
import { closeDialog } from '../../state/store';
import { Button, Dialog } from '../../ui/controls';
import { failure, type Outcome } from './outcome';
import { SafImport } from './SafImport';
import { TableImport } from './TableImport';

export function WorkbookImport({ file }: { file: PickedFile }) {
  const [{ value: sheets, fault }, setOutcome] = useState<Outcome<Sheet[]>>({});
  useEffect(() => {
    void readWorkbook(file.bytes)
      .then((value) => ({ value }), failure)
      .then(setOutcome);
  }, [file]);
  if (sheets && isSaf(sheets)) return <SafImport file={file} sheets={sheets} />;
  if (sheets) return <TableImport file={file} sheets={sheets} />;
  return (
    <Dialog title={`Import ${file.name}`} footer={<Button onClick={closeDialog}>Cancel</Button>}>
      <p role={fault ? 'alert' : 'status'}>{fault ?? 'Reading the workbook…'}</p>
    </Dialog>
  );
}
