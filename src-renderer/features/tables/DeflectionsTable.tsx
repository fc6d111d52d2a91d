import { useMemo } from 'react';
import { combinationName } from '../../../src-core/actions';
import type { SpanDeflection, SpanDeflections } from '../../../src-core/design';
import { byId } from '../../../src-core/model';
import { fixed, listed, NO_VALUE, trimmed } from '../../../src-core/text';
import { useStudy } from '../../state/solver';
import { useStore } from '../../state/store';
import { Utilisation } from '../../ui/checks';
import { Formula } from '../../ui/controls';
import type { Column, Table } from '../../ui/grid';
import { result } from './cells';
import { useNoResults } from './no-results';
import { TablePanel } from './TablePanel';

const SYMBOLS = { instantaneous: 'w_inst', final: 'w_fin', netFinal: 'w_net,fin', sway: 'Sway' } as const;
type Kind = keyof typeof SYMBOLS;

interface Row extends SpanDeflection {
  span: SpanDeflections;
  kind: Kind;
}

const rowsOf = (span: SpanDeflections): Row[] =>
  (Object.keys(SYMBOLS) as Kind[]).flatMap((kind) => (span[kind] ? [{ ...span[kind], span, kind }] : []));

const share = ({ kind }: Row, divisor: string): string => `${kind === 'sway' ? 'H' : 'L'}/${divisor}`;

const COLUMNS: Column<Row>[] = [
  { label: 'Span', width: 84, value: ({ span }) => `${span.from} to ${span.to}` },
  { ...result('L', 'm', 2, ({ span }: Row) => span.length), width: 58 },
  {
    ...{ label: 'Deflection', width: 80 },
    value: ({ kind }) => SYMBOLS[kind],
    render: ({ kind }) => <Formula text={SYMBOLS[kind]} />,
  },
  result('w', 'mm', 1, ({ w }) => w),
  {
    ...result('L/n', '', 0, ({ ratio }: Row) => ratio),
    // Rounded down, so that a span just over its limit never reads as the limit.
    render: (row) => (row.ratio === null ? NO_VALUE : share(row, fixed(Math.floor(row.ratio + 1e-9), 0))),
  },
  result('Limit', 'mm', 1, ({ limit }) => limit),
  {
    ...result('Limit L/n', '', 0, ({ divisor }: Row) => divisor),
    width: 76,
    render: (row) => share(row, trimmed(row.divisor)),
  },
  {
    ...{ label: 'Utilisation', width: 128, numeric: true, decimals: 2 },
    value: ({ utilisation }) => utilisation,
    render: ({ utilisation }) => <Utilisation bar value={utilisation} status={utilisation > 1 ? 'fail' : 'pass'} />,
  },
  { label: 'Members', width: 110, value: ({ span }) => listed(span.members, 20) },
];

export function DeflectionsTable() {
  const refused = useStore(({ results }) => results.failure !== null);
  const combinations = useStore(({ results }) => results.combinations);
  const loadCases = useStore(({ model }) => model.loadCases);
  const { value, error, pending } = useStudy(refused ? null : 'deflectionsBySpan');
  const spans = refused ? undefined : value;
  const noResults = useNoResults();
  const unchecked = 'No deflection is checked. That takes a characteristic combination, and a member that bends.';
  const empty = refused ? noResults : pending ? 'Calculating…' : (error ?? unchecked);
  const table = useMemo((): Table<Row> => {
    const known = byId(combinations);
    const named = ({ combination: id }: Row): string => {
      const combination = known.get(id);
      return combination ? `${id} = ${combinationName(combination, loadCases)}` : id;
    };
    return {
      name: 'Deflections',
      columns: [...COLUMNS, { label: 'Governing combination', width: 520, value: named }],
      rows: spans?.flatMap(rowsOf) ?? [],
      empty,
      link: ({ span }) => ({ members: span.members }),
    };
  }, [spans, combinations, loadCases, empty]);
  return <TablePanel table={table} stale={pending} />;
}
