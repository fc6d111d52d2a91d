import { useDeferredValue, useMemo } from 'react';
import type { Model } from '../../../src-core/model';
import { useStore } from '../../state/store';
import type { Table } from '../../ui/grid';
import { loadsTable } from './loads';
import { membersTable } from './members';
import { nodesTable } from './nodes';
import { TablePanel } from './TablePanel';

function InputTable<Row>({ build }: { build: (model: Model) => Table<Row> }) {
  const current = useStore((state) => state.model);
  const dragging = useStore((state) => state.gesture !== null);
  // The table may trail a drag, but an edit must start from the rows as they are.
  const trailing = useDeferredValue(current);
  const model = dragging ? trailing : current;
  return <TablePanel table={useMemo(() => build(model), [build, model])} />;
}

export const NodesTable = () => <InputTable build={nodesTable} />;
export const MembersTable = () => <InputTable build={membersTable} />;
export const LoadsTable = () => <InputTable build={loadsTable} />;
