import { check } from '../../src-core';
import { effectiveDepth } from '../../src-core/codes/en1995-1-2';
import { checkOf, down } from '../build-model';
import { fireBeam, held } from '../fire/models';

const THREE_SIDES = ['bottom', 'sides'];
const stepOf = ({ members: [{ fire }] }, symbol) => fire.steps.find((step) => step.symbol === symbol).value;

function boardedJoist() {
  const fire = { exposed: THREE_SIDES, protection: { board: 'A', thickness: 12.5 } };
  const member = { fire, bucklingLength: { lateralTorsional: 3 } };
  const loads = [down('AB', (8 * 2.81) / 9)];
  const result = check(fireBeam(3, 30, { material: 'C24', section: { b: 75, h: 225 }, member, loads }));
  return [
    ['t_a, min', '36.6', stepOf(result, 't_a')],
    ['d_char,n, mm', '14.40', stepOf(result, 'd_char,n')],
    ['Residual width, mm', '32.20', stepOf(result, 'b_fi')],
    ['Lateral-torsional buckling', '1.031', checkOf(result, 'AB', 'fire-lateral-torsional').utilisation],
  ];
}

function boardedBeam() {
  const member = held({ exposed: THREE_SIDES, protection: { board: 'F', thickness: 15, failure: 45 } });
  const loads = [down('AB', 40 / 3)];
  const result = check(fireBeam(6, 60, { material: 'GL28h', section: { b: 160, h: 480 }, member, loads }));
  return [
    ['t_a, min', '56.65', stepOf(result, 't_a')],
    ['d_char,n, mm', '27.34', stepOf(result, 'd_char,n')],
    ['Bending', '0.6165', checkOf(result, 'AB', 'fire-bending').utilisation],
    ['Shear', '0.3663', checkOf(result, 'AB', 'fire-shear').utilisation],
  ];
}

const cladColumn = () => [
  ['Residual side, mm', '155.6', 200 - 2 * effectiveDepth(30, 0.8, { start: 10, failure: 25, k2: 0.6 })],
];

/** Each row is the example, the figure, its published value as printed, and ours. */
export const fireExamples = () =>
  Object.entries({
    'C24 75 × 225, gypsum A 12.5, R30': boardedJoist(),
    'GL28h 160 × 480, gypsum F 15, R60': boardedBeam(),
    'C30 200 × 200, clad, R30': cladColumn(),
  }).flatMap(([name, rows]) => rows.map((row) => [name, ...row]));

export const fireSection = (table) => `## Fire

The examples are tests of Open Calculations Studio, another program. No worked example of a whole frame in fire was found.

${table(
  ['Example', 'Figure', 'Value'],
  fireExamples().map(([example, figure, published, ours]) => [example, figure, `${ours.toFixed(3)} (${published})`]),
)}`;
