import { WrittenSteps, type Obstacle, type SectionForces } from '../../design';
import { isPlastic, modulus } from './5.5-classes';
import { bendingRatio, compressionRatio, lateralFactor, tipsOver } from './6.3-buckling-curves';
import { hasFormulae, twistingGap, weakAxisSlenderness } from './6.3.2-critical-loads';
import { criticalMoment } from './6.3.2-critical-moment';
import { frameSlenderness } from './6.3.4-steel-frames';
import { largestCompression } from './moment-diagram';
import { partialFactor, type SteelBar } from './steel-bar';

/** How a member stands out of the plane at a point. A slenderness of 0 means that it cannot buckle that way. */
export interface Sideways {
  /** From the frame's mode, with one slenderness for N and M. */
  byFrame: boolean;
  lambdaZ: number;
  lambdaLT: number;
  nz: number;
  my: number;
}

/** What to work out: 6.61 has no use for the compression, unless there is a weak-axis moment. */
type Wanted = 'both' | 'bending';

function ratioInBending(p: SectionForces, s: WrittenSteps, bar: SteelBar, lambda: number): number {
  if (p.M === 0) return 0;
  if (lambda > 0) return bendingRatio(p, s, bar, lateralFactor(p, s, bar, lambda));
  const reason = tipsOver(p)
    ? 'the compressed edge is held throughout'
    : 'it is no stiffer in the plane than out of it';
  return bendingRatio(p, s, bar, s.given('chiLT', 1, reason));
}

function lateralSlenderness(p: SectionForces, s: WrittenSteps, bar: SteelBar): number {
  const Mcr = p.M !== 0 && tipsOver(p) ? criticalMoment(p, s) : Infinity;
  if (Mcr === Infinity) return 0;
  const [W, term] = modulus(p, s, bar, 'y');
  return s.put('lambdaLT', Math.sqrt((W * bar.fy) / Mcr), `√(${term} · {fy} / {Mcr})`);
}

function byFormulae(p: SectionForces, s: WrittenSteps, bar: SteelBar, wanted: Wanted): Sideways {
  const { chain } = p.design;
  const gap = twistingGap(p) ?? chain.whole;
  const N = wanted === 'both' ? largestCompression(p.loaded.state, chain.chain, gap) : 0;
  const lambdaZ = N > 0 ? weakAxisSlenderness(p, s, bar) : 0;
  const nz = N > 0 ? compressionRatio(p, s, bar, 'Z', lambdaZ, N) : 0;
  const lambdaLT = lateralSlenderness(p, s, bar);
  return { byFrame: false, lambdaZ, lambdaLT, nz, my: ratioInBending(p, s, bar, lambdaLT) };
}

function byFrame(p: SectionForces, s: WrittenSteps, bar: SteelBar, wanted: Wanted): Sideways | Obstacle {
  const lambda = frameSlenderness(p, s);
  if (typeof lambda !== 'number') return lambda;
  const as = (term: 'lambdaZ' | 'lambdaLT'): number => lambda && s.put(term, lambda, '{lambdaRelOp}');
  const lambdaZ = wanted === 'both' && p.N < 0 ? as('lambdaZ') : 0;
  const nz = wanted === 'both' && p.N < 0 ? compressionRatio(p, s, bar, 'Z', lambdaZ, -p.N) : 0;
  const lambdaLT = p.M !== 0 && tipsOver(p) ? as('lambdaLT') : 0;
  return { byFrame: tipsOver(p), lambdaZ, lambdaLT, nz, my: ratioInBending(p, s, bar, lambdaLT) };
}

/** By the formulae where they hold, and else by the frame's mode or the given lengths, whichever is worse. */
export function sideways(
  p: SectionForces,
  s: WrittenSteps,
  bar: SteelBar,
  wanted: Wanted = 'both',
): Sideways | Obstacle {
  if (hasFormulae(p.design) || (wanted === 'bending' && (p.M === 0 || !tipsOver(p))))
    return byFormulae(p, s, bar, wanted);
  const { outOfPlane, lateralTorsional, torsional } = p.design.member.source.bucklingLength ?? {};
  if (outOfPlane ?? lateralTorsional ?? torsional) {
    const [given, frame] = [byFormulae(p, WrittenSteps.none, bar, wanted), byFrame(p, WrittenSteps.none, bar, wanted)];
    if ('nz' in frame && given.nz + given.my > frame.nz + frame.my) return byFormulae(p, s, bar, wanted);
  }
  return byFrame(p, s, bar, wanted);
}

/** k_zz M_z/M_z,Rd. The weak-axis moment is taken as uniform, so C_mz = 1. */
export function weakAxisTerm(p: SectionForces, s: WrittenSteps, bar: SteelBar, { lambdaZ, nz }: Sideways): number {
  if (p.loaded.Mz === 0) return 0;
  const [W, term] = modulus(p, s, bar, 'z');
  const resistance = s.put('MzRd', (W * bar.fy) / partialFactor(p, s, 'gammaM1'), `${term} · {fy} / {gammaM1}`);
  const mz = s.put('mz', s.put('Mz', p.loaded.Mz) / resistance, '{Mz} / {MzRd}');
  if (lambdaZ === 0) return s.put('kzz', 1) * mz;
  const [growth, formula] = !isPlastic(p)
    ? [0.6 * Math.min(lambdaZ, 1), '0.6 · min({lambdaZ}, 1)']
    : 't' in bar.shape
      ? [Math.min(lambdaZ - 0.2, 0.8), 'min({lambdaZ} − 0.2, 0.8)']
      : [Math.min(2 * lambdaZ - 0.6, 1.4), 'min(2 · {lambdaZ} − 0.6, 1.4)'];
  return s.put('kzz', 1 + growth * Math.min(nz, 1), `1 + ${formula} · min({nz}, 1)`, 'Table B.1') * mz;
}
