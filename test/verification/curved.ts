import { analyse, check } from '../../src-core/study/study';
import { atNode, BRACED, checkOf, PIN } from '../build-model';
import { arch, onPlan } from '../curved-frames';

// Each row is a label, the published value and ours.

// GL32c, 100 × 600, in kN and m.
const timber = { material: 'GL32c', section: { b: 100, h: 600 } };
const EIz = (11.2e6 * 0.6 * 0.1 ** 3) / 12;
const GIt = 540e3 * ((0.6 * 0.1 ** 3) / 3) * (1 - 0.63 / 6 + 0.052 / 6 ** 5);
const EIw = (11.2e6 * 0.06 ** 3) / 144;

const factorOf = (model) => analyse(model, { buckling: true, modes: 1 }).combinations[0].lateralLoadFactor;

/** Timoshenko and Gere, on forks: the critical uniform moment, sagging if `sense` is 1. Warping adds to G I_tor. */
export function archInBending(radius, angle, sense) {
  const wave = (Math.PI / (radius * angle)) ** 2;
  const C = GIt + EIw * wave;
  const root = Math.sqrt(((EIz - C) / (2 * radius)) ** 2 + EIz * C * wave);
  const loads = [atNode('A', { m: -sense }), atNode('B', { m: sense })];
  return [root - (sense * (EIz + C)) / (2 * radius), factorOf(arch(radius, angle, { loads, ...timber }))];
}

/** The same for uniform compression, as N r²/(E I_z). The arch is so large that its depth does not count. */
export function archInCompression(angle) {
  const [radius, q] = [1000, 1e-6];
  const loads = [{ type: 'line', member: 'AB', direction: 'normal', q: -q }];
  // The roller pushes along the tangent.
  const supports = { A: PIN, B: { y: 'fixed', angle: 90 - (90 * angle) / Math.PI } };
  return [
    (Math.PI ** 2 - angle ** 2) ** 2 / (angle ** 2 * (Math.PI ** 2 + (angle ** 2 * EIz) / GIt)),
    (q * factorOf(arch(radius, angle, { loads, supports, ...timber })) * radius ** 3) / EIz,
  ];
}

export const timoshenkoArches = () => [
  ['Sagging moment, r = 10 m, kNm', ...archInBending(10, Math.PI / 2, 1)],
  ['Hogging moment, r = 10 m, kNm', ...archInBending(10, Math.PI / 2, -1)],
  ['Compression, N r²/(E I_z)', ...archInCompression(Math.PI / 2)],
];

/** Porteous and Kermani, 6.7.4: 175 × 960 over 18 m with r_in = 18 m, under 6 kN/m. Its results are worked by hand. */
export function curvedBeam() {
  const radius = 18.48;
  const member = { lamella: 30, ...BRACED };
  const model = arch(radius, 2 * Math.asin(9 / radius), {
    section: { b: 175, h: 960 },
    member,
    loads: onPlan(['AB'], 6),
  });
  const result = check(model);
  const [{ kl, kr, sigmaMy }, { kp, sigmaT90 }] = ['curved-bending', 'curved-tension'].map(
    (id) => checkOf(result, 'AB', id).values,
  );
  return [
    ['k_l', 1.0198, kl],
    ['k_r', 1, kr],
    ['100 k_p', 1.299, 100 * kp],
    ['k_l σ_m,d, MPa', 9.219, kl * sigmaMy],
    ['σ_t,90,d, MPa', 0.1174, sigmaT90],
  ];
}
