import { check } from '../../src-core';
import { beam, BRACED, checkOf, pointDown } from '../build-model';

// Published examples of notches and holes, all with k_mod 0.8 and γ_M 1.3.

function checked({ span, V, member, design = {}, ...rest }) {
  const loads = [pointDown('AB', 2 * V, span / 2)];
  return check(beam(span, { member: { ...BRACED, ...member }, loads, design: { gammaM: 1.3, ...design }, ...rest }));
}

const deepBeam = (reinforced) =>
  checked({
    ...{ span: 4, V: 120, material: 'GL28h', section: { b: 140, h: 1100 }, design: { kcr: 2.5 / 3.5 } },
    member: { notches: { start: { remaining: 900, x: 300, reinforced } } },
  });

/** Each row is the example, the figure, its published value as printed, and ours. */
export function notchExamples(): [string, string, string, number][] {
  const [bare, reinforced] = [deepBeam(false), deepBeam(true)];
  const joist = checked({
    ...{ span: 2, V: 8, material: 'C24', section: { b: 120, h: 240 }, design: { kcr: 0.5 } },
    member: { notches: { start: { remaining: 180, x: 60 } } },
  });
  const holed = checked({
    ...{ span: 4, V: 40, material: 'GL24h', section: { b: 140, h: 600 } },
    member: { holes: [{ at: 0.7, height: 80, length: 100 }] },
  });
  const [deep, small, hole] = [
    checkOf(bare, 'AB', 'notch'),
    checkOf(joist, 'AB', 'notch'),
    checkOf(holed, 'AB', 'hole'),
  ];
  const names = ['GL28h 140 × 1100, h_ef 900', 'C24 120 × 240, h_ef 180', 'GL24h 140 × 600, h_d 80'];
  return [
    [names[0], 'k_v', '0.358', deep.values.kv],
    [names[0], 'Unreinforced', '2.6', deep.utilisation],
    [names[0], 'F_t,90, kN', '13.6', reinforced.members[0].reinforcement[0].force],
    [names[0], 'Reinforced', '0.93', checkOf(reinforced, 'AB', 'notch').utilisation],
    [names[1], 'k_v', '0.530', small.values.kv],
    [names[1], 'Utilisation', '0.851', small.utilisation],
    [names[2], 'F_t,90, kN', '4.90', hole.values.Ft90],
    [names[2], 'Utilisation', '0.773', hole.utilisation],
  ];
}

export const notchSection = (table) => `## Notches and holes

The first example is from notes on Neuhaus, _Ingenieurholzbau_ (2017), whose x of 300 mm and k_mod we inferred. The
others are a German web calculator's tests. No published result was found for a round or a reinforced hole.

${table(
  ['Example', 'Figure', 'Value'],
  notchExamples().map(([example, figure, published, ours]) => [example, figure, `${ours.toFixed(3)} (${published})`]),
)}`;
