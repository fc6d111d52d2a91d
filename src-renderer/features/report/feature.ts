import { FileText } from 'lucide-react';
import { lazy } from 'react';
import { exportDrawing, type PictureFormat } from '../../document';
import { currentDrawing } from '../../editor/view';
import type { Command, Feature } from '../../state/commands';
import { openDialog, type AppState } from '../../state/store';

const drawn = ({ model }: AppState): boolean => model.members.length > 0;

const picture = (format: PictureFormat): Command => ({
  id: `export-${format}`,
  label: `Export drawing as ${format.toUpperCase()}…`,
  menu: 'File',
  group: 45,
  enabled: drawn,
  run: () => exportDrawing(currentDrawing(), 'drawing', format),
});

export const reportFeature: Feature = {
  dialogs: { report: lazy(() => import('./ReportDialog')) },
  commands: [
    {
      id: 'report',
      label: 'Calculation report…',
      menu: 'File',
      group: 40,
      shortcut: 'Mod+P',
      icon: FileText,
      enabled: drawn,
      run: () => openDialog('report'),
    },
    picture('svg'),
    picture('png'),
  ],
};
