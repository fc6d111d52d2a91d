import { useMemo } from 'react';
import type { DesignResult, ReinforcementDemand } from '../../../src-core/design';
import { byId, holeName, MEMBER_ENDS, notchName, type Member, type Model } from '../../../src-core/model';
import { capitalised } from '../../../src-core/text';
import { showPanel, useStore } from '../../state/store';
import { quantityText } from '../../ui/fields';
import type { Column, Table } from '../../ui/grid';
import { result } from './cells';
import { TablePanel } from './TablePanel';

interface Place {
  name: string;
  size: string;
  reinforced?: boolean;
}

interface Row extends Place {
  member: string;
  demand?: ReinforcementDemand;
}

function placesOn(member: Member): Place[] {
  const notches = MEMBER_ENDS.flatMap((end): Place[] => {
    const notch = member.notches?.[end];
    if (!notch) return [];
    const { remaining, x, slope, edge, reinforced } = notch;
    const size = [
      `${quantityText(remaining)} left`,
      `corner at ${quantityText(x)}`,
      slope && `1:${quantityText(slope)}`,
      edge,
    ];
    return [{ name: notchName(member, end), size: size.filter(Boolean).join(', '), reinforced }];
  });
  const holes = (member.holes ?? []).map((hole): Place => {
    const { height, length, offset, reinforced } = hole;
    const size = `${length ? `${quantityText(length)} × ` : 'Ø'}${quantityText(height)}`;
    return { name: holeName(hole), size: offset ? `${size}, offset ${quantityText(offset)}` : size, reinforced };
  });
  return [...notches, ...holes];
}

function rowsOf(model: Model, design: DesignResult | null | undefined): Row[] {
  const results = byId(design?.members);
  return model.members.flatMap((member) => {
    const demands = results.get(member.id)?.reinforcement ?? [];
    const zones = demands
      .filter(({ kind }) => kind === 'apex' || kind === 'curve')
      .map(({ name, stated }): Place => ({ name, size: '', reinforced: stated }));
    return [...placesOn(member), ...zones].map((place) => ({
      ...place,
      member: member.id,
      demand: demands.find(({ name }) => name === place.name),
    }));
  });
}

const forceIn = (unit: ReinforcementDemand['unit']) => (row: Row) =>
  row.demand?.unit === unit ? row.demand.force : null;

const COLUMNS: Column<Row>[] = [
  { label: 'Member', width: 76, value: ({ member }) => member },
  { label: 'Place', width: 130, value: ({ name }) => capitalised(name.replace(/^the /, '')) },
  { label: 'Size', unit: 'mm', width: 240, value: ({ size }) => size },
  {
    label: 'Reinforced',
    width: 86,
    value: ({ reinforced, demand }) => (reinforced ? 'yes' : demand ? 'needed' : 'no'),
  },
  result('Force', 'kN', 2, forceIn('kN')),
  result('Along', 'kN/m', 2, forceIn('kN/m')),
  result('Anchorage', 'mm', 0, ({ demand }) => demand?.anchorage ?? null),
  { label: 'Combination', width: 100, value: ({ demand }) => demand?.combination ?? null },
];

export function CutOutsTable() {
  const model = useStore((state) => state.model);
  const design = useStore((state) => state.results.design);
  const stale = useStore((state) => state.results.designStale);
  const table = useMemo(
    (): Table<Row> => ({
      name: 'Notches and holes',
      columns: COLUMNS,
      rows: rowsOf(model, design),
      empty: 'No member has a notch, a hole or reinforcement. Select a member to add one.',
      link: ({ member }) => ({ members: [member] }),
      open: () => showPanel('side', 'inspector'),
    }),
    [model, design],
  );
  return <TablePanel table={table} stale={stale} />;
}
