import { eulerLoad } from '../../analysis/buckling';
import { edgeAcross, opposite } from '../../analysis/frame';
import { oncePerChain, type Bracing, type DesignMember, type SectionForces, type WrittenSteps } from '../../design';
import { EDGES, END_TOLERANCE, type Edge } from '../../model';
import { eigenvalueLoad } from '../en1995';
import { momentAt, momentDiagram, momentGradientFactor, type Reach } from './moment-diagram';
import type { SteelBar } from './steel-bar';

// A steel member's critical loads out of the plane, between forks. Infinity stands for no such buckling.

/** The formulae need one section from fork to fork. Without that, only given lengths enter them. */
export function hasFormulae({ chain: { bracing, chain }, member: { build } }: DesignMember): boolean {
  const isAlike = ({ material, properties }: typeof build): boolean =>
    material.E === build.material.E && properties.Iz === build.properties.Iz && properties.Iy === build.properties.Iy;
  const { beyondFormulae, start, end } = bracing;
  return !beyondFormulae && start.held && end.held && chain.parts.every(({ member }) => isAlike(member.build));
}

/** Whether the edge is held at each point where the other one is. */
const follows = ({ holds }: Bracing, edge: Edge): boolean =>
  holds[opposite(edge)].every(({ from, to }) => isHeldAt(holds[edge], from) && isHeldAt(holds[edge], to));

const isHeldAt = (holds: Reach[], x: number): boolean =>
  holds.some(({ from, to }) => x > from - 2 * END_TOLERANCE && x < to + 2 * END_TOLERANCE);

/** A gap is no buckling length between springs, or where the flanges are held at different points. */
const needsEigenvalue = oncePerChain(
  ({ design: { bracing } }) => bracing.softest < Infinity || !EDGES.some((edge) => follows(bracing, edge)),
);

const byEigenvalue = ({ design, loaded }: SectionForces): boolean =>
  hasFormulae(design) && (loaded.chain.byEigenvalue || needsEigenvalue(loaded.chain));

const lengthOf = (reach: Reach | undefined): number => (reach ? reach.to - reach.from : 0);
const gapOf = ({ design, place }: SectionForces, edge: Edge | 'either'): Reach | undefined =>
  hasFormulae(design) ? place.gaps[edge] : undefined;

/** The longer of the two edges' gaps, over which the member can twist. */
export function twistingGap(p: SectionForces): Reach | undefined {
  const [top, bottom] = [gapOf(p, 'top'), gapOf(p, 'bottom')];
  return lengthOf(top) > lengthOf(bottom) ? top : bottom;
}

/** BB.3.3.1: about the flange that is held more closely, or else about the axis. */
function torsionalLoad(p: SectionForces, s: WrittenSteps): number {
  const given = p.design.member.source.bucklingLength?.torsional;
  const between = lengthOf(twistingGap(p));
  if (given === undefined && between === 0) return Infinity;
  const { E, G } = p.design.material;
  const { A, Iy, Iz, Itor, Iw, h } = p.place.section;
  const length = s.given('lengthT', given ?? between, given ? 'given' : 'between restraints on the less held flange');
  const aboutFlange = lengthOf(gapOf(p, 'either')) < between - END_TOLERANCE;
  const a = s.given('heldAt', aboutFlange ? h / 2 : 0, 'from the centroid to the axis that it twists about');
  const radius2 = s.put('ip2', (s.put('Iy', Iy) + s.put('Iz', Iz)) / s.put('A', A), '({Iy} + {Iz}) / {A}');
  const stiffness =
    eulerLoad(s.put('Es', E) * (Iz * a * a + s.put('Iw', Iw)), length) + s.put('Gs', G) * s.put('Itor', Itor);
  const formula = '(π² · {Es} · ({Iz} · {heldAt}² + {Iw}) / {lengthT}² + {Gs} · {Itor}) / ({ip2} + {heldAt}²)';
  return s.put('NcrT', stiffness / (radius2 + a * a), formula, 'BB.3.3.1');
}

function flexuralLoad(p: SectionForces, s: WrittenSteps): number {
  const given = p.design.member.source.bucklingLength?.outOfPlane;
  if (given === undefined && byEigenvalue(p)) return eigenvalueLoad(p, s, 'NcrZ');
  const length = given ?? lengthOf(gapOf(p, 'either'));
  if (length === 0) return Infinity;
  s.given('lengthZ', length, given ? 'given' : 'between restraints on either edge');
  const EI = s.put('Es', p.design.material.E) * s.put('Iz', p.place.section.Iz);
  return s.put('NcrZ', eulerLoad(EI, length), 'π² · {Es} · {Iz} / {lengthZ}²');
}

/** λ_z, from flexural or torsional buckling; 0 where the member is held against both. */
export function weakAxisSlenderness(p: SectionForces, s: WrittenSteps, bar: SteelBar): number {
  const { outOfPlane, torsional } = p.design.member.source.bucklingLength ?? {};
  const hasTwist = byEigenvalue(p) && outOfPlane === undefined && torsional === undefined;
  const flexural = flexuralLoad(p, s);
  const twisting = bar.isOpen && !hasTwist ? torsionalLoad(p, s) : Infinity;
  if (Math.min(flexural, twisting) === Infinity) return 0;
  const lambda = Math.sqrt((s.put('A', p.place.section.A) * bar.fy) / Math.min(flexural, twisting));
  return twisting < flexural
    ? s.put('lambdaZ', lambda, '√({A} · {fy} / {NcrT})', '(6.52)')
    : s.put('lambdaZ', lambda, '√({A} · {fy} / {NcrZ})', '(6.50)');
}

const compressedEdge = ({ M }: SectionForces): Edge => (M > 0 ? 'top' : 'bottom');

/** Between the restraints of the compressed flange. One that holds it alone, where it is in tension, does not count. */
export function lateralGap(p: SectionForces): Reach | undefined {
  const gap = gapOf(p, compressedEdge(p));
  if (!gap) return undefined;
  const { bracing, chain } = p.design.chain;
  const edge = edgeAcross(p.design.part, compressedEdge(p));
  const { state } = p.loaded;
  const isIdle = (x: number): boolean =>
    (edge === 'top' ? -1 : 1) * momentAt(state, chain, x) > state.noise && !isHeldAt(bracing.holds[opposite(edge)], x);
  const gaps = bracing.gaps[edge];
  const joins = (i: number): boolean => i in gaps && gaps[i].to === gaps[i + 1]?.from && isIdle(gaps[i].to);
  let first = gaps.findIndex((one) => one === gap);
  let last = first;
  while (joins(first - 1)) first--;
  while (joins(last)) last++;
  return { from: gaps[first].from, to: gaps[last].to };
}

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

export function criticalMoment(p: SectionForces, s: WrittenSteps): number {
  const { design, loaded, place } = p;
  const given = design.member.source.bucklingLength?.lateralTorsional;
  if (given !== undefined) {
    const length = s.given('lengthM', given, 'given');
    return betweenForks(p, s, length, s.given('C1', 1, 'a given length allows for the moments and the load height'), 0);
  }
  if (byEigenvalue(p)) {
    const note = 'lowest eigenvalue under the moments and transverse loads';
    const factor = s.given('factorM', loaded.chain.criticalFactor('bending'), note);
    const largest = s.put('sigmaMax', loaded.chain.largestBendingStress) * s.put('Wy', place.section.Wy);
    return s.put('Mcr', factor * largest, '{factorM} · {sigmaMax} · {Wy}');
  }
  const gap = lateralGap(p);
  if (!gap) return Infinity;
  const length = s.given('lengthM', lengthOf(gap), `between restraints on the compressed ${compressedEdge(p)} edge`);
  const sign = edgeAcross(design.part, compressedEdge(p)) === 'top' ? 1 : -1;
  const [whole, own] = [0, sign].map((only) => momentDiagram(loaded.state, design.chain.chain, gap, only));
  // A larger moment of the other sign compresses the other flange, so its steep diagram is no help to this one.
  const moments = own.largest < whole.largest ? own : whole;
  const C1 = s.given(
    'C1',
    Math.min(momentGradientFactor(moments), momentGradientFactor(whole)),
    'from the moments at the quarter points',
  );
  const tipping = tippingLoad(p, gap);
  if (tipping === 0 || moments.largest === 0) return betweenForks(p, s, length, C1, 0);
  const C2 = s.given('C2', (C1 * tipping * length) / (Math.PI ** 2 * moments.largest), 'from the loads in that length');
  return betweenForks(p, s, length, C1, C2 * s.given('zg', place.section.h / 2, 'the load bears on the edge'));
}
