import { lazy } from 'react';
import { IMPORT_KINDS } from '../../../src-core/exchange';
import { fileStem } from '../../document';
import { host } from '../../host';
import type { Feature } from '../../state/commands';
import { getState, openDialog } from '../../state/store';

async function importFile(kinds: string[]): Promise<void> {
  const picked = await host.pickFile(kinds);
  if (picked) openDialog('import', picked);
}

async function exportDrawing(): Promise<void> {
  const { exportDxf } = await import('./dxf-export');
  await host.exportFile(`${fileStem()}.dxf`, exportDxf(getState().model));
}

export const importFeature: Feature = {
  commands: [
    {
      id: 'import',
      label: 'Import DXF or CSV, or a workbook…',
      menu: 'File',
      group: 30,
      run: () => importFile(IMPORT_KINDS),
    },
    { id: 'import-saf', label: 'Import SAF…', menu: 'File', group: 30, run: () => importFile(['xlsx']) },
    { id: 'import-pasted', label: 'Import pasted tables…', menu: 'File', group: 30, run: () => openDialog('import') },
    {
      id: 'export-dxf',
      label: 'Export DXF…',
      menu: 'File',
      group: 30,
      enabled: ({ model }) => model.members.length > 0,
      run: exportDrawing,
    },
    {
      id: 'export-saf',
      label: 'Export SAF…',
      menu: 'File',
      group: 30,
      enabled: ({ model }) => model.members.length > 0,
      run: async () => (await import('./saf-export')).saveSaf(),
    },
  ],
  dialogs: { import: lazy(() => import('./ImportDialog')) },
};
