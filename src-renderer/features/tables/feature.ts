import { lazy, type ComponentType } from 'react';
import type { Feature, Panel } from '../../state/commands';
import { showPanel } from '../../state/store';

const TABLES: [id: string, label: string, load: () => Promise<ComponentType>][] = [
  ['utilisation', 'Utilisation', async () => (await import('./CheckTables')).UtilisationTable],
  ['nodes', 'Nodes', async () => (await import('./InputTables')).NodesTable],
  ['members', 'Members', async () => (await import('./InputTables')).MembersTable],
  ['loads', 'Loads', async () => (await import('./InputTables')).LoadsTable],
  ['reactions', 'Reactions', async () => (await import('./ResultTables')).ReactionsTable],
  ['forces', 'Forces', async () => (await import('./ResultTables')).ForcesTable],
  ['displacements', 'Displacements', async () => (await import('./ResultTables')).DisplacementsTable],
  ['deflections', 'Deflections', async () => (await import('./DeflectionsTable')).DeflectionsTable],
  ['holds', 'Holds', async () => (await import('./HoldsTable')).HoldsTable],
  ['cut-outs', 'Notches and holes', async () => (await import('./CutOutsTable')).CutOutsTable],
  ['all-checks', 'All checks', async () => (await import('./CheckTables')).ChecksTable],
];

export const tablesFeature: Feature = {
  panels: TABLES.map(([id, label, load], i): Panel => ({
    id,
    label,
    slot: 'bottom',
    order: 10 * i,
    component: lazy(async () => ({ default: await load() })),
  })),
  commands: TABLES.map(([id, label]) => ({
    id: `table-${id}`,
    label,
    menu: 'View',
    submenu: 'Table',
    group: 70,
    run: () => showPanel('bottom', id),
  })),
};
