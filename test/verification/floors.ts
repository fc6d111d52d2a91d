import { check } from '../../src-core';
import { impulseVelocity, modesBelow40, velocityLimit } from '../../src-core/codes/en1995/7.3-floor-formulae';
import { beam, BRACED, checkOf, down, PIN, ROLLER } from '../build-model';

// Each row is a figure's name, the published value, ours, and the share by which they may differ.

/** The example lies under 8 Hz, so all but its frequency is worked with the formulae alone. */
function floorRows() {
  const [span, spacing, along, weight] = [6.527, 0.6, 2928.75, 1.111];
  const model = beam(span, {
    member: { floor: { width: 4, deckStiffness: 1.458 } },
    section: { b: (12e12 * along * spacing) / (1e7 * 300 ** 3) },
    loadCases: [{ id: 'G', action: 'permanent', loads: [down('AB', weight * spacing)] }],
    frameSpacing: spacing,
  });
  const { f1 } = checkOf(check(model), 'AB', 'floor-frequency').values;
  const floor = { f1, span, width: 4, mass: weight / 0.00981, along, across: 1.458 };
  return [
    ['Floor: f_1, Hz', 5.93, f1, 0.002],
    ['Floor: n_40', 10.6, modesBelow40(floor), 0.002],
    ['Floor: v, mm/(Ns²)', 8.56, 1e3 * impulseVelocity(floor), 0.002],
    ['Floor: its limit with b = 87.6', 14.88, 1e3 * velocityLimit(87.6, f1, 0.01), 0.002],
  ];
}

function shearUtilisation(reducedShear) {
  const bearing = { length: 200 };
  const model = beam(15, {
    material: 'GL28c',
    section: { b: 160, h: 900 },
    member: BRACED,
    supports: { A: { ...PIN, bearing }, B: { ...ROLLER, bearing } },
    loads: [down('AB', 12.4)],
    combinations: [{ id: 'U', limitState: 'ultimate', duration: 'short-term', factors: { L: 1 } }],
    design: { annex: 'DE', reducedShear },
  });
  return checkOf(check(model), 'AB', 'shear').utilisation;
}

export const floorExamples = () => [
  ...floorRows(),
  ['Beam: shear at the support', 0.56, shearUtilisation(false), 0.01],
  ['Beam: shear at h from its edge', 0.49, shearUtilisation(true), 0.011],
];

export const floorsSection = (table) => `## Floors, and shear beside a support

The floor, of 6.527 m, is from the specification of an add-on for AxisVM. It lies under 8 Hz, so it tests the
arithmetic alone. The beam, GL28c 160 × 900 over 15 m, is from notes on Neuhaus, Ingenieurholzbau (2017). Tests hold
the frequencies of continuous, overhanging and sprung joists against their frequency equations.

${table(
  ['Figure', 'Value'],
  floorExamples().map(([name, published, ours]) => [name, `${ours.toFixed(3)} (${published})`]),
)}`;
