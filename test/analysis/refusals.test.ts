import { describe, expect, it } from 'vitest';
import { analyse, check } from '../../src-core/study/study';
import {
  atNode,
  beam,
  byId,
  checkOf,
  CLAMP,
  down,
  EA,
  EI,
  frame,
  HINGES,
  PIN,
  ROLLER,
  SECOND_ORDER,
  warningCodes,
} from '../build-model';
import { near, within } from '../near';

function refusal(model) {
  try {
    analyse(model);
  } catch (error) {
    return error;
  }
  throw new Error('The model was not refused.');
}
const moving = (model) => refusal(model).detail.motion.map(({ id }) => id);
const PORTAL = { A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0] };

function divided(count, supports, loads) {
  const ids = Array.from({ length: count }, (_, i) => `N${i}-N${i + 1}`);
  const nodes = Object.fromEntries(Array.from({ length: count + 1 }, (_, i) => [`N${i}`, [(10 * i) / count]]));
  return frame({ nodes, supports, members: ids, loads: loads(ids) });
}

describe('a mechanism', () => {
  it('is refused with just the nodes that move, even when the load does not drive it', () => {
    const model = frame({
      nodes: PORTAL,
      supports: { A: PIN, D: PIN },
      members: { AB: {}, BC: HINGES, DC: {} },
      loads: [down('BC', 1)],
    });
    expect(refusal(model)).toMatchObject({ kind: 'mechanism', message: expect.stringContaining('nodes B and C') });
  });

  it('may be three hinges in a sloping line, a beam on rollers, or reactions that meet in a point', () => {
    const line = { A: [0, 0], B: [0.7, 0.3], C: [2.1, 0.9] };
    expect(moving(frame({ nodes: line, supports: { A: PIN, C: PIN }, members: { AB: HINGES, BC: HINGES } }))).toEqual([
      'B',
    ]);
    expect(moving(beam(4, { supports: { A: ROLLER, B: ROLLER } }))).toEqual(['A', 'B']);
    expect(moving(beam(4, { supports: { A: PIN, B: { ...ROLLER, angle: 90 } } }))).toEqual(['B']);
  });

  it('is found in a long truss that lacks one diagonal', () => {
    const bays = Array.from({ length: 400 }, (_, i) => i);
    const truss = (missing) =>
      frame({
        nodes: Object.fromEntries(
          [...bays, 400].flatMap((i) => [
            [`L${i}`, [i, 0]],
            [`U${i}`, [i, 1]],
          ]),
        ),
        supports: { L0: PIN, L400: ROLLER },
        members: Object.fromEntries(
          [
            'L400-U400',
            ...bays.flatMap((i) => [
              `L${i}-L${i + 1}`,
              `U${i}-U${i + 1}`,
              `L${i}-U${i}`,
              ...(i === missing ? [] : [`L${i}-U${i + 1}`]),
            ]),
          ].map((id) => [id, HINGES]),
        ),
        loads: [atNode('L200', { fy: -2 })],
      });
    expect(refusal(truss(137)).kind).toBe('mechanism');
    near(analyse(truss()).combinations[0].reactions[1].fy, 1);
  });

  it('includes a moment on a node with only hinges, and a load on a node with no member', () => {
    expect(refusal(beam(4, { member: HINGES, loads: [atNode('B', { m: 1 })] })).message).toMatch(
      /node B carries a moment/,
    );
    const stray = (loads) => beam(4, { nodes: { A: [0], B: [4], Z: [9] }, loads });
    expect(refusal(stray([atNode('Z', { fx: 1 })])).message).toMatch(/node Z is loaded/);
    expect(warningCodes(analyse(stray([down('AB', 1)])))).toEqual(['unjoined-node']);
  });
});

describe('a stable frame', () => {
  it.each([200, 5000, 20_000])('is solved as a cantilever in %i pieces', (count) => {
    const { nodes, reactions } = analyse(divided(count, { N0: CLAMP }, (ids) => ids.map((id) => down(id, 1))))
      .combinations[0];
    near(nodes[count].uy, (-1000 * 1e4) / (8 * EI), 1e-5);
    near(reactions[0].m, 50, 1e-5);
  });

  it.each([1e4, 1e8, 1e12])('is solved with a beam %d times as stiff as its columns', (times) => {
    const model = frame({
      nodes: PORTAL,
      supports: { A: CLAMP, D: CLAMP },
      members: { AB: {}, BC: { material: 'Rigid' }, DC: {} },
      section: { shape: 'general', A: 1e9, I: 2.25e8 },
      materials: [{ id: 'Rigid', kind: 'elastic', E: 1e4 * times, G: 1e4 * times }],
      loads: [atNode('B', { fx: 10 })],
    });
    const { nodes, reactions } = analyse(model).combinations[0];
    near(nodes[1].ux, (1000 * 10 * 27) / (24 * EI), 1e-3);
    near(reactions[0].fx + reactions[1].fx, -10);
  });

  it('is warned of where rounding spoils its buckling factor, and only there', () => {
    const codes = (count) =>
      warningCodes(
        analyse(
          divided(count, { N0: CLAMP }, () => [atNode(`N${count}`, { fx: -1 })]),
          { buckling: true, modes: 1 },
        ),
      );
    expect(codes(300)).toEqual([]);
    expect(codes(8000)).toEqual(['rounding']);
  });

  it('is not refused for a restrained strain that would buckle it with mean stiffness alone', () => {
    const euler = (Math.PI * 0.3) ** 2 / 12 / 36;
    const swelling = (share) =>
      beam(6, {
        material: 'C24',
        supports: { A: PIN, B: PIN },
        analysis: { order: 2 },
        loads: [{ type: 'strain', member: 'AB', strain: share * euler }],
      });
    near(analyse(swelling(0.9)).combinations[0].members[0].N.min, (-0.9 * euler * 11e6 * 0.03) / 1.3);
    expect(refusal(swelling(1.05)).kind).toBe('buckled');
  });

  it('is solved with a member of 0.1 mm, and on a very soft spring', () => {
    const stub = frame({
      nodes: { A: [0], B: [2], C: [2.0001], D: [4] },
      supports: { A: PIN, D: ROLLER },
      members: ['AB', 'BC', 'CD'],
      loads: [atNode('B', { fy: -10 })],
    });
    near(analyse(stub).combinations[0].members[1].V.min, -5, 1e-5);
    const soft = beam(4, { supports: { A: { x: 1e-4, y: 'fixed' }, B: ROLLER }, loads: [atNode('B', { fx: 1e-6 })] });
    near(analyse(soft).combinations[0].nodes[0].ux, 10);
  });
});

describe('a load past the critical one', () => {
  const euler = (Math.PI ** 2 * EI) / 16;
  const strut = (share, supports, analysis = SECOND_ORDER) =>
    beam(4, { supports, analysis, loads: [down('AB', 1), atNode('B', { fx: -share * euler })] });
  const clamped = { A: CLAMP, B: { y: 'fixed', rotation: 'fixed' } };

  it.each([1.001, 3, 4.5, 10, 1e4, 1e9])('is refused at %d times the Euler load', (share) => {
    expect(refusal(strut(share, { A: PIN, B: ROLLER }))).toMatchObject({
      kind: 'buckled',
      detail: { combination: 'U' },
    });
  });

  it('is refused where a member buckles between ends that cannot move', () => {
    expect(refusal(strut(4.01, clamped)).message).toMatch(/member AB buckles between its ends.*factor is 0\.99/);
    expect(analyse(strut(3.99, clamped)).combinations[0].members[0].M.max).toBeGreaterThan(100);
  });

  it('fails the check in first order, whatever length is given', () => {
    const model = beam(12, {
      material: 'GL24h',
      member: { bucklingLength: { inPlane: 1, outOfPlane: 1 } },
      loads: [atNode('B', { fx: -200 })],
    });
    const result = check(model);
    expect(checkOf(result, 'AB', 'buckling-in-plane').status).toBe('pass');
    expect(result.verdict).toBe('fail');
    expect(warningCodes(result)).toContain('buckled');
  });
});

describe('tension-only members', () => {
  const rod = { tensionOnly: true, section: 'Rod' };
  const bay = (loads, rods = { AC: rod, DB: rod }, analysis = {}) =>
    frame({
      nodes: PORTAL,
      supports: { A: PIN, D: PIN },
      members: { AB: HINGES, BC: HINGES, DC: HINGES, ...rods },
      sections: [{ id: 'Rod', shape: 'circle', d: 60 }],
      analysis,
      loads,
    });
  const rodForces = (model) => ['AC', 'DB'].map((id) => byId(analyse(model).combinations[0].members, id).N.max);
  const gravity = [atNode('B', { fy: -100 }), atNode('C', { fy: -100 })];

  it.each([
    [8, [10, 0]],
    [-8, [0, 10]],
    [0.008, [0.01, 0]],
    [-0.008, [0, 0.01]],
    [0, [0, 0]],
  ])('share a side load of %d kN under gravity by statics', (fx, wanted) => {
    rodForces(bay([...gravity, atNode('B', { fx })])).forEach((N, i) => within(N, wanted[i], 1e-7));
  });

  it('stand in second order when gravity alone shortens both', () => {
    const forces = rodForces(bay(gravity, undefined, SECOND_ORDER)).sort((a, b) => a - b);
    // The bay sways until one rod is taut, and that one holds the two columns' lean.
    const lean = (100 * 3 * (3 / 4)) / EA / 3;
    expect(forces[0]).toBe(0);
    near(forces[1], 1.25 * 200 * lean, 0.03);
  });

  it('both work while their pretension lasts', () => {
    const pretension = ['AC', 'DB'].map((member) => ({ type: 'strain', member, strain: -0.001 }));
    const [taut, eased] = rodForces(bay([...pretension, atNode('B', { fx: 4 }), atNode('C', { fx: 4 })]));
    near(taut - eased, 10);
    expect(eased).toBeGreaterThan(15);
  });

  it('leave a mechanism when the only one goes slack', () => {
    expect(refusal(bay([atNode('B', { fx: -1 })], { AC: rod })).message).toMatch(
      /In U: .*with AC slack: nodes B and C/,
    );
  });
});
