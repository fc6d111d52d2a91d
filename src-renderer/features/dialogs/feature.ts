import { lazy } from 'react';
import type { Command, Feature } from '../../state/commands';
import { openDialog } from '../../state/store';

const editor = (id: string, label: string, group: number): Command => ({
  id,
  label,
  menu: 'Model',
  group,
  run: () => openDialog(id),
});

const template = (kind: string, label: string): Command => ({
  id: `template-${kind}`,
  label,
  menu: 'File',
  submenu: 'New from template',
  group: 5,
  run: () => openDialog('template', kind),
});

export const dialogsFeature: Feature = {
  commands: [
    template('beam', 'Continuous beam…'),
    template('portal', 'Portal frame…'),
    template('tied-roof', 'Tied roof…'),
    template('hall', 'Hall…'),
    editor('sections', 'Sections…', 0),
    editor('materials', 'Materials…', 0),
    editor('load-cases', 'Load cases…', 10),
    editor('climate', 'Snow and wind…', 10),
    editor('combinations', 'Combinations…', 10),
    { ...editor('hall', 'Hall inputs…', 20), enabled: ({ model }) => model.hall !== undefined },
    { ...editor('settings', 'Design settings…', 20), shortcut: 'Mod+,' },
  ],
  dialogs: {
    template: lazy(() => import('./TemplateDialog')),
    sections: lazy(() => import('./SectionsDialog')),
    materials: lazy(() => import('./MaterialsDialog')),
    'load-cases': lazy(() => import('./LoadCasesDialog')),
    climate: lazy(() => import('./ClimateDialog')),
    combinations: lazy(() => import('./CombinationsDialog')),
    hall: lazy(() => import('./HallDialog')),
    settings: lazy(() => import('./SettingsDialog')),
  },
};
