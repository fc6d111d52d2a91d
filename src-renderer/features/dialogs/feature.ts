import { lazy } from 'react';
import { TEMPLATE_KINDS, TEMPLATES, type TemplateKind } from '../../../src-core/templates';
import type { Command, Feature } from '../../state/commands';
import { openDialog } from '../../state/store';

const editor = (id: string, label: string, group: number): Command => ({
  id,
  label,
  menu: 'Model',
  group,
  run: () => openDialog(id),
});

const template = (kind: TemplateKind): Command => ({
  id: `template-${kind}`,
  label: `${TEMPLATES[kind].label}…`,
  menu: 'File',
  submenu: 'New from template',
  group: 5,
  run: () => openDialog('template', kind),
});

export const dialogsFeature: Feature = {
  commands: [
    ...TEMPLATE_KINDS.map(template),
    editor('sections', 'Sections…', 0),
    editor('materials', 'Materials…', 0),
    editor('load-cases', 'Load cases…', 10),
    editor('climate', 'Snow and wind…', 10),
    editor('combinations', 'Combinations…', 10),
    {
      ...editor('template-inputs', 'Template inputs…', 20),
      enabled: ({ model }) => (model.template ?? model.hall) !== undefined,
    },
    { ...editor('settings', 'Design settings…', 20), shortcut: 'Mod+,' },
  ],
  dialogs: {
    template: lazy(() => import('./TemplateDialog')),
    sections: lazy(() => import('./SectionsDialog')),
    materials: lazy(() => import('./MaterialsDialog')),
    'load-cases': lazy(() => import('./LoadCasesDialog')),
    climate: lazy(() => import('./ClimateDialog')),
    combinations: lazy(() => import('./CombinationsDialog')),
    'template-inputs': lazy(() => import('./TemplateInputsDialog')),
    settings: lazy(() => import('./SettingsDialog')),
  },
};
