import { describe, expect, it } from 'vitest';
import { check } from '../../src-core';
import { reverseMembers, splitMember } from '../../src-core/editing';
import {
  atNode,
  beam,
  BRACED,
  checkOf,
  down,
  frame,
  HINGES,
  PIN,
  pointDown,
  ROLLER,
  warningCodes,
} from '../build-model';
import { near } from '../near';

// C24, 100 × 300, medium-term. Strengths are in MPa.
const [fc90, fc0, fv] = [2.5, 21, 4].map((f) => (0.8 * f) / 1.3);
const timber = { material: 'C24', sections: [{ id: 'P', shape: 'rectangle', b: 80, h: 120 }] };
const POST = { ...HINGES, section: 'P' };

function withContact(model, node, bearing) {
  return { ...model, nodes: model.nodes.map((one) => (one.id === node ? { ...one, bearing } : one)) };
}

/** The same, whichever way the members are drawn. */
function bothWays(model, member, id) {
  const flipped = reverseMembers(
    model,
    model.members.map((one) => one.id),
  ).model;
  const [one, other] = [model, flipped].map((each) => checkOf(check(each), member, id));
  near(other.utilisation, one.utilisation, 1e-6);
  return one;
}

/** Spans of 4 and 2 m, hinged together on a post at B. */
const onPost = (rest = {}) =>
  frame({
    ...timber,
    nodes: { A: [0], B: [4], C: [6], D: [4, -2] },
    supports: { A: PIN, C: ROLLER, D: PIN },
    members: { AB: { ...BRACED, ...HINGES }, BC: BRACED, DB: POST },
    loads: [down('AB', 5), down('BC', 5)],
    ...rest,
  });

describe('bearing at a joint', () => {
  it('under a continuous beam spreads both ways, on the width of the post', () => {
    const model = onPost({ supports: { A: PIN, D: PIN }, members: { AB: BRACED, BC: BRACED, DB: POST } });
    const { values, utilisation } = bothWays(withContact(model, 'B', { length: 120 }), 'AB', 'bearing');
    near(values.F, 22.5, 1e-6);
    near(utilisation, 22.5e3 / (80 * 180) / (1.5 * fc90), 1e-6);
  });

  it('gives each of two beams that end on a post its own force, on half the length', () => {
    const model = withContact(onPost(), 'B', { length: 120, width: 200, capPlate: true });
    near(bothWays(model, 'AB', 'bearing').utilisation, 10e3 / (100 * 90) / (1.5 * fc90), 1e-6);
    near(bothWays(model, 'BC', 'bearing').utilisation, 5e3 / (100 * 90) / (1.5 * fc90), 1e-6);
    expect(checkOf(check(model), 'DB', 'bearing')).toBeUndefined();
  });

  const standing = (fy) =>
    onPost({
      nodes: { A: [0], B: [4], C: [6], D: [4, 2] },
      supports: { A: PIN, C: ROLLER, D: { x: 'fixed' } },
      members: { AB: BRACED, BC: BRACED, DB: POST },
      loads: [atNode('D', { fy }), down('AB', 5)],
    });

  it('under a post that stands on the beam takes its force, unless it pulls', () => {
    const contact = (fy) => withContact(standing(fy), 'B', { length: 120 });
    near(bothWays(contact(-12), 'BC', 'bearing').utilisation, 12e3 / (80 * 180) / fc90, 1e-6);
    expect(checkOf(check(contact(12)), 'BC', 'bearing').status).toBe('not-applicable');
  });

  it('is at an angle to the grain on a level seat, at a post and at a support', () => {
    const rafter = frame({
      ...timber,
      nodes: { A: [0], B: [4, 3], D: [4, 0] },
      supports: { A: { ...PIN, bearing: { length: 100, width: 80, level: true } }, D: PIN },
      members: { AB: BRACED, DB: POST },
      loads: [down('AB', 4)],
    });
    // 10 kN at each end, and sin α = 0.8.
    const strength = fc0 / ((fc0 / (1.5 * fc90)) * 0.64 + 0.36);
    near(bothWays(rafter, 'AB', 'bearing').utilisation, 10e3 / (80 * (100 + 24)) / strength, 1e-6);
    const level = withContact(rafter, 'B', { length: 60, level: true });
    near(bothWays(level, 'AB', 'bearing').utilisation, 10e3 / (80 * (60 + 24)) / strength, 1e-6);
    const sloping = withContact(rafter, 'B', { length: 40 });
    near(bothWays(sloping, 'AB', 'bearing').utilisation, 8e3 / (80 * 70) / (1.5 * fc90), 1e-6);
  });

  it('is said to be unchecked where no contact is stated, and a contact that nothing bears on is warned of', () => {
    const unstated = (model) => check(model).assumptions.filter((line) => line.startsWith('A post meets a beam at B.'));
    for (const model of [onPost(), standing(-12)]) expect(unstated(model)).toHaveLength(1);
    expect(unstated(withContact(onPost(), 'B', { length: 120 }))).toEqual([]);
    expect(warningCodes(check(withContact(onPost(), 'A', { length: 120 })))).toContain('idle-bearing');
  });
});

const bearing = { length: 200 };
const seated = (loads, design, rest = {}) =>
  beam(5, {
    ...timber,
    member: BRACED,
    supports: { A: { ...PIN, bearing }, B: { ...ROLLER, bearing } },
    loads,
    design,
    ...rest,
  });
/** The force that the shear check works with. */
const shearForce = (model, id = 'AB') => {
  const { tau, kcr } = bothWays(model, id, 'shear').values;
  return (tau * kcr * 30) / 1.5;
};

describe('shear beside a support', () => {
  const loads = [down('AB', 4), pointDown('AB', 20, 0.35)];
  const reduced = { reducedShear: true };

  it('is the full force unless the settings say otherwise', () =>
    near(shearForce(seated(loads, { annex: 'DE' })), 28.6, 1e-6));

  it('drops point loads within h of the edge, and no others', () => {
    near(shearForce(seated([...loads, pointDown('AB', 5, 1)], reduced)), 14, 1e-6);
    near(shearForce(seated([down('AB', 4), pointDown('AB', 20, 0.45)], reduced)), 28.2, 1e-6);
  });

  it('is taken at h from the edge in Germany, also across a dividing node', () => {
    const model = seated([down('AB', 4)], { ...reduced, annex: 'DE' });
    near(shearForce(model), 8.4, 1e-6);
    near(shearForce(splitMember(model, 'AB', 0.2).model), 8.4, 1e-6);
  });

  it('is not reduced under uplift, without a bearing, or in a member with a hole', () => {
    const design = { ...reduced, annex: 'DE' };
    const member = { ...BRACED, holes: [{ at: 0.6, height: 40 }] };
    near(shearForce(seated([down('AB', 4)], design, { member })), 10, 1e-6);
    near(shearForce(seated([down('AB', -4)], design)), 10, 1e-6);
    near(shearForce(seated([down('AB', 4)], design, { supports: { A: { ...PIN, bearing }, B: ROLLER } })), 10, 1e-6);
  });
});

it('adds the square of the shear ratio to that of torsion', () => {
  const result = check(seated([down('AB', 8), { type: 'out-of-plane', member: 'AB', T: 1.5 }], {}));
  const combined = checkOf(result, 'AB', 'shear-torsion');
  const shear = (1.5 * 20e3) / (0.67 * 100 * 300) / fv;
  near(combined.utilisation, checkOf(result, 'AB', 'torsion').utilisation + shear ** 2, 1e-6);
  expect(combined).toMatchObject({ status: 'fail', beyondCode: true });
});

it.each([
  { b: 100, h: 300 },
  { shape: 'I', b: 100, h: 300, flange: 45, web: 30 },
])('k_sys raises every strength of %o', (section) => {
  const model = (ksys) =>
    seated([down('AB', 4), atNode('B', { fx: 10 })], {}, { section, member: { ...BRACED, ...(ksys && { ksys }) } });
  const [plain, shared] = [undefined, 1.1].map((ksys) =>
    check(model(ksys)).members[0].checks.filter(({ utilisation }) => utilisation),
  );
  expect(plain.length).toBeGreaterThan(3);
  plain.forEach(({ id, utilisation }, i) => {
    near(shared[i].utilisation, utilisation / 1.1, 1e-9);
    expect(
      shared[i].steps.some(({ formula }) => formula?.startsWith('k_sys · ')),
      id,
    ).toBe(true);
  });
});

it("says that a web's buckling over a bearing is not checked", () => {
  const said = (section) =>
    check(seated([down('AB', 4)], {}, { section }))
      .assumptions.join()
      .includes("web's buckling");
  expect([said({ shape: 'I', b: 100, h: 300, flange: 45, web: 30 }), said({})]).toEqual([true, false]);
});
