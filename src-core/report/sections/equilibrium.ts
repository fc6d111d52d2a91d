import { isGenerated } from '../../actions';
import type { Reaction } from '../../analysis/results';
import { reactionsOf, type State } from '../../analysis/solve';
import { AnalysisError, byId, type Combination } from '../../model';
import { fixed, NO_VALUE } from '../../text';
import {
  formula,
  grouped,
  heading,
  lead,
  muted,
  numeric,
  strong,
  table,
  type Block,
  type Column,
  type Text,
} from '../document';
import { forceAt, loadSum, total } from './load-sums';
import type { Subject } from './subject';

export const COMPONENTS = ['fx', 'fy', 'm'] as const;
export const REACTION_NAMES = { fx: 'F_x', fy: 'F_y', m: 'M' };
export const REACTION_UNITS = { fx: 'kN', fy: 'kN', m: 'kNm' };

/** With more supports than this, each gets a row of its own. */
const MOST_ACROSS = 3;
/** With more rows than this, a narrow table is set in two halves side by side. */
const LONG_TABLE = 8;

const ALONE = 'The frame cannot carry this case alone';

function caseState({ study }: Subject, id: string): State | undefined {
  try {
    return study.solutions.loadCase(id);
  } catch (error) {
    if (!(error instanceof AnalysisError)) throw error;
    return undefined;
  }
}

function caseReactions(subject: Subject, id: string): Reaction[] | undefined {
  const state = caseState(subject, id);
  return state && reactionsOf(state);
}

export function equilibrium(subject: Subject, governing: readonly string[]): Block[] {
  const { model, study, depth } = subject;
  const { frame, seatMoments } = study.solutions;
  const nodes = byId(model.nodes);
  const row = (name: string, loads: Pick<Combination, 'factors' | 'loaded'>, state?: State): Text[][] => {
    if (!state) return [];
    const found = reactionsOf(state);
    const applied = total([loadSum(frame, loads), { fx: 0, fy: 0, m: seatMoments.sumIn(state) }]);
    const held = total(found.map(({ node, fx, fy, m }) => forceAt(nodes.get(node) ?? { x: 0, y: 0 }, [fx, fy], m)));
    const cells = [applied, held, total([applied, held])].flatMap((sum) => COMPONENTS.map((key) => fixed(sum[key], 2)));
    return [[strong(name), ...cells]];
  };
  const cases = model.loadCases.filter((loadCase) => depth === 'full' || !isGenerated(loadCase));
  const rows = [
    ...cases.flatMap(({ id }) => row(id, { factors: { [id]: 1 } }, caseState(subject, id))),
    ...governing
      .flatMap((id) => subject.combinations.get(subject.cite(id)) ?? [])
      .flatMap((one) => row(one.id, one, study.solutions.firstOrder(one))),
  ];
  if (rows.length === 0) return [];
  const columns = ['Loads', 'Reactions', 'Balance'].flatMap((name) =>
    COMPONENTS.map((key): Column => ({
      header: [name, '\n', formula(`Σ${REACTION_NAMES[key]}`), muted(`\u00a0${REACTION_UNITS[key]}`)],
      align: 'right',
    })),
  );
  return [
    heading(2, 'Equilibrium'),
    lead(
      'The loads are summed by statics from the model’s input, apart from the solver. The reactions are the solver’s, ' +
        'in first order. Moments are about x = y = 0.' +
        (seatMoments.seats.length > 0 ? ' The loads’ moment includes that on posts under two beams.' : ''),
    ),
    ...table(['Case or\ncombination', ...columns], rows),
  ];
}

function bySupport(cases: [string, Reaction[] | undefined][]): Block[] {
  const cells = (reaction: Reaction): Text[] => [reaction.node, ...COMPONENTS.map((key) => fixed(reaction[key], 1))];
  return table(
    ['Case', 'Node', ...COMPONENTS.map((key) => numeric(REACTION_NAMES[key], REACTION_UNITS[key]))],
    cases.flatMap(([id, found]) => grouped(id, found?.map(cells) ?? [[ALONE, NO_VALUE, NO_VALUE, NO_VALUE]])),
    { groupColumns: 1 },
  );
}

function sideBySide({ model: { supports } }: Subject, cases: [string, Reaction[]][]): Block[] {
  const held = supports.flatMap(({ node }, support) =>
    COMPONENTS.filter((key) => cases.some(([, found]) => found[support][key] !== 0)).map((key) => ({
      node,
      support,
      key,
    })),
  );
  const columns = [
    'Case',
    ...held.map(({ node, key }): Column => ({
      header: [`${node}: `, formula(REACTION_NAMES[key]), muted(`\n${REACTION_UNITS[key]}`)],
      align: 'right',
    })),
  ];
  const rows = cases.map(([id, found]) => [
    strong(id),
    ...held.map(({ support, key }) => fixed(found[support][key], 1)),
  ]);
  if (rows.length <= LONG_TABLE || held.length > 6) return table(columns, rows);
  const half = Math.ceil(rows.length / 2);
  return table(
    [...columns, ...columns],
    rows.slice(0, half).map((row, index) => [...row, ...(rows.at(half + index) ?? row.map(() => ''))]),
  );
}

export function reactions(subject: Subject): Block[] {
  const { loadCases, supports } = subject.model;
  const cases = loadCases.map(({ id }): [string, Reaction[] | undefined] => [id, caseReactions(subject, id)]);
  const carried = cases.filter((one): one is [string, Reaction[]] => one[1] !== undefined);
  const across = supports.length <= MOST_ACROSS && carried.length === cases.length;
  const isSensitive = subject.design.warnings.some(({ code }) => code === 'second-order-advised');
  const advice = isSensitive ? ' Second order may add much to them: see the warnings.' : '';
  return [
    heading(2, 'Reactions'),
    lead(`For the foundations: characteristic values by load case, in first order.${advice}`),
    ...(across ? sideBySide(subject, carried) : bySupport(cases)),
  ];
}
