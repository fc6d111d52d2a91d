import type { Obstacle, Outcome, Rule, SectionForces, WrittenSteps } from '../../design';
import { findThread, fromUnit, rolledSize } from '../../model';
import { CLASS_4, epsilonOf, isPlastic, modulus, sectionClass } from './5.5-classes';
import { partialFactor, yieldStrength, type SteelBar } from './steel-bar';

const WARPING: Obstacle = { reason: 'Torsion of an I-section, which warps, is not checked. Use a tube.' };
const THIN_WEB: Obstacle = { reason: 'The webs are thinner than h_w/72ε, and shear buckling is not checked.' };
const NO_THREAD: Obstacle = { reason: 'A rod of this class is threaded. Give its section a thread.' };

/** The shear force over what torsion leaves of the resistance (6.28), as a sum. */
function shearRatio({ V, loaded: { T }, place }: SectionForces, s: WrittenSteps, bar: SteelBar, fd: number): number {
  if (V === 0 && T === 0) return 0;
  const strength = fd / Math.sqrt(3);
  const VRd = s.put('VRd', s.put('Av', bar.shearArea) * strength, '{Av} · {fy} / (√3 · {gammaM0})', '(6.18)');
  const shear = s.put('V', Math.abs(V)) / VRd;
  if (T === 0) return s.put('v', shear, '{V} / {VRd}', '(6.17)');
  const TRd = s.put('TRd', s.put('Wtor', place.section.Wtor) * strength, '{Wtor} · {fy} / (√3 · {gammaM0})');
  return s.put('v', shear + s.put('T', T) / TRd, '{V} / {VRd} + {T} / {TRd}', '(6.28)');
}

/** The shares of the area and of the two moduli that shear leaves, 6.2.8 and 6.2.10. */
function afterShear(p: SectionForces, s: WrittenSteps, bar: SteelBar, v: number): Record<'A' | 'y' | 'z', number> {
  // A section that fails in shear has nothing left, so that failure stands for it.
  if (v <= 0.5 || v >= 1) return { A: 1, y: 1, z: 1 };
  const rho = s.put('rho', (2 * v - 1) ** 2, '(2 · {v} − 1)²', '(6.29)');
  const { shape, shearArea, Wply } = bar;
  const { A, h, Wy } = p.place.section;
  const whole = { A: 1 - rho, y: 1 - rho, z: 1 - rho };
  if (p.loaded.T > 0 || (shape.shape !== 'rolled' && shape.shape !== 'rhs')) return whole;
  const size = shape.shape === 'rolled' && rolledSize(shape);
  const webs = size ? fromUnit(((size.h - 2 * size.tf) ** 2 * size.tw) / 4, 'mm³') : (shearArea * h) / 4;
  const y = Math.min(1, (Wply - rho * webs) / (isPlastic(p) ? Wply : Wy));
  return { A: 1 - (rho * shearArea) / A, y, z: size ? 1 - (rho * shearArea) / A : whole.z };
}

/** The share of a plastic moment that the axial force leaves, 6.2.9.1, with its formula and clause. */
function afterAxial(
  p: SectionForces,
  s: WrittenSteps,
  bar: SteelBar,
  axis: 'y' | 'z',
  n: number,
): [number, string, string] {
  const { shape, thickness } = bar;
  const { A, b, h } = p.place.section;
  if (shape.shape === 'rectangle') return [1 - n * n, '(1 − {n}²)', '(6.32)'];
  if (shape.shape === 'circle') return [1 - n, '(1 − {n})', '(6.2)'];
  if (shape.shape === 'chs') {
    s.unconfirmed("A round tube's plastic moment is reduced by 1 − n^1.7.");
    return [1 - n ** 1.7, '(1 − {n}^1.7)', '6.2.9.1'];
  }
  const isTube = shape.shape === 'rhs';
  const flanges = 2 * (isTube && axis === 'z' ? h : b) * fromUnit(thickness, 'mm');
  const a = Math.min(0.5, 1 - flanges / A);
  if (isTube && axis === 'z')
    return [Math.min(1, (1 - n) / (1 - a / 2)), 'min(1, (1 − {n}) / (1 − a_f / 2))', '(6.40)'];
  s.given('webShare', a, 'the share of the area outside the flanges, at most 0.5');
  if (axis === 'z')
    return [1 - (Math.max(0, n - a) / (1 - a)) ** 2, '(1 − (max(0, {n} − {webShare}) / (1 − {webShare}))²)', '(6.38)'];
  return [Math.min(1, (1 - n) / (1 - a / 2)), 'min(1, (1 − {n}) / (1 − {webShare} / 2))', isTube ? '(6.39)' : '(6.36)'];
}

const BENDING = {
  y: { moment: 'M', resistance: 'MRd', reduced: 'MNRd', ratio: 'my' },
  z: { moment: 'Mz', resistance: 'MzRd', reduced: 'MNzRd', ratio: 'mz' },
} as const;

function utilisation(p: SectionForces, s: WrittenSteps, bar: SteelBar): Outcome {
  const { shape } = bar;
  const fd = yieldStrength(bar, s) / partialFactor(p, s, 'gammaM0');
  if (sectionClass(p, s) === 4) return CLASS_4;
  if (p.V !== 0 && shape.shape === 'rhs' && shape.h / shape.t - 2 > 72 * epsilonOf(bar)) return THIN_WEB;
  const twists = p.loaded.T > 0 && shape.shape === 'rolled';
  const v = shearRatio(p, s, bar, fd);
  const left = afterShear(p, s, bar, v);
  const less = (share: number): string => (share < 1 ? `${share.toFixed(3)} · ` : '');
  const axial = (): number => {
    const NRd = s.put(
      'NRd',
      left.A * s.put('A', p.place.section.A) * fd,
      `${less(left.A)}{A} · {fy} / {gammaM0}`,
      p.N > 0 ? '(6.6)' : '(6.10)',
    );
    if (left.A < 1) s.note('with 1 − ρ of the strength in the shear area');
    return s.put('n', s.put('N', Math.abs(p.N)) / NRd, '{N} / {NRd}');
  };
  const bends = p.M !== 0 || p.loaded.Mz > 0;
  const n = p.N !== 0 || (!bends && v === 0) ? axial() : 0;
  const reduces = isPlastic(p) && n > 0 && n < 1;
  const bending = (axis: 'y' | 'z', M: number): number => {
    if (M === 0) return 0;
    const { moment, resistance, reduced, ratio } = BENDING[axis];
    const [W, term] = modulus(p, s, bar, axis);
    let MRd = s.put(resistance, left[axis] * W * fd, `${less(left[axis])}${term} · {fy} / {gammaM0}`, '6.2.5');
    if (left[axis] < 1) s.note('with 1 − ρ of the strength in the shear area');
    if (reduces) {
      const [share, formula, clause] = afterAxial(p, s, bar, axis, n);
      MRd = s.put(reduced, share * MRd, `{${resistance}} · ${formula}`, clause);
    }
    return s.put(ratio, s.put(moment, M) / MRd, `{${moment}} / {${reduces ? reduced : resistance}}`);
  };
  const [my, mz] = [bending('y', Math.abs(p.M)), bending('z', p.loaded.Mz)];
  const value = reduces ? Math.max(n, my + mz, v) : Math.max(n + my + mz, v);
  if (twists && value <= 1) return WARPING;
  if (!s.active) return value;
  const sum = [!reduces && 'n' in s.values && '{n}', my > 0 && '{my}', mz > 0 && '{mz}'].filter(Boolean).join(' + ');
  const terms = [reduces && '{n}', sum, v > 0 && '{v}'].filter(Boolean);
  return s.put('utilisation', value, terms.length > 1 ? `max(${terms.join(', ')})` : terms.join(''), '6.2');
}

export const SECTION = { id: 'steel-section', title: 'Steel cross-section', clause: 'EN 1993-1-1, 6.2' };

export const sectionRule = (bar: SteelBar): Rule => ({
  ...SECTION,
  idle: () => '',
  utilisation: (p, s) => utilisation(p, s, bar),
});

/** The thread is at the rod's ends. Any moment there stresses its core too. */
function threadUtilisation(p: SectionForces, s: WrittenSteps, bar: SteelBar, name: string, area: number): number {
  const As = s.given('As', fromUnit(area, 'mm²'), name);
  const isEnd = p.place.x === 0 || p.place.x === p.design.member.length;
  const M = Math.hypot(isEnd ? p.M : 0, p.loaded.Mz);
  const fd = (): number => yieldStrength(bar, s) / partialFactor(p, s, 'gammaM0');
  const inTension = (): number => {
    const fu = s.given('fu', bar.fu, bar.grade.name);
    const gamma = partialFactor(p, s, 'gammaM2');
    if (p.design.situation.settings.annex === 'SE' && gamma < 1.25) s.unconfirmed('γ_M2 is 1.2 for threads in Sweden.');
    return s.put('FtRd', (0.9 * fu * As) / gamma, '0.9 · {fu} · {As} / {gammaM2}', 'Table 3.4');
  };
  const resistance = p.N < 0 ? s.put('NRd', As * fd(), '{As} · {fy} / {gammaM0}') : inTension();
  const axial = s.put('N', Math.abs(p.N)) / resistance;
  const formula = p.N < 0 ? '{N} / {NRd}' : '{N} / {FtRd}';
  if (M === 0) return s.put('utilisation', axial, formula);
  const Ws = s.put('Ws', As ** 1.5 / (4 * Math.sqrt(Math.PI)), '√({As}³ / (16 π))');
  return s.put('utilisation', axial + s.put('M', M) / (Ws * fd()), `${formula} + {M} · {gammaM0} / ({Ws} · {fy})`);
}

/** For a round bar alone. */
export function threadRules(bar: SteelBar): Rule[] {
  if (bar.shape.shape !== 'circle') return [];
  const thread = findThread(bar.shape.thread ?? '');
  const without = bar.grade.isRodClass ? NO_THREAD : undefined;
  return [
    {
      id: 'steel-thread',
      title: 'Thread',
      clause: 'EN 1993-1-8, 3.6.1',
      idle: () => 'The rod has no thread, so its whole area resists.',
      utilisation: (p, s) => (thread ? threadUtilisation(p, s, bar, thread.name, thread.stressArea) : without),
    },
  ];
}
