import { Redo2, Undo2 } from 'lucide-react';
import type { Command, Feature } from '../state/commands';
import { openDialog, redo, undo } from '../state/store';
import { DrawingPanel } from './DrawingPanel';
import { Palette } from './Palette';
import { chooseTheme, themeChoice, type ThemeChoice } from './theme';

const theme = (choice: ThemeChoice, label: string): Command => ({
  id: `theme-${choice}`,
  label,
  menu: 'View',
  submenu: 'Theme',
  group: 80,
  checked: () => themeChoice() === choice,
  run: () => chooseTheme(choice),
});

export const shellFeature: Feature = {
  commands: [
    {
      id: 'undo',
      label: 'Undo',
      menu: 'Edit',
      group: 0,
      shortcut: 'Mod+Z',
      icon: Undo2,
      enabled: ({ past }) => past.length > 0,
      run: undo,
    },
    {
      id: 'redo',
      label: 'Redo',
      menu: 'Edit',
      group: 0,
      shortcut: ['Mod+Shift+Z', 'Mod+Y'],
      icon: Redo2,
      enabled: ({ future }) => future.length > 0,
      run: redo,
    },
    theme('light', 'Light'),
    theme('dark', 'Dark'),
    theme('system', 'As the system'),
    {
      id: 'palette',
      label: 'Find a command…',
      menu: 'Help',
      group: 0,
      shortcut: ['Mod+K', 'Mod+Shift+P'],
      whileTyping: true,
      run: () => openDialog('palette'),
    },
  ],
  panels: [{ id: 'drawing', label: 'Drawing', slot: 'main', order: 0, component: DrawingPanel }],
  // Not loaded on demand: what is typed straight after the shortcut must reach it.
  dialogs: { palette: Palette },
};
