import { useMemo } from 'react';
import type { HoldDemand } from '../../../src-core/design';
import { describeHold } from '../../../src-core/model';
import { showPanel, useStore } from '../../state/store';
import type { Column, Table } from '../../ui/grid';
import { result } from './cells';
import { useNoResults } from './no-results';
import { TablePanel } from './TablePanel';

const COLUMNS: Column<HoldDemand>[] = [
  { label: 'Node', width: 80, value: ({ node }) => node },
  {
    ...{ label: 'Hold', width: 130 },
    value: ({ hold, assumed }) => describeHold({ hold, basis: assumed ? 'assumed' : 'stated' }),
  },
  result('Force', 'kN', 2, ({ force }) => force),
  result('Least stiffness', 'kN/m', 0, ({ stiffness }) => stiffness),
  result('Against twist', 'kNm', 2, ({ moment }) => moment),
  { label: 'Combination', width: 120, value: ({ combination }) => combination },
];

export function HoldsTable() {
  const design = useStore((state) => state.results.design);
  const stale = useStore((state) => state.results.designStale);
  const noResults = useNoResults();
  const table = useMemo(
    (): Table<HoldDemand> => ({
      name: 'Holds',
      columns: COLUMNS,
      rows: design?.holds ?? [],
      empty: design ? 'No hold has anything to carry.' : noResults,
      link: ({ node }) => ({ nodes: [node] }),
      open: () => showPanel('side', 'inspector'),
    }),
    [design, noResults],
  );
  return <TablePanel table={table} stale={stale} />;
}
