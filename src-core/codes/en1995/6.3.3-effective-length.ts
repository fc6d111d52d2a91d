import { acrossChain, type MemberChain } from '../../analysis/frame';
import type { State } from '../../analysis/solve';
import { oncePerGap, type Bracing, type Gap } from '../../design';
import type { Edge } from '../../model';

/** The parts of l_ef = ratio · gap + 2h. */
interface LateralLength {
  ratio: number;
  reason: string;
  /** Whether load bears on the compressed edge between its restraints. */
  loadedEdge: boolean;
}

const SAMPLES = [0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1];

type Case = { ratio: number; reason: string; shape: (t: number) => number };

/** Table 6.1, each case known by its moment diagram. A cantilever's runs from the tip. */
const SPANS: Case[] = [
  { ratio: 0.9, reason: 'simple span with a uniform load', shape: (t) => 4 * t * (1 - t) },
  { ratio: 0.8, reason: 'simple span with a point load at midspan', shape: (t) => 1 - Math.abs(2 * t - 1) },
];
const CANTILEVERS: Case[] = [
  { ratio: 0.5, reason: 'cantilever with a uniform load', shape: (t) => t * t },
  { ratio: 0.8, reason: 'cantilever with a point load at its tip', shape: (t) => t },
];
const OTHERWISE = { ratio: 1, reason: 'no case of Table 6.1 applies' };
const FREE_END = { ratio: 2, reason: 'an end that is not held sideways carries moment or force' };

function lengthRatio(bracing: Bracing, gap: Gap, state: State): { ratio: number; reason: string } {
  const { chain, start, end } = bracing;
  const free = gap.freeStart || gap.freeEnd;
  const whole = gap.to - gap.from > 0.999 * chain.length && (free ? start.held || end.held : start.held && end.held);
  return whole || free ? ratioByDiagram(chain, gap, state, whole) : OTHERWISE;
}

function ratioByDiagram(chain: MemberChain, gap: Gap, state: State, whole: boolean): { ratio: number; reason: string } {
  const free = gap.freeStart || gap.freeEnd;
  const moments = SAMPLES.map((t) => {
    const x = gap.freeEnd ? gap.to - t * (gap.to - gap.from) : gap.from + t * (gap.to - gap.from);
    return acrossChain(chain, x, (member, at) => state.diagram(member).at('M', at));
  });
  const peak = moments[free ? 8 : 4];
  const fits = ({ shape }: Case): boolean =>
    SAMPLES.every((t, i) => Math.abs(moments[i] - peak * shape(t)) <= 0.01 * Math.abs(peak));
  const known = whole && peak !== 0 ? (free ? CANTILEVERS : SPANS).find(fits) : undefined;
  // Only a moment that grows steadily from nothing at a free end is as mild as a cantilever's.
  const mild = !free || SAMPLES.every((t, i) => Math.abs(moments[i]) <= (1.25 * t + 0.01) * Math.abs(peak));
  return known ?? (mild ? OTHERWISE : FREE_END);
}

const bearsOn = (bracing: Bracing, edge: Edge, push: number): boolean =>
  push !== 0 && bracing.loadedEdge(push) === edge;

/** For the gap of an edge that is in compression. */
export const lateralLength = oncePerGap(({ design: { bracing }, solved, transverse }, gap): LateralLength => {
  const { lines, points } = transverse;
  const edge = bracing.gaps.top.includes(gap) ? 'top' : 'bottom';
  const from = gap.from + (gap.freeStart ? -1e-3 : 1e-3);
  const to = gap.to + (gap.freeEnd ? 1e-3 : -1e-3);
  let loadedEdge = false;
  for (const line of lines) {
    if (line.from < to && line.to > from)
      loadedEdge ||= bearsOn(bracing, edge, line.start) || bearsOn(bracing, edge, line.end);
  }
  for (const { x, force } of points) if (x > from && x < to) loadedEdge ||= bearsOn(bracing, edge, force);
  const { ratio, reason } = lengthRatio(bracing, gap, solved.firstOrder);
  return { ratio, reason, loadedEdge };
});
