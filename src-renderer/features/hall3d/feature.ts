import { lazy } from 'react';
import type { Feature } from '../../state/commands';
import { showFrameBuckling, showPanel } from '../../state/store';

export const hall3dFeature: Feature = {
  panels: [{ id: 'hall3d', label: '3D', slot: 'main', order: 10, component: lazy(() => import('./HallView')) }],
  commands: [
    { id: 'show-3d', label: '3D view', menu: 'View', group: 5, run: () => showPanel('main', 'hall3d') },
    {
      id: 'show-buckling-3d',
      label: 'Out-of-plane buckling in 3D',
      menu: 'Results',
      group: 50,
      run: () => showFrameBuckling('forks'),
    },
  ],
};
