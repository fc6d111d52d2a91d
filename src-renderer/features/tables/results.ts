import { combinationName } from '../../../src-core/actions';
import type {
  Envelope,
  Governing,
  MemberResult,
  NodeResult,
  Quantity,
  Reaction,
  ReactionRange,
  StateResult,
} from '../../../src-core/analysis/results';
import { axisBetween, bottomSide, byId, type Combination, type Model } from '../../../src-core/model';
import type { FixedColumn, Table } from '../../ui/grid';
import { result } from './cells';

export type Rows<Row> = Omit<Table<Row>, 'name' | 'empty'>;
type WithLoading<Row> = Row & { under: string };

const UNITS = { N: 'kN', V: 'kN', M: 'kNm', w: 'mm', fx: 'kN', fy: 'kN', m: 'kNm' };
const QUANTITIES: Quantity[] = ['N', 'V', 'M', 'w'];
const COMPONENTS = [
  ['fx', 'F_x'],
  ['fy', 'F_y'],
  ['m', 'M'],
] as const;
const EXTREMES = [
  ['max', 'atMax', 'xMax'],
  ['min', 'atMin', 'xMin'],
] as const;

const text = <Row>(label: string, width: number, value: (row: Row) => string): FixedColumn<Row> => ({
  label,
  width,
  value,
});
const under = text<{ under: string }>('Under', 150, (row) => row.under);
const reactionColumns = COMPONENTS.map(([key, label]) => ({
  ...result(label, UNITS[key], 2, (row: Reaction) => row[key]),
  width: 96,
}));

export const reactionRows = (states: Pick<StateResult, 'id' | 'reactions'>[]): Rows<WithLoading<Reaction>> => ({
  columns: [text('Node', 80, (row) => row.node), under, ...reactionColumns],
  rows: states.flatMap(({ id, reactions }) => reactions.map((reaction) => ({ ...reaction, under: id }))),
  link: ({ node }) => ({ nodes: [node] }),
});

/** The governing combination by name, and spelt out. */
function governingColumns(combinations: Combination[], { loadCases }: Model): FixedColumn<{ combination: string }>[] {
  const known = byId(combinations);
  const factors = ({ combination }: { combination: string }): string => {
    const found = known.get(combination);
    return found ? combinationName(found, loadCases) : '';
  };
  return [text('Under', 90, (row) => row.combination), text('Factors', 520, factors)];
}

const isNil = ({ min, max }: ReactionRange): boolean => Math.max(-min, max) < 1e-6;

/** Each extreme of each component that the support gives, with the other two that act with it. */
export const reactionEnvelopeRows = (
  envelope: Envelope,
  combinations: Combination[],
  model: Model,
): Rows<Reaction & { extreme: string; combination: string }> => ({
  columns: [
    text('Node', 80, (row) => row.node),
    text('Extreme', 84, (row) => row.extreme),
    ...reactionColumns,
    ...governingColumns(combinations, model),
  ],
  rows: envelope.reactions.flatMap(({ node, ...ranges }) =>
    COMPONENTS.filter(([key]) => !isNil(ranges[key])).flatMap(([key, label]) =>
      EXTREMES.map(([name, at]) => ({ node, extreme: `${name} ${label.replace('_', '')}`, ...ranges[key][at] })),
    ),
  ),
  link: ({ node }) => ({ nodes: [node] }),
});

/** The sign of M follows the member's direction, so each row says what it means. */
function stretchedSide(model: Model): FixedColumn<{ id: string }> {
  const [members, nodes] = [byId(model.members), byId(model.nodes)];
  return text('+M stretches', 100, ({ id }) => {
    const member = members.get(id);
    const [from, to] = [nodes.get(member?.from ?? ''), nodes.get(member?.to ?? '')];
    return from && to ? bottomSide(axisBetween(from, to)) : '';
  });
}

export const forceRows = (states: StateResult[], model: Model): Rows<WithLoading<MemberResult>> => ({
  columns: [
    text('Member', 72, (row) => row.id),
    { ...under, width: 88 },
    ...QUANTITIES.flatMap((key) =>
      EXTREMES.flatMap(([name, , x]): FixedColumn<MemberResult>[] => [
        {
          ...result(`${key}_${name}`, UNITS[key], 2, (row: MemberResult) => row[key][name]),
          width: key === 'M' ? 90 : 79,
        },
        ...(key === 'M' ? [{ ...result('at', 'm', 2, (row: MemberResult) => row.M[x]), width: 52 }] : []),
      ]),
    ),
    stretchedSide(model),
  ],
  rows: states.flatMap(({ id, members }) => members.map((member) => ({ ...member, under: id }))),
  link: ({ id }) => ({ members: [id] }),
});

interface ExtremeRow extends Governing {
  id: string;
  extreme: string;
  x: number;
  w: number | null;
}

/** Each extreme, where it is, its combination, and the forces that act with it there. */
export const forceEnvelopeRows = (envelope: Envelope, combinations: Combination[], model: Model): Rows<ExtremeRow> => ({
  columns: [
    text('Member', 80, (row) => row.id),
    text('Extreme', 76, (row) => row.extreme),
    result('x', 'm', 2, (row) => row.x),
    ...QUANTITIES.map((key) => ({ ...result(key, UNITS[key], 2, (row: ExtremeRow) => row[key]), width: 88 })),
    stretchedSide(model),
    ...governingColumns(combinations, model),
  ],
  rows: envelope.members.flatMap((member) =>
    QUANTITIES.flatMap((key) =>
      EXTREMES.map(([name, at, x]) => {
        const extremes = member[key];
        return {
          id: member.id,
          extreme: `${name} ${key}`,
          x: extremes[x],
          w: key === 'w' ? extremes[name] : null,
          ...extremes[at],
        };
      }),
    ),
  ),
  link: ({ id }) => ({ members: [id] }),
});

export const displacementRows = (states: StateResult[]): Rows<WithLoading<NodeResult>> => ({
  columns: [
    text('Node', 80, (row) => row.id),
    under,
    { ...result('u_x', 'mm', 2, (row: NodeResult) => row.ux), width: 96 },
    { ...result('u_y', 'mm', 2, (row: NodeResult) => row.uy), width: 96 },
    result('Rotation', 'rad', 5, (row) => row.rotation),
  ],
  rows: states.flatMap(({ id, nodes }) => nodes.map((node) => ({ ...node, under: id }))),
  link: ({ id }) => ({ nodes: [id] }),
});
