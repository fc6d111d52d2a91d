import { FilePlus2, FolderOpen, Save } from 'lucide-react';
import { lazy } from 'react';
import { confirmDiscard, openFile, recentFiles, save, saveAs } from '../../document';
import { host } from '../../host';
import type { Command, Feature } from '../../state/commands';
import { EMPTY_MODEL, openDialog, openModel } from '../../state/store';
import { start } from './start';

const recent = (): Command[] =>
  recentFiles().map(({ key, name }) => ({
    id: `recent:${key}`,
    label: name,
    menu: 'File',
    submenu: 'Open recent',
    group: 0,
    run: async () => openFile(await host.reopen(key)),
  }));

const commands = (): Command[] => [
  {
    id: 'new',
    label: 'New',
    menu: 'File',
    group: 0,
    // A browser keeps Ctrl+N for itself.
    shortcut: host.kind === 'desktop' ? 'Mod+N' : ['Alt+N', 'Mod+N'],
    icon: FilePlus2,
    run: async () => (await confirmDiscard()) && openModel(EMPTY_MODEL),
  },
  {
    id: 'open',
    label: 'Open…',
    menu: 'File',
    group: 0,
    shortcut: 'Mod+O',
    icon: FolderOpen,
    run: async () => openFile(await host.open()),
  },
  ...recent(),
  { id: 'save', label: 'Save', menu: 'File', group: 20, shortcut: 'Mod+S', icon: Save, run: save },
  { id: 'save-as', label: 'Save as…', menu: 'File', group: 20, shortcut: 'Mod+Shift+S', run: saveAs },
  { id: 'licences', label: 'Licences', menu: 'Help', group: 90, run: () => openDialog('licences') },
];

export const filesFeature: Feature = { commands, start, dialogs: { licences: lazy(() => import('./Licences')) } };
