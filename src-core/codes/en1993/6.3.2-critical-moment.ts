import { eulerLoad, restraintOffset } from '../../analysis/buckling';
import { alongChain } from '../../analysis/frame';
import { oncePerChain, WrittenSteps, type SectionForces } from '../../design';
import { EDGES, END_TOLERANCE } from '../../model';
import { byEigenvalue, compressedEdge, hasFormulae, lateralGap, lengthOf } from './6.3.2-critical-loads';
import { isPlainDiagram, momentDiagram, momentGradientFactor, type Reach } from './moment-diagram';

// M_cr between forks: by C_1 and C_2 in the cases that they are published for, and else by eigenvalue. Infinity stands
// for no such buckling.

const LOAD_STEPS = 8;
/** With this on a point load, the sum below gives the tabulated C_2 of both simple and fixed spans. */
const POINT_LOAD = 1.2;

/** Σ P sin²(π x/l) of the loads in a gap that push on an edge which is free to move sideways. */
function tippingLoad({ design, loaded }: SectionForces, gap: Reach): number {
  const { bracing } = design.chain;
  const work = (x: number, force: number): number => {
    if (x <= gap.from || x >= gap.to || force === 0) return 0;
    const edge = bracing.loadedEdge(force);
    const pushes = force < 0 === (edge === 'top');
    const isFree = lengthOf(bracing.gapAt(edge, x, 1)) > lengthOf(gap) / 4;
    return pushes && isFree ? Math.abs(force) * Math.sin((Math.PI * (x - gap.from)) / lengthOf(gap)) ** 2 : 0;
  };
  const { lines, points } = loaded.chain.transverse;
  let sum = points.reduce((total, { x, force }) => total + POINT_LOAD * work(x, force), 0);
  for (const { from, to, start, end } of lines) {
    const first = Math.max(from, gap.from);
    const step = (Math.min(to, gap.to) - first) / LOAD_STEPS;
    for (let i = 0.5; step > 0 && i < LOAD_STEPS; i++) {
      const x = first + i * step;
      sum += work(x, step * (start + ((end - start) * (x - from)) / (to - from)));
    }
  }
  return sum;
}

function betweenForks(p: SectionForces, s: WrittenSteps, length: number, C1: number, height: number): number {
  const { E, G } = p.design.material;
  const { Iz, Iw, Itor } = p.place.section;
  const Nz = s.put('NcrLT', eulerLoad(s.put('Es', E) * s.put('Iz', Iz), length), 'π² · {Es} · {Iz} / {lengthM}²');
  const twist = s.put('Iw', Iw) / Iz + (s.put('Gs', G) * s.put('Itor', Itor)) / Nz;
  const root = '{Iw} / {Iz} + {Gs} · {Itor} / {NcrLT}';
  const formula = height > 0 ? `(√(${root} + ({C2} · {zg})²) − {C2} · {zg})` : `√(${root})`;
  return s.put('Mcr', C1 * Nz * (Math.sqrt(twist + height ** 2) - height), `{C1} · {NcrLT} · ${formula}`);
}

/** Of a length between forks, under the moments and the loads of a segment. */
function underLoadsOf(p: SectionForces, s: WrittenSteps, segment: Reach, length: number): number {
  const moments = momentDiagram(p.loaded.state, p.design.chain.chain, segment);
  const C1 = s.given('C1', momentGradientFactor(moments), 'from the moments at the quarter points');
  const tipping = tippingLoad(p, segment);
  if (tipping === 0 || moments.largest === 0) return betweenForks(p, s, length, C1, 0);
  const C2 = (C1 * tipping * lengthOf(segment)) / (Math.PI ** 2 * moments.largest);
  s.given('C2', C2, 'from the loads in that length');
  return betweenForks(p, s, length, C1, C2 * s.given('zg', p.place.section.h / 2, 'the load bears on the edge'));
}

const coincide = (a: Reach, b: Reach): boolean =>
  Math.max(Math.abs(a.from - b.from), Math.abs(a.to - b.to)) <= 2 * END_TOLERANCE;

/** Whether both flanges are held at the same points with a plain diagram between, or no free flange is compressed. */
const isPlain = oncePerChain(({ design: { bracing, chain }, solved: { firstOrder } }) => {
  const { top, bottom } = bracing.gaps;
  if (top.length === bottom.length && top.every((gap, i) => coincide(gap, bottom[i])))
    return top.every((gap) => isPlainDiagram(firstOrder, chain, gap));
  const isOnFlange = chain.parts.every(
    ({ member }) => (restraintOffset(member) ?? Infinity) >= member.build.properties.h / 2,
  );
  const isCompressed = (gap: Reach, sign: number): boolean => momentDiagram(firstOrder, chain, gap, sign).largest > 0;
  return (
    isOnFlange && !EDGES.some((edge) => bracing.gaps[edge].some((gap) => isCompressed(gap, edge === 'top' ? 1 : -1)))
  );
});

function eigenvalueMoment(p: SectionForces, s: WrittenSteps): number {
  const { chain } = p.loaded;
  const { source, build } = p.design.member;
  // A flat tie has next to no stiffness sideways but what its tension gives it.
  const isTaut = source.tensionOnly && build.section.shape === 'rectangle';
  const factor = chain.criticalFactor(isTaut ? 'combined' : 'bending');
  if (factor === Infinity) return factor;
  s.given('factorM', factor, `lowest eigenvalue under the ${isTaut ? 'tension, ' : ''}moments and transverse loads`);
  const largest = s.put('sigmaMax', chain.largestBendingStress) * s.put('Wy', p.place.section.Wy);
  return s.put('Mcr', factor * largest, '{factorM} · {sigmaMax} · {Wy}');
}

/** With the restraints that the model has. */
function asModelled(p: SectionForces, s: WrittenSteps): number {
  if (!hasFormulae(p.design)) return Infinity;
  if (byEigenvalue(p) || p.design.member.source.tensionOnly || !isPlain(p.loaded.chain)) return eigenvalueMoment(p, s);
  const gap = lateralGap(p);
  if (!gap) return Infinity;
  const length = s.given('lengthM', lengthOf(gap), `between restraints on the compressed ${compressedEdge(p)} edge`);
  return underLoadsOf(p, s, gap, length);
}

/** Where a given length's forks stand is not known, so its segment is laid evenly about the point. */
function segmentAbout({ design: { part, chain }, place }: SectionForces, length: number): Reach {
  const from = Math.max(0, Math.min(alongChain(part, place.x) - length / 2, chain.length - length));
  return { from, to: Math.min(from + length, chain.length) };
}

/** The lowest of a uniform moment, the loads on the edge, and the model itself if the length adds no restraint to it. */
function withGivenLength(p: SectionForces, s: WrittenSteps, length: number): number {
  const uniform = (steps: WrittenSteps): number =>
    betweenForks(p, steps, steps.given('lengthM', length, 'given'), steps.given('C1', 1, 'as for a uniform moment'), 0);
  const loaded = (steps: WrittenSteps): number =>
    underLoadsOf(p, steps, segmentAbout(p, length), steps.given('lengthM', length, 'given'));
  const { longestGap } = p.design.chain;
  const addsNothing = longestGap !== undefined && length > 0.999 * longestGap.length;
  const ways = [uniform, loaded, ...(addsNothing ? [(steps: WrittenSteps) => asModelled(p, steps)] : [])];
  const moments = ways.map((way) => way(WrittenSteps.none));
  const lowest = Math.min(...moments);
  return s.active ? ways[moments.indexOf(lowest)](s) : lowest;
}

export function criticalMoment(p: SectionForces, s: WrittenSteps): number {
  const given = p.design.member.source.bucklingLength?.lateralTorsional;
  return given === undefined ? asModelled(p, s) : withGivenLength(p, s, given);
}
