import { analyse } from '../../src-core';
import { beam, byId, CLAMP, down, EA, EI, frame, GA, PIN, pointDown } from '../build-model';

// Circular arches as one member, or two where the crown is hinged, beside closed forms and a table for parabolas.

const solved = (model, options = {}) => analyse(model, { stations: 3, ...options }).combinations[0];
/** The default section's EI, with next to no shortening. */
const INEXTENSIBLE = { shape: 'general', A: 3e9, I: 2.25e8 };
const R = 5;
const semicircle = (support, loads, rest = {}) =>
  beam(2 * R, { member: { rise: R }, supports: { A: support, B: support }, section: INEXTENSIBLE, loads, ...rest });
const radial = [{ type: 'line', member: 'AB', direction: 'normal', q: -1 }];

function quarterCircle() {
  const model = frame({
    nodes: { A: [0, 0], B: [R, R] },
    supports: { A: CLAMP },
    members: { AB: { rise: R * (1 - Math.SQRT1_2) } },
    loads: [{ type: 'node', node: 'B', fy: -1 }],
    analysis: { shearDeformation: true },
  });
  return -byId(solved(model).nodes, 'B').uy;
}

/** A label, the closed form, and ours. */
export const closedForms = (): [string, number, number][] => [
  [
    'Two hinges, load P at the crown: H/P = 1/π',
    1 / Math.PI,
    solved(semicircle(PIN, [pointDown('AB', 1, (Math.PI * R) / 2)])).reactions[0].fx,
  ],
  [
    'Two hinges, load q on plan: H/(q r) = 4/(3π)',
    4 / (3 * Math.PI),
    solved(semicircle(PIN, [down('AB', 1, { direction: 'y-projected' })])).reactions[0].fx / R,
  ],
  [
    'Two hinges, load g along the arc: H/(g r) = 1/2',
    0.5,
    solved(semicircle(PIN, [down('AB', 1)])).reactions[0].fx / R,
  ],
  [
    'Clamped, load P at the crown: H/P = (4 − π)/(π² − 8)',
    (4 - Math.PI) / (Math.PI ** 2 - 8),
    solved(semicircle(CLAMP, [pointDown('AB', 1, (Math.PI * R) / 2)])).reactions[0].fx,
  ],
  [
    'Two hinges, strain ε: H r²/(EI ε) = 4/π',
    4 / Math.PI,
    (solved(semicircle(PIN, [{ type: 'strain', member: 'AB', strain: 1e-3 }])).reactions[0].fx * R * R) / (EI * 1e-3),
  ],
  ['Clamped, radial load q: −N/(q r) = 1', 1, -solved(semicircle(CLAMP, radial)).members[0].N.min / R],
  [
    'Quarter circle, P at its tip: δ = π P r/4 · (r²/EI + 1/EA + 1/GA), in mm',
    250 * Math.PI * R * ((R * R) / EI + 1 / EA + 1 / GA),
    quarterCircle(),
  ],
];

/** q_cr l³/EI of a parabolic arch under load on plan, from 40 straight elements: f/l, two hinges, three hinges. */
export const PARABOLAS = [
  [0.1, 29.08, 22.81],
  [0.15, 39.48, 32.46],
  [0.2, 46.12, 40.27],
  [0.3, 49.49, 49.49],
  [0.5, 38.25, 38.25],
];

/** The same with the parabola as eight arcs, each through three of its points. */
export function parabola(ratio, crownHinge) {
  const [span, count] = [10, 8];
  const height = (x) => (4 * ratio * x * (span - x)) / span;
  const at = Array.from({ length: count + 1 }, (_, i) => (span * i) / count);
  const arc = (from, to) => {
    const cos = Math.cos(Math.atan2(height(to) - height(from), to - from));
    const ends = crownHinge && to === span / 2 ? { ends: { end: 'hinge' } } : {};
    return { rise: cos * (height((from + to) / 2) - (height(from) + height(to)) / 2), ...ends };
  };
  const members = Object.fromEntries(at.slice(1).map((x, i) => [`N${i}-N${i + 1}`, arc(at[i], x)]));
  const model = frame({
    nodes: Object.fromEntries(at.map((x, i) => [`N${i}`, [x, height(x)]])),
    supports: { N0: PIN, [`N${count}`]: PIN },
    members,
    section: INEXTENSIBLE,
    loads: Object.keys(members).map((id) => down(id, 1, { direction: 'y-projected' })),
  });
  return (solved(model, { buckling: true, modes: 1 }).criticalLoadFactor * span ** 3) / EI;
}

export const archesSection = (table) => `## Arches

Semicircles as one member that does not shorten, beside the closed forms.

${table(
  ['Case', 'Value'],
  closedForms().map(([label, exact, ours]) => [label, `${ours.toFixed(5)} (${exact.toFixed(5)})`]),
)}

The critical load q l³/EI of a parabolic arch under load on plan, as eight arcs. The bracket is from a separate program,
with 40 straight elements.

${table(
  ['f/l', 'Two hinges', 'Three hinges'],
  PARABOLAS.map(([ratio, ...wanted]) => [
    ratio,
    ...wanted.map((value, i) => `${parabola(ratio, i === 1).toFixed(2)} (${value.toFixed(2)})`),
  ]),
)}
`;
