import { caseDuration, casePsi } from '../../actions';
import {
  describeCombination,
  LIMIT_STATE_LABELS,
  nationalValues,
  type Combination,
  type Direction,
  type Load,
  type LoadCase,
} from '../../model';
import { counted, listed, significant, trimmed, withUnit } from '../../text';
import { formula, heading, lead, numeric, paragraph, strong, table, type Block, type Text } from '../document';
import type { Subject } from './subject';

/** Past this many, only the full report lists them all. */
const MOST_COMBINATIONS = 40;

const DIRECTIONS: Record<Direction, string> = {
  x: 'x',
  y: 'y',
  'x-projected': 'x, per metre of height',
  'y-projected': 'y, per metre of plan',
  axial: 'along the member',
  normal: 'normal to the member',
};

const amount = (value: number, unit: string): string => withUnit(significant(value), unit);

function components(...parts: [symbol: string, value: number | undefined, unit: string][]): string {
  const given = parts.flatMap(([symbol, value, unit]) => (value ? `${symbol} = ${amount(value, unit)}` : []));
  return given.join(', ') || '0';
}

/** Its kind, value (formula text), direction and position. */
function describeLoad(load: Load): [string, string, string, string] {
  switch (load.type) {
    case 'node':
      return ['Node load', components(['F_x', load.fx, 'kN'], ['F_y', load.fy, 'kN'], ['M', load.m, 'kNm']), '', ''];
    case 'line': {
      const { q, qEnd = q, from, to } = load;
      const whole = from === undefined && to === undefined;
      const range = `${trimmed(from ?? 0)} ${to === undefined ? 'm to the end' : `to ${trimmed(to)} m`}`;
      const value = `${qEnd === q ? '' : `${significant(q)} to `}${amount(qEnd, 'kN/m')}`;
      return ['Line load', value, DIRECTIONS[load.direction], whole ? 'whole length' : range];
    }
    case 'area':
      return ['Area load', amount(load.p, 'kN/m²'), DIRECTIONS[load.direction], ''];
    case 'point':
      return [
        'Point load',
        amount(load.force, 'kN'),
        DIRECTIONS[load.direction].split(',')[0],
        `${trimmed(load.at)} m`,
      ];
    case 'moment':
      return ['Moment', amount(load.m, 'kNm'), '', `${trimmed(load.at)} m`];
    case 'displacement':
      return [
        'Displacement',
        components(['u_x', load.ux, 'mm'], ['u_y', load.uy, 'mm'], ['φ', load.rotation, 'rad']),
        '',
        '',
      ];
    case 'strain':
      return ['Strain', amount(load.strain * 1000, '‰'), DIRECTIONS.axial, 'whole length'];
    case 'out-of-plane':
      return ['Out of plane', components(['M_z', load.Mz, 'kNm'], ['T', load.T, 'kNm']), '', 'whole length'];
  }
}

/** Equal loads on several members share a row. */
function loadRows({ id, loads, selfWeight }: LoadCase): Text[][] {
  const groups = new Map<string, { parts: ReturnType<typeof describeLoad>; on: string[] }>();
  for (const load of loads) {
    const parts = describeLoad(load);
    const group = groups.get(parts.join()) ?? { parts, on: [] };
    group.on.push('node' in load ? load.node : load.member);
    groups.set(parts.join(), group);
  }
  const rows = [...groups.values()].map(({ parts: [kind, value, ...rest], on }) => [
    kind,
    listed(on),
    formula(value),
    ...rest,
  ]);
  if (selfWeight) rows.unshift(['Self-weight', 'all members', formula('from ρ_mean'), 'y', 'whole length']);
  return rows.map((row, index) => [index === 0 ? strong(id) : '', ...row]);
}

function loadCases(subject: Subject): Block[] {
  const { loadCases: cases, design } = subject.model;
  const national = nationalValues(design);
  const rows = cases.map((loadCase) => {
    const { id, action, category, group, pattern } = loadCase;
    const psi = action === 'permanent' ? ['', '', ''] : casePsi(loadCase, national).map((value) => trimmed(value));
    const remarks = [group && `one of the group ${group} at a time`, pattern && 'on any of its members'];
    return [
      strong(id),
      category ? `${action}, category ${category}` : action,
      caseDuration(loadCase, national),
      ...psi,
      remarks.filter(Boolean).join('; '),
    ];
  });
  return [
    ...table(['Case', 'Action', 'Duration', ...['ψ_0', 'ψ_1', 'ψ_2'].map((name) => numeric(name)), 'Acts'], rows),
    ...cases.flatMap(({ id, note }) => (note ? paragraph([strong(`${id}: `), note]) : [])),
    ...table(['Case', 'Load', 'On', 'Characteristic value', 'Direction', 'Position'], cases.flatMap(loadRows)),
    ...subject.figures(
      2,
      cases.map(({ id, action, selfWeight }) => [
        `Load case ${id} (${action}${selfWeight ? ', with self-weight' : ''})`,
        { loadCases: [id] },
      ]),
    ),
  ];
}

function combinationTable({ study }: Subject, combinations: readonly Combination[]): Block[] {
  return table(
    ['Combination', 'Limit state', 'Duration', 'Factors'],
    combinations.map((combination) => [
      strong(combination.id),
      LIMIT_STATE_LABELS[combination.limitState],
      combination.limitState === 'ultimate' ? study.solutions.duration(combination).duration : '',
      describeCombination(combination),
    ]),
  );
}

/** Call it last: a long list is cut to the combinations that the rest of the report has cited. */
export function combinations(subject: Subject): Block[] {
  const { model, study, depth } = subject;
  const all = study.combinations;
  const whole = depth === 'full' || (depth === 'governing' && all.length <= MOST_COMBINATIONS);
  const shown = whole ? all : subject.citedCombinations();
  const origin = model.combinations
    ? 'given in the model'
    : `generated to EN 1990, expression ${nationalValues(model.design).expression}`;
  const cut =
    shown.length < all.length ? ' Those that this report refers to are listed; the full report lists all.' : '';
  return [lead(`${counted(all.length, 'combination')}, ${origin}.${cut}`), ...combinationTable(subject, shown)];
}

export function loads(subject: Subject): Block[] {
  return [
    heading(1, 'Loads'),
    heading(2, 'Load cases'),
    ...loadCases(subject),
    heading(2, 'Combinations'),
    ...combinations(subject),
  ];
}
