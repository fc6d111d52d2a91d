import { describe, expect, it } from 'vitest';
import { outOfPlaneShape } from '../../src-core/stability/out-of-plane-shape';
import { check, Study } from '../../src-core/study/study';
import { atNode, beam, byId, checkOf, CLAMP, down, frame, PIN, pointDown, ROLLER, warningCodes } from '../build-model';
import { near, within } from '../near';

// GL32c, 100 × 600, in kN and m.
const timber = { material: 'GL32c', section: { b: 100, h: 600 } };
const EIz = (11.2e6 * 0.6 * 0.1 ** 3) / 12;
const GIt = 540e3 * ((0.6 * 0.1 ** 3) / 3) * (1 - 0.63 / 6 + 0.052 / 6 ** 5);
const EIw = (11.2e6 * 0.06 ** 3) / 144;
const ip2 = (0.6 ** 2 + 0.1 ** 2) / 12;
const eigenvalue = { design: { outOfPlane: 'eigenvalue' } };

const lengthOf = (model, id, member = 'AB') => checkOf(check(model), member, id).values.length;
const factors = (model, member = 'AB') => byId(check({ ...model, ...eigenvalue }).members, member).outOfPlane[0];
const push = atNode('B', { fx: -10 });
const endMoments = (m) => [atNode('A', { m: -m }), atNode('B', { m })];

describe('lengths by formula', () => {
  it.each([
    ['a uniform load', [down('AB', 5)], 0.9 * 8 + 1.2],
    ['a midspan load', [pointDown('AB', 5, 4)], 0.8 * 8 + 1.2],
    ['a load off centre', [pointDown('AB', 5, 2)], 8 + 1.2],
    ['uplift', [down('AB', -5)], 0.9 * 8],
    ['end moments', endMoments(10), 8],
  ])('follow Table 6.1 under %s', (_, loads, length) =>
    near(lengthOf(beam(8, { ...timber, loads }), 'lateral-torsional'), length),
  );

  it("take the edge without purlins under uplift, and the purlins' gap for the weak axis", () => {
    const model = (q) =>
      beam(8, { ...timber, member: { restraints: { top: { spacing: 2 } } }, loads: [down('AB', q), push] });
    near(lengthOf(model(5), 'lateral-torsional'), 2 + 1.2);
    near(lengthOf(model(-5), 'lateral-torsional'), 0.9 * 8);
    near(lengthOf(model(5), 'buckling-out-of-plane'), 2);
    near(lengthOf(model(5), 'flexural-torsional'), 8);
  });

  it('follow a restrained edge through a member that is drawn backwards', () => {
    const model = frame({
      nodes: { A: [0], B: [3], C: [8] },
      supports: { A: PIN, C: ROLLER },
      members: { AB: { restraints: { top: { at: [2] } } }, CB: { restraints: { bottom: { at: [2] } } } },
      loads: [down('AB', 5), down('CB', 5)],
      ...timber,
    });
    for (const member of ['AB', 'CB']) near(lengthOf(model, 'lateral-torsional', member), 4 + 1.2);
  });

  it("treat a cantilever's tip as free, unless it is said to be held", () => {
    const cantilever = (restraints) =>
      beam(3, { ...timber, supports: { A: CLAMP }, member: { restraints }, loads: [down('AB', 5), push] });
    near(lengthOf(cantilever({}), 'buckling-out-of-plane'), 6);
    near(lengthOf(cantilever({}), 'lateral-torsional'), 1.5);
    near(lengthOf(cantilever({ end: 'fork' }), 'buckling-out-of-plane'), 3);
  });

  it.each([{}, eigenvalue])('do not pass a pinned column whose top is not held', (design) => {
    const result = check(beam(3, { ...timber, ...design, member: { restraints: { end: 'free' } }, loads: [push] }));
    expect([checkOf(result, 'AB', 'frame-out-of-plane').status, result.verdict]).toEqual(['not-checked', 'incomplete']);
  });

  it('use (6.32) for solid softwood', () => {
    const { values } = checkOf(
      check(beam(4, { material: 'C24', section: { b: 45, h: 220 }, loads: endMoments(1) })),
      'AB',
      'lateral-torsional',
    );
    near(values.sigmaCrit, (0.78 * 45 ** 2 * 7400) / (220 * 4000));
  });

  it("give Timoshenko's load about a held edge when the sideways offset is 0", () => {
    const member = { restraints: { top: 'continuous', offsets: { y: 0 } } };
    const { values } = checkOf(check(beam(8, { ...timber, member, loads: [push] })), 'AB', 'flexural-torsional');
    near(values.NcrFT, (EIz * 0.09 * (Math.PI / 8) ** 2 + GIt) / (0.09 + ip2));
  });
});

describe('eigenvalues', () => {
  const wave = (Math.PI / 8) ** 2;

  it('match the closed forms for a free beam under N, and under a constant moment', () => {
    const { axial, bending } = factors(beam(8, { ...timber, loads: [push, ...endMoments(10)] }));
    near(axial * 10, EIz * wave, 1e-4);
    near(bending * 10, Math.sqrt(EIz * wave * (GIt + EIw * wave)), 1e-4);
  });

  it('match those about a held edge, where sagging cannot buckle it', () => {
    const held = (m) =>
      factors(beam(8, { ...timber, member: { restraints: { top: 'continuous' } }, loads: [push, ...endMoments(m)] }));
    const resistance = (EIw + EIz * 0.09) * wave + GIt;
    near(held(-10).axial * 10, resistance / (0.09 + ip2), 1e-4);
    near(held(-10).bending * 10, resistance / 0.6, 1e-4);
    expect(held(10).bending).toBeNull();
  });

  it('reach the second Euler load once springs at midspan have 16 P_e/L', () => {
    const full = (16 * EIz * wave) / 8;
    const sprung = (total) => {
      const edge = { at: [4], stiffness: total / 2 };
      return (
        factors(beam(8, { ...timber, member: { restraints: { top: edge, bottom: edge } }, loads: [push] })).axial * 10
      );
    };
    near(sprung(1.01 * full), 4 * EIz * wave, 1e-4);
    expect(sprung(0.9 * full)).toBeLessThan(3.8 * EIz * wave);
    near(sprung(0.01 * full), EIz * wave + (0.02 * full * 8) / Math.PI ** 2, 1e-3);
  });

  it("give a flagpole Euler's load, and an overhang that of tan u = 2u", () => {
    near(
      factors(beam(3, { ...timber, supports: { A: CLAMP }, loads: [push] })).axial * 10,
      EIz * (Math.PI / 6) ** 2,
      1e-4,
    );
    const overhang = frame({
      nodes: { A: [0], B: [3], C: [6] },
      supports: { A: PIN, B: ROLLER },
      members: ['AB', 'BC'],
      loads: [atNode('C', { fx: -10 })],
      ...timber,
    });
    near(factors(overhang, 'BC').axial * 10, EIz * (1.16556 / 3) ** 2, 1e-4);
    expect(lengthOf(overhang, 'buckling-out-of-plane', 'BC')).toBeGreaterThan((3 * Math.PI) / 1.16556);
  });

  it('warn where a formula is unsafe, and only there', () => {
    const restraints = { top: { spacing: 1 } };
    const codes = (model) => warningCodes(check(beam(4, { ...timber, ...eigenvalue, ...model })));
    expect(codes({ member: { restraints }, section: { b: 140, h: 1400 }, loads: [push] })).toContain('unsafe-formula');
    expect(codes({ loads: endMoments(10) })).not.toContain('unsafe-formula');
  });

  it('give a shape in which the held edge stays put', () => {
    const study = new Study(beam(8, { ...timber, member: { restraints: { top: 'continuous' } }, loads: [push] }));
    for (const { x, v, twist } of outOfPlaneShape(study, 'AB').members[0].points) {
      within(v + 0.3 * twist, 0, 1e-9);
      within(Math.abs(v - 0.3 * twist), Math.sin((Math.PI * x) / 8), 1e-4);
    }
  });
});

describe('restraints', () => {
  const strut = (top) =>
    check(beam(8, { ...timber, member: { restraints: { top } }, loads: [atNode('B', { fx: -160 })] }));

  it('carry the forces of 9.2.5', () => {
    expect(strut({ spacing: 2 }).members[0].restraints).toMatchObject({
      edges: ['top'],
      force: expect.closeTo(2),
      stiffness: expect.closeTo(320),
      bracingLoad: expect.closeTo(160 / 240),
    });
  });

  // 50 kNm on the beam without its restraints, by (6.30), (6.31) and (6.34), with f_m,k = 32 MPa.
  it.each([
    [8, 0.9 * 8 + 2 * 0.6],
    [14, 14],
  ])('steady the edge of a beam of %s m, which alone would buckle over %s m', (span, length) => {
    const critical = (Math.PI * Math.sqrt(EIz * GIt)) / (length * 0.006);
    const kcrit = critical / 32e3;
    expect(kcrit).toBeLessThan(1 / 1.4 ** 2);
    const member = { restraints: { top: { spacing: 2 } } };
    const { restraints } = check(beam(span, { ...timber, member, loads: [down('AB', 400 / span ** 2)] })).members[0];
    near(restraints.force, ((1 - kcrit) * 50) / 0.6 / 80, 1e-4);
  });

  it('that are soft hardly shorten the weak-axis length by eigenvalue', () => {
    const model = beam(8, {
      ...timber,
      ...eigenvalue,
      member: { restraints: { top: { spacing: 2, stiffness: 0.001 } } },
      loads: [push],
    });
    near(checkOf(check(model), 'AB', 'buckling-out-of-plane').values.NcrZ, EIz * (Math.PI / 8) ** 2, 1e-3);
  });

  it('count in the formulae only if they are stiff enough', () => {
    expect(checkOf(strut({ spacing: 2, stiffness: 100 }), 'AB', 'restraint-stiffness')).toMatchObject({
      status: 'fail',
      utilisation: expect.closeTo(3.2),
    });
  });
});
