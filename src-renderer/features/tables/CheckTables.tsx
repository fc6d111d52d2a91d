import { useMemo, useState } from 'react';
import { STATUS_LABELS, type CheckResult, type MemberCheck } from '../../../src-core/design';
import { byId, describeSection } from '../../../src-core/model';
import { showPanel, useStore } from '../../state/store';
import { byUrgency, governingCheck, Utilisation } from '../../ui/checks';
import type { Column, Table } from '../../ui/grid';
import { result } from './cells';
import { FIRE_RESISTANCE, fireColumns } from './fire';
import { useNoResults } from './no-results';
import { TablePanel } from './TablePanel';

const open = (): void => showPanel('side', 'checks');

const USAGE = { label: 'Utilisation', width: 128, numeric: true, decimals: 2 };

export function UtilisationTable() {
  const design = useStore((state) => state.results.design);
  const stale = useStore((state) => state.results.designStale);
  const members = useStore((state) => state.results.model?.members);
  const sections = useStore((state) => state.results.model?.sections);
  const empty = useNoResults();
  const table = useMemo((): Table<MemberCheck> => {
    const [memberById, sectionById] = [byId(members), byId(sections)];
    const size = ({ id }: MemberCheck) => {
      const section = sectionById.get(memberById.get(id)?.section ?? '');
      return section ? describeSection(section) : null;
    };
    return {
      name: 'Utilisation',
      columns: [
        { label: 'Member', width: 80, value: ({ id }) => id },
        {
          ...USAGE,
          value: ({ utilisation }) => utilisation,
          render: ({ utilisation, verdict }) => <Utilisation bar value={utilisation} status={verdict} />,
        },
        { label: 'Verdict', width: 86, value: ({ verdict }) => STATUS_LABELS[verdict] },
        ...(design?.fire ? [FIRE_RESISTANCE] : []),
        { label: 'Governing check', width: 280, value: (row) => governingCheck(row)?.title ?? null },
        { label: 'Combination', width: 110, value: (row) => governingCheck(row)?.combination ?? null },
        result('x', 'm', 2, (row) => governingCheck(row)?.x ?? null),
        { label: 'Section', unit: 'mm', width: 150, value: size },
        { label: 'Material', width: 84, value: ({ id }) => memberById.get(id)?.material ?? null },
        ...(design?.fire ? fireColumns(memberById) : []),
      ],
      rows: design?.members.toSorted(byUrgency) ?? [],
      empty,
      link: ({ id }) => ({ members: [id] }),
      open,
    };
  }, [design, members, sections, empty]);
  return <TablePanel table={table} stale={stale} />;
}

interface CheckRow {
  member: string;
  check: CheckResult;
}

const CHECK_COLUMNS: Column<CheckRow>[] = [
  { label: 'Member', width: 80, value: ({ member }) => member },
  { label: 'Check', width: 280, value: ({ check }) => check.title },
  {
    ...USAGE,
    value: ({ check }) => check.utilisation,
    render: ({ check }) => (
      <Utilisation bar={check.utilisation !== null} value={check.utilisation} status={check.status} />
    ),
  },
  { label: 'Result', width: 104, value: ({ check }) => STATUS_LABELS[check.status] },
  { label: 'Combination', width: 110, value: ({ check }) => check.combination },
  result('x', 'm', 2, ({ check }) => check.x),
  { label: 'Clause or reason', width: 420, value: ({ check }) => check.reason ?? check.clause },
];

const FILTERS = {
  'Checks that apply': ({ checks }: MemberCheck) => checks.filter(({ status }) => status !== 'not-applicable'),
  'Failed or not checked': ({ checks }: MemberCheck) =>
    checks.filter(({ status }) => status === 'fail' || status === 'not-checked'),
  'Advisory checks': ({ checks }: MemberCheck) => checks.filter(({ advisory }) => advisory),
  'All checks': ({ checks }: MemberCheck) => checks,
  'Comparison methods': ({ comparisons }: MemberCheck) => comparisons,
};
type Filter = keyof typeof FILTERS;

export function ChecksTable() {
  const design = useStore((state) => state.results.design);
  const stale = useStore((state) => state.results.designStale);
  const [filter, setFilter] = useState<Filter>('Checks that apply');
  const noResults = useNoResults();
  const table = useMemo(
    (): Table<CheckRow> => ({
      name: 'All checks',
      columns: CHECK_COLUMNS,
      rows:
        design?.members.flatMap((member) => FILTERS[filter](member).map((check) => ({ member: member.id, check }))) ??
        [],
      empty: design ? 'There are none.' : noResults,
      link: ({ member }) => ({ members: [member] }),
      open,
    }),
    [design, filter, noResults],
  );
  return (
    <TablePanel table={table} stale={stale}>
      <select aria-label="Checks to list" value={filter} onChange={({ target }) => setFilter(target.value as Filter)}>
        {Object.keys(FILTERS).map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </TablePanel>
  );
}
