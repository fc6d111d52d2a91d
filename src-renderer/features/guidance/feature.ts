import { lazy } from 'react';
import type { Model } from '../../../src-core/model';
import { confirmDiscard } from '../../document';
import type { Command, Feature } from '../../state/commands';
import { openDialog, openModel } from '../../state/store';

const files = import.meta.glob<Model>('./*.kingpost.json', {
  base: '../../../assets/examples',
  eager: true,
  import: 'default',
});

const examples = Object.entries(files).map(([path, model]): Command => ({
  id: `example:${path.replace(/^.*\/|\..*$/g, '')}`,
  label: model.title ?? path,
  menu: 'File',
  submenu: 'Examples',
  group: 5,
  run: async () => (await confirmDiscard()) && openModel(model),
}));

export const guidanceFeature: Feature = {
  commands: [
    ...examples,
    {
      id: 'keys',
      label: 'Keys and pointer',
      menu: 'Help',
      group: 0,
      shortcut: ['?', 'F1'],
      run: () => openDialog('keys'),
    },
  ],
  dialogs: { keys: lazy(() => import('./Keys')) },
};
