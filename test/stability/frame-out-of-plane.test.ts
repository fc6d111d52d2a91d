import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { frameOutOfPlaneShape, remedies, size } from '../../src-core';
import { reverseMembers } from '../../src-core/editing/reverse';
import { splitMember } from '../../src-core/editing/split';
import { analyse, check } from '../../src-core/study/study';
import {
  atNode,
  beam,
  byId,
  checkOf,
  CLAMP,
  down,
  frame,
  HINGES,
  PIN,
  pointDown,
  ROLLER,
  warningCodes,
} from '../build-model';
import { near } from '../near';
import { caseModel } from '../verification/cases';

// GL32c, 100 × 600, in kN and m.
const timber = { material: 'GL32c', section: { b: 100, h: 600 } };
const EIz = (11.2e6 * 0.6 * 0.1 ** 3) / 12;
const GIt = 540e3 * ((0.6 * 0.1 ** 3) / 3) * (1 - 0.63 / 6 + 0.052 / 6 ** 5);
const EIw = (11.2e6 * 0.06 ** 3) / 144;
const STEEL = { id: 'Steel', kind: 'elastic', E: 210_000, G: 81_000, fd: 355 };

const factorOf = (model) => analyse(model, { buckling: true, modes: 1 }).combinations[0].lateralLoadFactor;
const holding = (model, holds, others = undefined) => ({
  ...model,
  nodes: model.nodes.map((node) =>
    (holds[node.id] ?? others) ? { ...node, lateral: holds[node.id] ?? others } : node,
  ),
});
const frameCheck = (model, member) => checkOf(check(model), member, 'frame-out-of-plane');
const endMoments = (m, last = 'B') => [atNode('A', { m: -m }), atNode(last, { m })];

describe('published benchmarks', () => {
  it.each([
    [1, 1.088],
    [-1, 0.68],
  ])('the right-angle cantilever of Argyris et al. (1979), loaded %i', (sense, newtons) => {
    // At 100 times the size, the load is 10⁴ times as high.
    const model = frame({
      nodes: { A: [0, 0], B: [24, 0], C: [24, -24] },
      supports: { A: CLAMP },
      members: ['AB', 'BC'],
      material: 'Strip',
      materials: [{ id: 'Strip', kind: 'elastic', E: 71_240, G: 71_240 / 2.62 }],
      section: { b: 60, h: 3000 },
      loads: [atNode('C', { fx: 10 * sense })],
    });
    near(factorOf(holding(model, { A: 'clamped', B: 'free' })), newtons, 5e-3);
  });

  it.each([1, -1])("Timoshenko's circular arch under a uniform moment of sign %i", (sense) => {
    const [radius, angle, pieces] = [10, Math.PI / 2, 96];
    const at = [...Array(pieces + 1).keys()];
    // The pieces are tangents, so that the forks stand square to the arc.
    const place = (i) => {
      const end = i === 0 || i === pieces;
      const turn = angle * ((end ? i / pieces : (i - 0.5) / (pieces - 1)) - 0.5);
      const reach = end ? radius : radius / Math.cos(angle / (pieces - 1) / 2);
      return [reach * Math.sin(turn), reach * Math.cos(turn)];
    };
    const name = (i) => (i === 0 ? 'A' : `N${i}`);
    const model = frame({
      nodes: Object.fromEntries(at.map((i) => [name(i), place(i)])),
      supports: { A: PIN, [name(pieces)]: ROLLER },
      members: at.slice(1).map((i) => `${name(i - 1)}-${name(i)}`),
      loads: endMoments(sense, name(pieces)),
      ...timber,
    });
    const wave = (Math.PI / (radius * angle)) ** 2;
    const C = GIt + EIw * wave;
    const root = Math.sqrt(((EIz - C) / (2 * radius)) ** 2 + EIz * C * wave);
    near(factorOf(model), root - (sense * (EIz + C)) / (2 * radius), 2e-3);
  });
});

describe('the factor', () => {
  const NAMES = [
    'arch',
    'portal-knee-stay',
    'portal-forks',
    'three-hinged-tapered',
    'truss-uplift',
    'underslung',
    'beam-over-column',
    'right-angle-opening',
  ];

  it.each(NAMES)('of %s is the same mirrored, reversed and split', (name) => {
    const model = caseModel(name);
    const ids = model.members.map(({ id }) => id);
    const wanted = factorOf(model);
    const mirrored = {
      ...model,
      nodes: model.nodes.map((node) => ({ ...node, x: -node.x })),
      members: model.members.map((one) => ({
        ...one,
        restraints: { top: one.restraints?.bottom ?? 'none', bottom: one.restraints?.top ?? 'none' },
      })),
      loadCases: model.loadCases.map((one) => ({
        ...one,
        loads: one.loads.map((load) => (load.fx ? { ...load, fx: -load.fx } : load)),
      })),
    };
    near(factorOf(mirrored), wanted, 1e-6);
    const property = fc.property(
      fc.subarray(ids),
      fc.constantFrom(...ids),
      fc.integer({ min: 2, max: 8 }),
      (turned, id, tenths) => {
        const reversed = reverseMembers(model, turned).model;
        near(factorOf(reversed), wanted, 1e-6);
        const [from, to] = ['from', 'to'].map((end) => byId(model.nodes, byId(model.members, id)[end]));
        const { model: split } = splitMember(reversed, id, (Math.hypot(to.x - from.x, to.y - from.y) * tenths) / 10);
        // Both halves of a pin-ended member stay rigidly joined, so nothing is added or lost.
        near(factorOf(split), wanted, 2e-3);
      },
    );
    fc.assert(property, { seed: 21, numRuns: 4 });
  });

  it('takes self-weight on the axis, and other loads on the edge', () => {
    const weight = (0.06 * 440 * 9.81) / 1000;
    const ownWeight = beam(40, {
      ...timber,
      loadCases: [{ id: 'G', action: 'permanent', selfWeight: true, loads: [] }],
      combinations: [{ id: 'U', limitState: 'ultimate', factors: { G: 1 } }],
    });
    const onAxis = (28.31 * Math.sqrt(EIz * GIt)) / 40 ** 3 / weight;
    near(factorOf(ownWeight), onAxis, 2e-3);
    near(
      factorOf(beam(40, { ...timber, loads: [down('AB', weight)] })),
      onAxis * (1 - (1.44 * 0.3 * Math.sqrt(EIz / GIt)) / 40),
      2e-3,
    );
  });

  it("gives a long cantilever Prandtl's load, and takes a point load at its tip on the edge", () => {
    const [onEdge, onAxis] = [pointDown('AB', 1, 120), atNode('B', { fy: -1 })].map((load) =>
      factorOf(beam(120, { ...timber, supports: { A: CLAMP }, loads: [load] })),
    );
    // The clamp's hold on warping shortens it by √(E I_w/G I_tor).
    near(onAxis, (4.013 * Math.sqrt(EIz * GIt)) / (120 - Math.sqrt(EIw / GIt)) ** 2, 3e-3);
    near(1 - onEdge / onAxis, (0.3 / 120) * Math.sqrt(EIz / GIt), 0.05);
  });

  it('follows the warping of an I section, and its absence in a box', () => {
    const [E, G, L] = [11.2e6, 540e3, 8];
    const under = (shape) =>
      factorOf(
        beam(L, { material: 'GL32c', section: { shape, b: 200, h: 600, flange: 60, web: 20 }, loads: endMoments(1) }),
      );
    const strip = (long, short) =>
      ((long * short ** 3) / 3) * (1 - (0.63 * short) / long + 0.052 * (short / long) ** 5);
    const critical = (Iz, It, Iw) => (Math.PI / L) * Math.sqrt(E * Iz * (G * It + E * Iw * (Math.PI / L) ** 2));
    const flanges = (2 * 0.06 * 0.2 ** 3) / 12;
    near(
      under('I'),
      critical(flanges + (0.48 * 0.02 ** 3) / 12, 2 * strip(0.2, 0.06) + strip(0.48, 0.02), (flanges * 0.54 ** 2) / 4),
      1e-3,
    );
    near(
      under('box'),
      critical((0.6 * 0.2 ** 3 - 0.48 * 0.16 ** 3) / 12, (2 * (0.18 * 0.54) ** 2) / (0.18 / 0.06 + 0.54 / 0.02), 0),
      1e-3,
    );
  });

  it.each([12, 48, 80])('of an arch in %i pieces under a deck is that with close purlins', (pieces) => {
    const arch = (count, top) => {
      const at = [...Array(count + 1).keys()];
      const members = at.slice(1).map((i) => `N${i - 1}-N${i}`);
      const turn = (i) => Math.asin(10 / 14.5) * ((2 * i) / count - 1);
      const model = frame({
        nodes: Object.fromEntries(at.map((i) => [`N${i}`, [14.5 * Math.sin(turn(i)), 14.5 * Math.cos(turn(i))]])),
        supports: { N0: PIN, [`N${count}`]: PIN },
        members: Object.fromEntries(members.map((id) => [id, { restraints: { top } }])),
        loads: members.map((id) => down(id, 9, { direction: 'y-projected' })),
        ...timber,
      });
      return factorOf(holding(model, { N0: 'fork', [`N${count}`]: 'fork' }, 'free'));
    };
    near(arch(pieces, 'continuous'), arch(pieces, { at: [0] }), 0.03);
  });

  it.each([0, 0.1])('of a post with an overhang %d m off line solves cot ka + cot kl = 1/kl', (offset) => {
    const model = frame({
      nodes: { A: [0, 0], B: [0, 4], C: [offset, 7] },
      supports: { A: PIN, B: { x: 'fixed' } },
      members: ['AB', 'BC'],
      loads: [atNode('C', { fy: -10 })],
      ...timber,
    });
    const k = Math.sqrt((10 * factorOf(model)) / EIz);
    near(1 / Math.tan(3 * k) + 1 / Math.tan(4 * k), 1 / (4 * k), 0.01);
  });

  it('is not raised by a purlin just beside a fork', () => {
    const under = (at) =>
      factorOf(beam(10, { ...timber, member: { restraints: { top: { at } } }, loads: [down('AB', 5)] }));
    near(under([0.1, 9.9]), under([]), 1e-6);
  });

  it('counts a taut rod as a string, and a slack one not at all', () => {
    // A post on a spring at its head, k L = P; a level rod in tension T adds T/l to the spring.
    const post = (pull) =>
      holding(
        frame({
          nodes: { A: [0, 0], B: [0, 3], C: [-5, 3], D: [5, 3] },
          supports: { A: PIN, C: PIN, D: PIN },
          members: {
            AB: { restraints: { top: { at: [3], stiffness: 5 }, bottom: { at: [3], stiffness: 5 } } },
            ...Object.fromEntries(
              ['CB', 'BD'].map((id) => [id, { tensionOnly: true, material: 'Steel', section: 'Rod' }]),
            ),
          },
          materials: [STEEL],
          sections: [{ id: 'Rod', shape: 'circle', d: 16 }],
          loads: [atNode('B', { fx: pull, fy: -10 })],
          ...timber,
        }),
        { B: 'free' },
      );
    near(factorOf(post(5)), 10 / (10 / 3 - 5 / 5), 1e-4);
  });

  it('is 0 for a strut that is free to spin, which never passes', () => {
    const model = holding(beam(4, { ...timber, loads: [atNode('B', { fx: -1 })] }), {}, 'point');
    expect(factorOf(model)).toBe(0);
    expect(check(model).verdict).toBe('incomplete');
    expect(frameCheck(model, 'AB').reason).toMatch(/Nothing stops AB/);
  });
});

describe('the check', () => {
  it('is (6.33) with the eigenvalue for a beam under a constant moment', () => {
    const critical = (Math.PI / 12) * Math.sqrt(EIz * (GIt + EIw * (Math.PI / 12) ** 2));
    near(
      frameCheck(beam(12, { ...timber, loads: endMoments(20) }), 'AB').utilisation,
      ((20 / critical) * 1.25) / 0.8,
      1e-3,
    );
  });

  it('finds the pattern that governs', () => {
    const model = (pattern, loads) =>
      frame({
        nodes: { A: [0], B: [8], C: [16] },
        supports: { A: PIN, B: ROLLER, C: ROLLER },
        members: ['AB', 'BC'],
        loadCases: [{ id: 'L', action: 'imposed', pattern, loads }],
        ...timber,
      });
    const subsets = [['AB'], ['BC'], ['AB', 'BC']].map((ids) =>
      model(
        false,
        ids.map((id) => down(id, 5)),
      ),
    );
    const worst = Math.max(...subsets.map((one) => frameCheck(one, 'AB').utilisation));
    near(frameCheck(model(true, [down('AB', 5), down('BC', 5)]), 'AB').utilisation, worst);
  });

  it('takes the place of the formulae where an end is no fork', () => {
    const result = check(caseModel('portal-bare-knee-check'));
    for (const id of ['lateral-torsional', 'lateral-torsional-compression', 'flexural-torsional', 'torsional'])
      expect(checkOf(result, 'R1', id).status, id).toBe('not-applicable');
    expect(checkOf(check(caseModel('portal-forks')), 'R1', 'flexural-torsional').utilisation).toBeGreaterThan(0);
  });

  it('leaves (6.24) and a given length in force at a point hold', () => {
    const column = (hold, member) =>
      holding(beam(5, { ...timber, member, loads: [atNode('B', { fx: -50, m: 20 })] }), { B: hold });
    for (const member of [{}, { bucklingLength: { outOfPlane: 8 } }]) {
      const [point, fork] = ['point', 'fork'].map((hold) =>
        checkOf(check(column(hold, member)), 'AB', 'buckling-out-of-plane'),
      );
      near(point.utilisation, fork.utilisation);
    }
  });

  it('passes a light box column with a point hold, and a canopy on one fixed post', () => {
    const section = { shape: 'box', b: 200, h: 300, flange: 45, web: 22 };
    expect(
      check(holding(beam(3, { material: 'GL32c', section, loads: [atNode('B', { fx: -20 })] }), { B: 'point' }))
        .verdict,
    ).toBe('pass');
    const canopy = frame({
      nodes: { A: [0, 0], B: [0, 3], C: [2, 3] },
      supports: { A: CLAMP },
      members: ['AB', 'BC'],
      loads: [down('BC', 2)],
      ...timber,
    });
    expect(check(canopy).verdict).toBe('pass');
  });

  it('fails a post that tips over unbent, although the frame is just short of buckling', () => {
    const model = caseModel('underslung');
    const lighter = { ...model, combinations: [{ ...model.combinations[0], factors: { Q: 0.6 } }] };
    expect(frameCheck(lighter, 'Post').status).toBe('fail');
  });

  it('does not pass a post that stands only because the tie exactly balances it', () => {
    const { status, reason } = frameCheck(holding(caseModel('underslung'), { C: 'fork' }), 'Post');
    expect([status, reason]).toEqual(['not-checked', expect.stringMatching(/tension balances/)]);
  });

  it('lets a tie hang on its sag rod', () => {
    const rod = { tensionOnly: true, material: 'Steel', section: 'Rod' };
    const model = frame({
      nodes: { A: [0], C: [5, 2], B: [10], M: [5] },
      supports: { A: PIN, B: ROLLER },
      members: { AC: HINGES, CB: HINGES, AM: rod, MB: rod, CM: rod },
      materials: [STEEL],
      sections: [{ id: 'Rod', shape: 'circle', d: 20 }],
      loads: [down('AC', 2), down('CB', 2), atNode('M', { fy: -1 })],
      ...timber,
    });
    expect(check(holding(model, { C: 'fork' })).verdict).toBe('pass');
  });
});

describe('assumed forks', () => {
  it.each(['arch', 'beam-over-column', 'truss-uplift', 'underslung'])(
    'of the %s are named, and each is needed',
    (name) => {
      const model = caseModel(`${name}-unstated`);
      const result = check(model);
      const { nodes } = result.warnings.find(({ code }) => code === 'assumed-forks');
      const stated = (ids) => warningCodes(check(holding(model, Object.fromEntries(ids.map((id) => [id, 'fork'])))));
      expect(result.verdict).toBe('incomplete');
      expect(result.members.flatMap(({ checks }) => checks).find(({ id }) => id === 'assumed-forks').status).toBe(
        'not-checked',
      );
      expect(stated(nodes)).not.toContain('assumed-forks');
      for (const node of nodes) expect(stated(nodes.filter((id) => id !== node))).toContain('assumed-forks');
    },
  );

  it('show the mode that they hide', () => {
    const model = caseModel('underslung-unstated');
    const { factor, members } = frameOutOfPlaneShape(model, 'free');
    near(factor, 0.707407, 1e-3);
    expect(Math.abs(byId(members, 'Post').points.at(-1).v)).toBeGreaterThan(0.9);
    expect(frameOutOfPlaneShape(model).factor).toBeGreaterThan(5);
  });

  it('are not relied on by sizing where a size can do without them', () => {
    const { model, passes } = size(caseModel('arch-unstated'));
    expect([passes, check(model).verdict]).toEqual([true, 'pass']);
    expect(frameOutOfPlaneShape(model, 'free').factor).toBeGreaterThan(1.3);
  });

  it('keep sizing from a pass where no size can', () => {
    const { passes, groups } = size(caseModel('hall'));
    expect(passes).toBe(false);
    expect(groups[0]).toMatchObject({
      note: expect.stringMatching(/only with forks/),
      utilisation: expect.closeTo(0.9, 0),
    });
  });
});

describe('remedies', () => {
  it('hold the one joint that the under-slung beam needs', () => {
    const found = remedies(caseModel('underslung'), 'Post').find(({ nodes }) => nodes);
    expect(found.nodes).toEqual(['P']);
    expect(check(found.model).verdict).toBe('pass');
  });

  it('stay an arch, with no stay to spare', () => {
    const model = caseModel('arch-check');
    const found = remedies(model, 'S7').find(({ description }) => description.includes('stay'));
    expect(check(found.model).verdict).toBe('pass');
    for (const id of found.members) {
      const members = found.model.members.map((one) => (one.id === id ? byId(model.members, id) : one));
      expect(check({ ...model, members }).verdict).toBe('fail');
    }
  });

  it('offer the eigenvalue method to a member that fails by formula alone', () => {
    const portal = caseModel('portal-forks');
    const model = { ...portal, combinations: [{ ...portal.combinations[0], factors: { Q: 1.3 } }] };
    expect(check(model).warnings.find(({ code }) => code === 'formula-alone').member).toBe('R1');
    expect(remedies(model, 'R1').map(({ description }) => description)).toContain('Use the eigenvalue method');
    expect(warningCodes(check(caseModel('hall')))).not.toContain('formula-alone');
  });
});

it("Hassan's two checks can be made advice", () => {
  const hall = holding(caseModel('hall'), {}, 'fork');
  const result = check({ ...hall, design: { twistingChecks: 'advise' } });
  expect(checkOf(result, 'R1', 'flexural-torsional')).toMatchObject({
    status: 'warning',
    advisory: true,
    utilisation: expect.closeTo(1.115, 2),
  });
  expect(byId(result.members, 'R1').utilisation).toBeLessThan(1);
  expect([check(hall).verdict, result.verdict]).toEqual(['fail', 'pass']);
  expect(warningCodes(result)).toContain('twisting-advice');
  expect(result.assumptions.join()).toContain('only advise');
});

it('a hold carries the force of (9.35) from the compressed edge, and has the stiffness of (9.34)', () => {
  const model = frame({
    nodes: { A: [0], M: [4], B: [8] },
    supports: { A: PIN, B: ROLLER },
    members: ['AM', 'MB'],
    loads: [atNode('B', { fx: -100 }), ...endMoments(36)],
    ...timber,
  });
  const [fork, point] = ['fork', 'point'].map((hold) => byId(check(holding(model, { M: hold })).holds, 'M'));
  expect(fork).toMatchObject({
    force: expect.closeTo(2),
    stiffness: expect.closeTo(160),
    moment: expect.closeTo(1.2),
    assumed: false,
  });
  expect(point).toMatchObject({ stiffness: expect.closeTo(160), moment: null });
  expect(byId(check(model).holds, 'M')).toBeUndefined();
});
