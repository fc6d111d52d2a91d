import { caseDuration, casePsi, isGenerated } from '../../actions';
import type { FrameMember } from '../../analysis/frame';
import {
  describeCombination,
  describeLoad,
  frameSpacingOf,
  GRAVITY,
  isSpread,
  isTapered,
  LIMIT_STATE_LABELS,
  nationalValues,
  toUnit,
  type Combination,
  type Load,
  type LoadCase,
  type Model,
} from '../../model';
import { counted, listed, significant, trimmed, withUnit } from '../../text';
import {
  formula,
  grouped,
  heading,
  lead,
  muted,
  numeric,
  paragraph,
  plain,
  strong,
  table,
  type Block,
  type Text,
} from '../document';
import { snowAndWind } from './climate';
import { weightAt } from './load-sums';
import type { Subject } from './subject';

/** Past this many, only the full report lists them all. */
const MOST_COMBINATIONS = 40;

/** Rows that differ only in their second cell become one, which lists what they had there. */
function merged(rows: [kind: string, on: string, ...rest: Text[]][]): Text[][] {
  const groups = new Map<string, { kind: string; on: string[]; rest: Text[] }>();
  for (const [kind, on, ...rest] of rows) {
    const key = JSON.stringify([kind, rest.map(plain)]);
    const group = groups.get(key) ?? { kind, on: [], rest };
    group.on.push(on);
    groups.set(key, group);
  }
  return [...groups.values()].map(({ kind, on, rest }) => [kind, listed(on), ...rest]);
}

/** ρ · g · A, at the ends of a taper. */
function selfWeight(member: FrameMember): string {
  const { section, material, web } = member.build;
  const shares = !isTapered(section) ? [0] : section.shape === 'tapered' ? [0, 1] : [0, 0.5];
  const along = (value: (share: number) => number, unit: string): string =>
    withUnit(shares.map((share) => significant(value(share), 3)).join(' to '), unit);
  const area = (part: 'mainArea' | 'webArea'): string =>
    along((share) => toUnit(member.geometry.sectionAt(share * member.length)[part], 'mm²'), 'mm²');
  const mass = (density: number, part: 'mainArea' | 'webArea'): string =>
    `${withUnit(significant(density), 'kg/m³')} × ${area(part)}`;
  const main = mass(material.density, 'mainArea');
  const masses = member.build.properties.webArea > 0 ? `(${main} + ${mass(web.density, 'webArea')})` : main;
  return `${masses} × g = ${along((share) => weightAt(member, share), 'kN/m')}`;
}

/** A line load is given as it stands. What it comes to over the frame spacing lets a reader judge it. */
function perArea(load: Load, model: Model): Text {
  const width = frameSpacingOf(model);
  if (load.type !== 'line' || !width || load.direction === 'axial' || (load.qEnd ?? load.q) !== load.q) return '';
  return muted(
    ` as given, which is ${withUnit(significant(Math.abs(load.q) / width, 3), 'kN/m²')} × ${withUnit(trimmed(width), 'm')}`,
  );
}

function loadRows(subject: Subject, loadCase: LoadCase): Text[][] {
  const { model, study } = subject;
  const alongSlope = (load: Load): string =>
    isSpread(load) && load.direction === 'y' && subject.frameMember(load.member).geometry.chord.sin !== 0
      ? ', per metre of member'
      : '';
  const weighed = loadCase.selfWeight ? study.solutions.frame.members : [];
  const weights = merged(
    weighed.map((member) => ['Self-weight', member.source.id, selfWeight(member), 'down', 'whole length']),
  );
  const given = merged(
    loadCase.loads.map((load) => {
      const { kind, size, direction, position } = describeLoad(load, model);
      return [
        kind,
        'node' in load ? load.node : load.member,
        [size, perArea(load, model)],
        direction + alongSlope(load),
        position,
      ];
    }),
  );
  return grouped(loadCase.id, [...weights, ...given]);
}

/** Generated cases that act alike share a row. */
function caseTable({ model: { loadCases, design }, depth }: Subject): Block[] {
  const national = nationalValues(design);
  const rows = new Map<string, { ids: string[]; group?: string; cells: string[] }>();
  for (const loadCase of loadCases) {
    const { id, action, category, group, pattern } = loadCase;
    const psi = action === 'permanent' ? ['', '', ''] : casePsi(loadCase, national).map((value) => trimmed(value));
    const remarks = [group && `one of the group ${group} at a time`, pattern && 'on any of its members'];
    const cells = [
      category ? `${action}, category ${category}` : action,
      caseDuration(loadCase, national),
      ...psi,
      remarks.filter(Boolean).join('; '),
    ];
    const key = JSON.stringify(depth !== 'full' && group && isGenerated(loadCase) ? cells : id);
    rows.set(key, { ids: [...(rows.get(key)?.ids ?? []), id], group, cells });
  }
  return table(
    ['Case', 'Action', 'Duration', ...['ψ_0', 'ψ_1', 'ψ_2'].map((name) => numeric(name)), 'Acts'],
    [...rows.values()].map(({ ids, group, cells }) => [
      ids.length === 1 ? strong(ids[0]) : [strong(group ?? ''), `, ${ids.length} cases`],
      ...cells,
    ]),
  );
}

function loadCases(subject: Subject): Block[] {
  const cases = subject.model.loadCases.filter((loadCase) => subject.depth === 'full' || !isGenerated(loadCase));
  const weighed = cases.some((loadCase) => loadCase.selfWeight);
  const noteOf = (loadCase: LoadCase, note: string): Text => (isGenerated(loadCase) ? formula(note) : note);
  return [
    ...caseTable(subject),
    ...cases.flatMap((one) => (one.note ? paragraph([strong(`Note to ${one.id}: `), noteOf(one, one.note)]) : [])),
    ...table(
      ['Case', 'Load', 'On', 'Characteristic value', 'Direction', 'Position'],
      cases.flatMap((loadCase) => loadRows(subject, loadCase)),
      { groupColumns: 1 },
    ),
    ...(weighed ? [paragraph(muted(formula(`Self-weight is ρ_mean × A × g, with g = ${GRAVITY} m/s².`)))] : []),
    ...subject.figures(
      cases.length === 3 ? 3 : 2,
      cases.map(({ id, action, selfWeight: weighs }) => [
        `Load case ${id} (${action}${weighs ? ', with self-weight' : ''})`,
        { loadCases: [id] },
      ]),
      cases.length <= 3,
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
    { name: 'Combinations' },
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
    ...snowAndWind(subject),
    heading(2, 'Combinations'),
    ...combinations(subject),
  ];
}
