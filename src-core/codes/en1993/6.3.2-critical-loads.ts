import { eulerLoad, restraintOffset } from '../../analysis/buckling';
import { edgeAcross, opposite } from '../../analysis/frame';
import { oncePerChain, type Bracing, type DesignMember, type SectionForces, type WrittenSteps } from '../../design';
import { EDGES, END_TOLERANCE, type Edge } from '../../model';
import { eigenvalueLoad } from '../en1995';
import { momentAt, type Reach } from './moment-diagram';
import type { SteelBar } from './steel-bar';

// A steel member's critical compression out of the plane, and the lengths that buckle, between forks. Infinity stands for no such buckling.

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

/** A gap is no buckling length between springs, or where the flanges are held at different points or offsets. */
const needsEigenvalue = oncePerChain(
  ({ design: { bracing, chain } }) =>
    bracing.softest < Infinity ||
    !EDGES.some((edge) => follows(bracing, edge)) ||
    chain.parts.some(({ member }) => restraintOffset(member) !== restraintOffset(chain.parts[0].member)),
);

export const byEigenvalue = ({ design, loaded }: SectionForces): boolean =>
  hasFormulae(design) && (loaded.chain.byEigenvalue || needsEigenvalue(loaded.chain));

export const lengthOf = (reach: Reach | undefined): number => (reach ? reach.to - reach.from : 0);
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
  const offset = restraintOffset(p.design.member) ?? h / 2;
  const a = s.given('heldAt', aboutFlange ? offset : 0, 'from the centroid to the axis that it twists about');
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

export const compressedEdge = ({ M }: SectionForces): Edge => (M > 0 ? 'top' : 'bottom');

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
