import { lazy } from 'react';
import type { Feature } from '../../state/commands';

export const inspectorFeature: Feature = {
  panels: [
    { id: 'inspector', label: 'Properties', slot: 'side', order: 0, component: lazy(() => import('./Inspector')) },
  ],
};
