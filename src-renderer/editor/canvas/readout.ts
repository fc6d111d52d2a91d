import type { MemberEnvelope, MemberResult } from '../../../src-core/analysis/results';
import { decisiveForks } from '../../../src-core/design';
import { holdsOf, NEGLIGIBLE, resultText, UNITS, type WorldPoint } from '../../../src-core/drawing';
import { bottomSide, describeHold, describeSection, HOLD_MEANINGS, type ModelNode } from '../../../src-core/model';
import { fixed, formatUtilisation, significant, withUnit } from '../../../src-core/text';
import type { AppState } from '../../state/store';
import type { Aim } from '../tools';
import { memberNear, nodeNear, pointAlong, segmentsOf, type MemberHit } from '../view';

const QUANTITIES = ['N', 'V', 'M', 'w'] as const;
/** px. */
const [REACH, PEAK_REACH] = [14, 7];

type Row = [string, string];

export interface Readout {
  title: string;
  point: WorldPoint;
  rows: Row[];
  /** What a symbol there means. */
  note?: string;
}

/** Of two stations at a jump, the one on the pointer's side. */
function nearest<T extends { x: number }>(stations: T[] | undefined, x: number): T | undefined {
  const closer = (best: T, next: T): boolean =>
    next.x === best.x ? x > next.x : Math.abs(next.x - x) < Math.abs(best.x - x);
  return stations?.length ? stations.reduce((best, next) => (closer(best, next) ? next : best)) : undefined;
}

/** At an extreme of an envelope, the combination that gives it. */
function governingAt(result: MemberResult | MemberEnvelope | undefined, x: number): Row[] {
  const M = result?.M;
  if (!M || !('atMax' in M)) return [];
  const bounds = [
    { name: 'Greatest M in', at: M.xMax, value: M.max, id: M.atMax.combination },
    { name: 'Least M in', at: M.xMin, value: M.min, id: M.atMin.combination },
  ];
  return bounds
    .filter(({ at, value }) => Math.abs(at - x) < 1e-6 && Math.abs(value) > NEGLIGIBLE)
    .map(({ name, id }) => [name, id]);
}

/** The values are those of the nearest station: nothing is interpolated. */
function forcesAt(
  result: MemberResult | MemberEnvelope | undefined,
  x: number,
): { x: number; rows: Row[] } | undefined {
  const station = nearest<NonNullable<NonNullable<typeof result>['stations']>[number]>(result?.stations, x);
  if (!station) return undefined;
  const rows = QUANTITIES.map((quantity): Row => {
    const [value, unit] = [station[quantity], UNITS[quantity]];
    const size = typeof value === 'number' ? Math.abs(value) : Math.max(-value.min, value.max);
    const text = (one: number, after: string) => resultText(one, after, size < 100 ? 1 : size);
    return [
      quantity,
      typeof value === 'number' ? text(value, unit) : `${text(value.min, '')} to ${text(value.max, unit)}`,
    ];
  });
  return { x: station.x, rows: [...rows, ...governingAt(result, station.x)] };
}

function shownForcesAt({ results, display }: AppState, id: string, x: number, reach: number) {
  if (results.stale || ['none', 'buckling', 'utilisation'].includes(display.diagram)) return undefined;
  const members: (MemberResult | MemberEnvelope)[] = (results.state ?? results.envelope)?.members ?? [];
  const result = members.find((member) => member.id === id);
  // The pointer is drawn to a peak of the moment, unless the shear jumps there and it has a side to choose.
  const single = (at: number): boolean => result?.stations?.filter((station) => station.x === at).length === 1;
  const peak = result && [result.M.xMax, result.M.xMin].find((at) => Math.abs(at - x) < reach && single(at));
  return forcesAt(result, peak ?? x);
}

/** The signs of M and w follow the member's direction, which the drawing does not show. */
const signNote = ({ line }: MemberHit['segment'], x: number, creep: boolean): string =>
  `+M stretches the ${bottomSide(line.tangentAt(x))}, and −w moves that way.${creep ? ' w includes creep.' : ''}`;

function memberReadout(state: AppState, { segment, x }: MemberHit, scale: number): Readout {
  const { model, results, display } = state;
  const { id, section, material } = segment.member;
  const shape = model.sections.find((other) => other.id === section);
  const profile = results.designStale ? undefined : results.design?.members.find((check) => check.id === id)?.profile;
  const used = display.diagram === 'utilisation' ? nearest(profile, x) : undefined;
  const forces = shownForcesAt(state, id, x, PEAK_REACH / scale);
  const found = used ? { x: used.x, rows: [['Utilisation', formatUtilisation(used.utilisation)] as Row] } : forces;
  if (found) {
    return {
      title: `${id} at ${withUnit(fixed(found.x, 2), 'm')}`,
      point: pointAlong(segment, found.x),
      rows: found.rows,
      note: used ? undefined : signNote(segment, found.x, results.creep),
    };
  }
  const { curvature } = segment.line;
  const curve = curvature ? { Rise: Math.abs(segment.member.rise ?? 0), Radius: 1 / Math.abs(curvature) } : {};
  const rows: Row[] = [
    ...Object.entries({ Length: segment.length, ...curve }).map(([name, size]): Row => [
      name,
      withUnit(fixed(size, 3), 'm'),
    ]),
    ['Section', shape ? describeSection(shape) : section],
    ['Material', material],
  ];
  return { title: id, point: pointAlong(segment, x), rows };
}

function holdNote({ model, results }: AppState, { id, stiffHinges }: ModelNode): string | undefined {
  const hold = holdsOf(model).get(id);
  const sentences = [
    hold && `${describeHold(hold)}: ${HOLD_MEANINGS[hold.hold]}.`,
    decisiveForks(results.design).includes(id) && 'The verdict depends on it.',
    stiffHinges && 'Its hinges are stiff sideways.',
  ];
  return sentences.filter(Boolean).join(' ');
}

function nodeReadout(state: AppState, node: ModelNode): Readout {
  const { results } = state;
  const moved = results.stale ? undefined : results.state?.nodes.find(({ id }) => id === node.id);
  const rows: Row[] = [
    ['x', withUnit(fixed(node.x, 3), 'm')],
    ['y', withUnit(fixed(node.y, 3), 'm')],
  ];
  if (moved) rows.push(['ux', resultText(moved.ux, 'mm', 1)], ['uy', resultText(moved.uy, 'mm', 1)]);
  if (typeof moved?.rotation === 'number') {
    rows.push(['Rotation', withUnit(significant(Number(moved.rotation.toFixed(7)), 3), 'rad')]);
  }
  return { title: `Node ${node.id}`, point: node, rows, note: holdNote(state, node) };
}

/** The values under the pointer. */
export function readoutAt(state: AppState, { model, view, at }: Aim): Readout | undefined {
  const node = nodeNear(model.nodes, view, at);
  if (node) return nodeReadout(state, node);
  const hit = memberNear(segmentsOf(model).values(), view, at, REACH);
  return hit && memberReadout(state, hit, view.scale);
}
