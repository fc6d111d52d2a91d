import { lazy } from 'react';
import type { Command, Feature, Panel } from '../../state/commands';
import { openDialog, showPanel } from '../../state/store';

const panels: Panel[] = [
  { id: 'checks', label: 'Checks', slot: 'side', order: 10, component: lazy(() => import('./ChecksPanel')) },
  { id: 'stability', label: 'Stability', slot: 'side', order: 20, component: lazy(() => import('./StabilityPanel')) },
  { id: 'notes', label: 'Notes', slot: 'side', order: 30, component: lazy(() => import('./NotesPanel')) },
];

const showing = (id: string, label: string): Command => ({
  id: `show-${id}`,
  label,
  menu: 'Results',
  group: 50,
  run: () => showPanel('side', id),
});

export const resultsFeature: Feature = {
  panels,
  dialogs: { sizing: lazy(() => import('./SizingDialog')) },
  commands: [
    showing('checks', 'Member checks'),
    showing('stability', 'Member stability'),
    showing('notes', 'Warnings and assumptions'),
    {
      id: 'size',
      label: 'Size members…',
      menu: 'Results',
      group: 60,
      enabled: ({ model }) => model.members.length > 0,
      run: () => openDialog('sizing'),
    },
  ],
};
