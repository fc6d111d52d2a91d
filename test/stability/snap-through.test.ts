import { describe, expect, it } from 'vitest';
import { analyse, check, fromTemplate } from '../../src-core';
import { atNode, beam, BRACED, checkOf, EA, frame, HINGES, PIN, ROLLER, SECOND_ORDER } from '../build-model';
import { onPlan } from '../curved-frames';
import { near } from '../near';

const SNAPS = 'snaps through';
const first = (model) => analyse(model).combinations[0];
const isShortened = ({ assumptions }) => assumptions.some((line) => line.includes('shortening'));

describe('two shallow rafters', () => {
  // Von Mises's truss: at the slope θ, a ridge that has dropped by d times its rise carries EA θ³ d (1 − d)(2 − d).
  const loadAt = (d) => EA * 0.03 ** 3 * d * (1 - d) * (2 - d);
  const LIMIT = loadAt(1 - 1 / Math.sqrt(3));
  const roof = (load) =>
    frame({
      nodes: { A: [0], C: [5, 0.15], B: [10] },
      supports: { A: PIN, B: PIN },
      members: { AC: HINGES, CB: HINGES },
      loads: [atNode('C', { fy: -load })],
      analysis: SECOND_ORDER,
    });

  it('drop as the closed form says', () => near(first(roof(loadAt(0.3))).nodes[1].uy, -45, 0.005));

  it('snap through at its limit', () => {
    expect(() => first(roof(0.98 * LIMIT))).not.toThrow();
    expect(() => first(roof(1.02 * LIMIT))).toThrow(SNAPS);
  });
});

// The wanted values are those of a corotational model of 40 pieces, with E/γ_M. Imperfect, its crown is 60 mm lower.
describe('a shallow arch', () => {
  function tied(rise, h, tie, q, analysis) {
    const radius = 72 / rise + rise / 2;
    const half = { ...BRACED, rise: radius * (1 - Math.cos(Math.asin(12 / radius) / 2)) };
    return frame({
      nodes: { A: [0], C: [12, rise], B: [24] },
      supports: { A: PIN, B: ROLLER },
      members: {
        AC: { ...half, ends: { end: 'hinge' } },
        CB: half,
        AB: { section: 'Tie', material: 'Steel', tensionOnly: true },
      },
      material: 'GL30c',
      section: { b: 165, h },
      sections: [{ id: 'Tie', shape: 'circle', d: tie }],
      materials: [{ id: 'Steel', kind: 'elastic', E: 210_000, G: 81_000, fd: 640 }],
      loads: onPlan(['AC', 'CB'], q),
      analysis: { shearDeformation: true, ...analysis },
    });
  }
  const PERFECT = { order: 2, imperfections: 'none' };

  it('has the forces of large displacements', () => {
    const { members, nodes } = first(tied(2, 450, 42, 9.38, PERFECT));
    near(members[0].M.min, -43.8, 0.01);
    near(members[2].N.max, 378, 0.01);
    near(nodes[1].uy, -213, 0.01);
  });

  it.for([
    [1.5, 540, 7.68, 0.99, 0.896],
    [1.2, 630, 5.53, 0.902, 0.782],
  ])('that rises %f m snaps through, in either order', ([rise, h, q, perfect, imperfect]) => {
    expect(() => first(tied(rise, h, 36, q * (perfect - 0.02), PERFECT))).not.toThrow();
    expect(() => first(tied(rise, h, 36, q * (perfect + 0.02), PERFECT))).toThrow(SNAPS);
    expect(() => check(tied(rise, h, 36, q, { order: 2 }))).toThrow(SNAPS);
    const result = check(tied(rise, h, 36, q, { order: 1 }));
    expect(result.verdict).toBe('fail');
    near(1 / checkOf(result, 'AC', 'second-order-effects').utilisation, imperfect, 0.02);
  });

  it('of one flat arc is bent as by large displacements', () => {
    const arc = beam(12, {
      member: { rise: 0.3 },
      supports: { A: PIN, B: PIN },
      material: 'GL30c',
      section: { b: 165, h: 400 },
      loads: onPlan(['AB'], 8),
      analysis: { ...PERFECT, shearDeformation: true },
    });
    near(first(arc).members[0].M.max, 41.6, 0.01);
  });

  it('says that the shortening is included, and an ordinary arch goes without', () => {
    expect(isShortened(check(tied(1.5, 540, 36, 5, { order: 1 })))).toBe(true);
    expect(isShortened(check(fromTemplate('arch')))).toBe(false);
  });
});
