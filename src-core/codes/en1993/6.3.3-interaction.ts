import { NO_COMPRESSION, oncePerLoading, SectionForces, WrittenSteps, type Outcome, type Rule } from '../../design';
import { maxOf } from '../../numerics';
import { inPlaneMethod } from '../en1995';
import { CLASS_4, isPlastic, sectionClass } from './5.5-classes';
import { hasFormulae, lateralGap } from './6.3.2-critical-loads';
import { closedInteraction, compressionOf, inPlane, inPlaneInteraction } from './6.3.3-in-plane';
import { sideways, weakAxisTerm, type Sideways } from './6.3.3-out-of-plane';
import { INSIDE, momentAt, momentDiagram, uniformMomentFactor } from './moment-diagram';
import { yieldStrength, type SteelBar } from './steel-bar';

// (6.61) and (6.62) with Annex B. N is the largest in the length that buckles and M the one at the point, so the
// highest value along the member is the code's.

const NONE = WrittenSteps.none;

function classified(p: SectionForces, s: WrittenSteps, bar: SteelBar): boolean {
  yieldStrength(bar, s);
  return sectionClass(p, s) < 4;
}

const sumOf = (...terms: [value: number, formula: string][]): string =>
  terms.flatMap(([value, formula]) => (value > 0 ? formula : [])).join(' + ');

const inThePlane = (p: SectionForces, s: WrittenSteps, bar: SteelBar): Outcome =>
  compressionOf(p) === 0 || !inPlaneMethod(p) ? undefined : asColumn(p, s, bar);

function asColumn(p: SectionForces, s: WrittenSteps, bar: SteelBar): Outcome {
  if (!classified(p, s, bar)) return CLASS_4;
  const column = inPlane(p, s, bar);
  const out = sideways(p, s, bar, p.loaded.Mz > 0 ? 'both' : 'bending');
  if ('reason' in out) return column.ny > 1 ? s.put('utilisation', column.ny, '{ny}', '(6.46)') : out;
  const bending = out.my && inPlaneInteraction(p, s, column) * out.my;
  const weak = (isPlastic(p) ? 0.6 : 1) * weakAxisTerm(p, s, bar, out);
  const formula = sumOf([1, '{ny}'], [bending, '{kyy} · {my}'], [weak, `${isPlastic(p) ? '0.6 · ' : ''}{kzz} · {mz}`]);
  return s.put('utilisation', column.ny + bending + weak, formula, '(6.61)');
}

/** k_zy. */
function outOfPlaneInteraction(p: SectionForces, s: WrittenSteps, bar: SteelBar, { lambdaZ, nz }: Sideways): number {
  const { design, loaded } = p;
  if (!bar.isOpen) return closedInteraction(p, s, bar);
  const { lateralTorsional, outOfPlane } = design.member.source.bucklingLength ?? {};
  const gap = (lateralTorsional ?? outOfPlane) === undefined ? lateralGap(p) : undefined;
  const factor = gap ? uniformMomentFactor(momentDiagram(loaded.state, design.chain.chain, gap)) : 1;
  const CmLT = s.given(
    'CmLT',
    factor,
    gap ? 'from the moments between the restraints' : 'as for a uniform moment',
    'Table B.3',
  );
  const rate = isPlastic(p) ? 0.1 : 0.05;
  const value = 1 - (rate * Math.min(lambdaZ, 1) * Math.min(nz, 1)) / (CmLT - 0.25);
  if (isPlastic(p) && lambdaZ < 0.4 && 0.6 + lambdaZ < value)
    return s.put('kzy', 0.6 + lambdaZ, lambdaZ > 0 ? '0.6 + {lambdaZ}' : undefined, 'Table B.2');
  const formula = `1 − ${rate} · min({lambdaZ}, 1) · ${nz > 1 ? '1' : '{nz}'} / ({CmLT} − 0.25)`;
  return s.put('kzy', value, lambdaZ > 0 ? formula : undefined, 'Table B.2');
}

const isHeld = ({ lambdaZ, lambdaLT }: Sideways): boolean => lambdaZ === 0 && lambdaLT === 0;

function outOfThePlane(p: SectionForces, s: WrittenSteps, bar: SteelBar): Outcome {
  const isClassified = classified(p, s, bar);
  const out = sideways(p, s, bar);
  if ('reason' in out) return out;
  if (isHeld(out) && (out.nz === 0 || p.loaded.Mz === 0)) return undefined;
  if (!isClassified) return CLASS_4;
  const { nz, my, byFrame, lambdaLT } = out;
  const weak = weakAxisTerm(p, s, bar, out);
  if (byFrame || nz === 0 || my === 0) {
    const formula = sumOf([nz, '{nz}'], [my, '{my}'], [weak, '{kzz} · {mz}']);
    return s.put('utilisation', nz + my + weak, formula, byFrame ? '(6.66)' : nz + weak > 0 ? '(6.62)' : '(6.54)');
  }
  const value = nz + outOfPlaneInteraction(p, s, bar, out) * my + weak;
  if (lambdaLT > 0 && my > value) return s.put('utilisation', my, '{my}', '(6.54)');
  return s.put('utilisation', value, sumOf([1, '{nz} + {kzy} · {my}'], [weak, '{kzz} · {mz}']), '(6.62)');
}

/** Second order changes an end moment or a compression by no more than this share where nothing sways. */
const UNCHANGED = 0.01;

/** Annex B holds what a member gains by bowing between its ends, but not what the frame adds at them: 5.2.2(7)b. */
const endMomentChange = oncePerLoading(({ design, loaded: { state, solved } }) => {
  const { chain, whole } = design.chain;
  const { largest } = momentDiagram(state, chain, whole);
  const change = (x: number): number => Math.abs(momentAt(state, chain, x) - momentAt(solved.firstOrder, chain, x));
  return largest && maxOf([INSIDE, chain.length - INSIDE], change) / largest;
});

/** N and M each by itself, where the first-order check has them together. */
function apart(p: SectionForces, s: WrittenSteps, bar: SteelBar): Outcome {
  const out = sideways(p, s, bar);
  if ('reason' in out || isHeld(out)) return undefined;
  const [nz, my] = [out.lambdaZ && out.nz, out.lambdaLT && out.my];
  return nz > my ? s.put('utilisation', nz, '{nz}', '(6.46)') : s.put('utilisation', my, '{my}', '(6.54)');
}

/** The compression of second order with the moment of first, to which Annex B adds the bowing. */
function withAddedCompression(p: SectionForces): SectionForces | undefined {
  const { design, loaded, place } = p;
  const { firstOrder, buckling } = loaded.solved;
  const before = maxOf(design.unit.members, ({ index }) => buckling.compression[index]);
  if (design.member.source.tensionOnly || compressionOf(p) <= (1 + UNCHANGED) * before) return undefined;
  const M = firstOrder.diagram(design.member.index).at('M', place.x, place.side);
  return new SectionForces(loaded, place).set(place, p.N, p.V, Math.abs(M) > firstOrder.noise ? M : 0);
}

/**
 * A first-order model under its second-order forces: (6.62) with the sway moments, (6.66) with all of them as 6.3.4(2)
 * asks, and both (6.61) and (6.62) for a strut that gains compression.
 */
function underSecondOrder(p: SectionForces, s: WrittenSteps, bar: SteelBar): Outcome {
  if (!classified(p, s, bar)) return undefined;
  const outOfPlane = !hasFormulae(p.design) || endMomentChange(p, NONE) > UNCHANGED ? outOfThePlane : apart;
  const strut = withAddedCompression(p);
  const trials = [{ check: outOfPlane, point: p }];
  if (strut) trials.push({ check: asColumn, point: strut }, { check: outOfThePlane, point: strut });
  // The member's own checks report what stands in the way.
  const values = trials
    .map(({ check, point }) => check(point, NONE, bar))
    .map((one) => (typeof one === 'number' ? one : -1));
  const value = Math.max(...values);
  if (value < 0) return undefined;
  const { check, point } = trials[values.indexOf(value)];
  if (!s.active) return value;
  if (point.M !== p.M) s.given('M', Math.abs(point.M), 'of first order, since Annex B adds the bowing');
  return check(point, s, bar);
}

export const IN_PLANE = { id: 'steel-buckling-in-plane', title: 'Buckling in the plane', clause: 'EN 1993-1-1, 6.3.3' };
export const OUT_OF_PLANE = { ...IN_PLANE, id: 'steel-buckling-out-of-plane', title: 'Buckling out of the plane' };

export const inPlaneRule = (bar: SteelBar): Rule => ({
  ...IN_PLANE,
  aliases: { kc: 'chiY', length: 'lengthY' },
  byInPlaneLength: true,
  idle: () => NO_COMPRESSION,
  utilisation: (p, s) => inThePlane(p, s, bar),
});

export const outOfPlaneRule = (bar: SteelBar, design: SectionForces['design']): Rule => ({
  ...OUT_OF_PLANE,
  ...(hasFormulae(design) ? { sideways: 'formula' } : { sideways: 'frame', clause: 'EN 1993-1-1, 6.3.4' }),
  aliases: { kc: 'chiZ', length: 'lengthZ' },
  idle: () => 'No load makes the member buckle sideways, or it is held throughout.',
  utilisation: (p, s) => outOfThePlane(p, s, bar),
});

export const secondOrderRule = (bar: SteelBar, design: SectionForces['design']): Rule => ({
  ...outOfPlaneRule(bar, design),
  id: 'steel-buckling-in-second-order',
  title: 'Buckling of steel',
  utilisation: (p, s) => underSecondOrder(p, s, bar),
});
