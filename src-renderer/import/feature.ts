import { lazy } from 'react';
import type { Feature } from '../commands/types';
import { fileStem } from '../files/source';
import { host } from '../host';
import { getState, openDialog } from '../store/store';

async function importFile(): Promise<void> {
  const picked = await host.pickFile(['dxf', 'csv', 'tsv', 'txt']);
  if (picked) openDialog('import', picked);
}

async function exportDrawing(): Promise<void> {
  const { exportDxf } = await import('../../src-core/exchange');
  await host.exportFile(`${fileStem()}.dxf`, exportDxf(getState().model));
}

export const feature: Feature = {
  commands: [
    { id: 'import', label: 'Import DXF or CSV…', menu: 'File', group: 30, run: importFile },
    { id: 'import-pasted', label: 'Import pasted tables…', menu: 'File', group: 30, run: () => openDialog('import') },
    {
      id: 'export-dxf',
      label: 'Export DXF…',
      menu: 'File',
      group: 30,
      enabled: ({ model }) => model.members.length > 0,
      run: exportDrawing,
    },
  ],
  dialogs: { import: lazy(() => import('./ImportDialog')) },
};
