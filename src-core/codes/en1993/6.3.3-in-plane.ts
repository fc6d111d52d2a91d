import { eulerLoad } from '../../analysis/buckling';
import { oncePerLoading, WrittenSteps, type SectionForces } from '../../design';
import { maxOf } from '../../numerics';
import { inPlaneLength, inPlaneMethod } from '../en1995';
import { isPlastic } from './5.5-classes';
import { compressionRatio } from './6.3-buckling-curves';
import { momentDiagram, uniformMomentFactor } from './moment-diagram';
import type { SteelBar } from './steel-bar';

/** N_Ed: the largest along the length that buckles. */
export const compressionOf = ({ design, loaded }: SectionForces): number =>
  maxOf(design.unit.members, ({ index }) => loaded.state.compression(index));

/** 5.2.2(7)b: once the moments hold the sway and its imperfection, the member buckles between its ends. */
function bucklingLength(p: SectionForces, s: WrittenSteps): number {
  const { length } = p.design.unit.strut;
  const { addedSecondOrder, buckling } = p.loaded.solved;
  const holdsSway = addedSecondOrder ? buckling.struts.has(p.design.unit.strut) : inPlaneMethod(p) === 'moment';
  if (!holdsSway || inPlaneLength(p, WrittenSteps.none) < length) return inPlaneLength(p, s);
  return s.given('lengthY', length, "the member's length, since the second-order moments hold the sway", '5.2.2(7)');
}

/** λ_y and n_y. */
export function inPlane(p: SectionForces, s: WrittenSteps, bar: SteelBar): { lambdaY: number; ny: number } {
  const { A, Iy } = p.place.section;
  const length = bucklingLength(p, s);
  const EI = s.put('Es', p.design.material.E) * s.put('Iy', Iy);
  const Ncr = s.put('NcrY', eulerLoad(EI, length), 'π² · {Es} · {Iy} / {lengthY}²');
  const lambdaY = s.put('lambdaY', Math.sqrt((s.put('A', A) * bar.fy) / Ncr), '√({A} · {fy} / {NcrY})', '(6.50)');
  return { lambdaY, ny: compressionRatio(p, s, bar, 'Y', lambdaY, compressionOf(p)) };
}

/** A length this much over that of a pinned member means that the ends do not hold it. */
const BEYOND_PINNED = 1.02;

function sways({ design: { unit, member, material }, loaded, place }: SectionForces): boolean {
  const { length } = unit.strut;
  if ((member.source.bucklingLength?.inPlane ?? 0) > BEYOND_PINNED * length) return true;
  const { struts, compression, imperfections } = loaded.solved.buckling;
  const own = struts.get(unit.strut);
  if (!own) return false;
  if (imperfections.some(({ number }) => number === own.mode)) return true;
  const pinned = 1 / (1 / eulerLoad(material.E * unit.Iy, length) + 1 / (material.G * place.section.Av));
  return own.factor * maxOf(unit.members, ({ index }) => compression[index]) * BEYOND_PINNED ** 2 < pinned;
}

const momentFactor = oncePerLoading((p, s) => {
  const { strut } = p.design.unit;
  const factor = uniformMomentFactor(momentDiagram(p.loaded.state, strut, { from: 0, to: strut.length }));
  if (factor >= 0.9 || !sways(p)) return s.given('Cmy', factor, 'from the moments along the member', 'Table B.3');
  s.unconfirmed('C_my is 0.9 for a member that buckles in sway.');
  return s.given('Cmy', 0.9, 'the member buckles in sway', 'Table B.3');
});

/** k_zy of a section that does not twist. */
export function closedInteraction(p: SectionForces, s: WrittenSteps, bar: SteelBar): number {
  const share = isPlastic(p) ? 0.6 : 0.8;
  return s.put('kzy', share * inPlaneInteraction(p, s, inPlane(p, s, bar)), `${share} · {kyy}`, 'Table B.1');
}

/** k_yy. Beyond n_y = 1 the member has failed, and the table no longer holds. */
export function inPlaneInteraction(
  p: SectionForces,
  s: WrittenSteps,
  { lambdaY, ny }: ReturnType<typeof inPlane>,
): number {
  const Cmy = momentFactor(p, s);
  if (!isPlastic(p)) s.unconfirmed('In class 3, k_yy = C_my (1 + 0.6 λ_y n_y), with λ_y at most 1.');
  const [growth, formula] = isPlastic(p)
    ? [Math.min(lambdaY - 0.2, 0.8), 'min({lambdaY} − 0.2, 0.8)']
    : [0.6 * Math.min(lambdaY, 1), '0.6 · min({lambdaY}, 1)'];
  const share = ny > 1 ? '1' : '{ny}';
  return s.put('kyy', Cmy * (1 + growth * Math.min(ny, 1)), `{Cmy} · (1 + ${formula} · ${share})`, 'Table B.1');
}
