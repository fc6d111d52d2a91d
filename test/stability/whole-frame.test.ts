import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse, check } from '../../src-core/study/study';
import {
  atNode,
  beam,
  BRACED,
  byId,
  checkOf,
  CLAMP,
  down,
  frame,
  HINGES,
  PIN,
  ROLLER,
  warningCodes,
} from '../build-model';
import { near } from '../near';
import { caseModel } from '../verification/cases';

const STEEL = { id: 'Steel', kind: 'elastic', E: 210_000, G: 81_000, fd: 355 };
const RIGID = { id: 'Rigid', kind: 'elastic', E: 1e9, G: 1e9, fd: 1e6 };
const LINK = { ...HINGES, material: 'Rigid' };
const ROD = { material: 'Steel', section: 'Rod', tensionOnly: true };
const SLOPE = Math.PI / 400;
const BAY = { A: [0, 0], B: [0, 4], C: [3, 4], D: [3, 0] };
/** GL24h, medium-term: kN/m². */
const [E, FM] = [11.5e6, 15_360];
const effects = (model, member) => checkOf(check(model), member, 'second-order-effects');
const inOrder = (model, order) => ({ ...model, analysis: { ...model.analysis, order } });

describe('a post that steadies a leaning column', () => {
  const steadied = (P) =>
    frame({
      nodes: BAY,
      supports: { A: CLAMP, D: PIN },
      members: { AB: BRACED, BC: LINK, DC: LINK },
      material: 'GL24h',
      materials: [RIGID],
      design: { sizeFactor: false },
      loads: [atNode('B', { fx: 2 }), atNode('C', { fy: -P })],
    });
  /** kN, the load that the post can steady with design stiffness. */
  const critical = (3 * (E / 1.25) * 2.25e-4) / 16;

  it('takes the lean of the mode, amplified', () => {
    const M = ((2 + 100 * SLOPE) * 4) / (1 - 100 / critical);
    near(effects(steadied(100), 'AB').utilisation, M / 1.5e-3 / FM, 1e-3);
  });

  it('fails where only design stiffness lets it buckle', () => {
    const result = check(steadied(1.1 * critical));
    expect(result.criticalLoadFactor.factor).toBeGreaterThan(1);
    near(checkOf(result, 'AB', 'second-order-effects').utilisation, 1.1, 1e-3);
    expect(checkOf(result, 'BC', 'second-order-effects').status).toBe('not-checked');
    expect(result.verdict).toBe('fail');
    expect(warningCodes(result)).toContain('buckled');
  });

  it('is allowed a tenth in excess under a light load, and keeps its first-order forces in the other checks', () => {
    near(
      effects(steadied(10), 'AB').utilisation,
      ((2 + 10 * SLOPE) * 4) / (1 - 10 / critical) / 1.5e-3 / FM / 1.1,
      1e-3,
    );
    near(checkOf(check(steadied(100)), 'AB', 'bending').values.M, 8);
    near(-byId(analyse(steadied(100)).combinations[0].members, 'AB').M.min, 8);
  });
});

describe('a braced bay', () => {
  const bay = (braces, P, wind = 0, rest = {}) =>
    frame({
      nodes: BAY,
      supports: { A: PIN, D: PIN },
      members: { AB: LINK, BC: LINK, DC: LINK, ...braces },
      sections: [
        { id: 'Rod', shape: 'circle', d: 10 },
        { id: 'Thick', shape: 'circle', d: 20 },
        { id: 'Board', shape: 'rectangle', b: 45, h: 145 },
      ],
      materials: [STEEL, RIGID],
      loads: [atNode('B', { fx: wind, fy: -P / 2 }), atNode('C', { fy: -P / 2 })],
      ...rest,
    });
  const area = (Math.PI * 0.01 ** 2) / 4;
  /** kN, the load that one thin rod can steady. */
  const critical = ((210e6 * area) / 5) * 0.36 * 4;

  it('buckles the way of its weaker rod', () => {
    for (const thick of ['AC', 'DB']) {
      const model = bay({ AC: ROD, DB: ROD, [thick]: { ...ROD, section: 'Thick' } }, 500);
      near(check(model).criticalLoadFactor.factor, critical / 500, 1e-3);
      near(analyse(model, { buckling: true }).combinations[0].criticalLoadFactor, critical / 500, 1e-3);
    }
  });

  it.each([0, 0.5])('cannot stand on one rod under gravity and %d kN of wind', (wind) => {
    for (const order of [1, 2])
      expect(() => check(inOrder(bay({ AC: ROD }, 300, wind), order))).toThrow(/cannot stand/);
  });

  it('fails a rod that first order passes at a critical factor of 11', () => {
    const [P, wind] = [critical / 11, 16];
    const result = check(bay({ AC: ROD }, P, wind));
    const ratio = (force) => force / 0.6 / area / 355e3;
    near(checkOf(result, 'AC', 'elastic-stress').utilisation, ratio(wind), 1e-4);
    expect(ratio(wind)).toBeLessThan(1);
    near(
      checkOf(result, 'AC', 'second-order-effects').utilisation,
      ratio((wind + SLOPE * P) / (1 - 1 / 11)) / 1.1,
      0.01,
    );
    expect(result.verdict).toBe('fail');
  });

  it('checks a timber brace for buckling under the force that only the lean gives it', () => {
    const model = bay({ AC: { ...HINGES, material: 'C24', section: 'Board' } }, 400);
    const stiffness = ((11e6 / 1.3) * 0.045 * 0.145 * 0.36 * 4) / 5;
    const N = (SLOPE * 400) / (1 - 400 / stiffness) / 0.6;
    const slenderness = ((5 * Math.sqrt(12)) / 0.045 / Math.PI) * Math.sqrt(21 / 7400);
    const k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness ** 2);
    const kc = 1 / (k + Math.sqrt(k * k - slenderness ** 2));
    near(effects(model, 'AC').utilisation, N / (0.045 * 0.145) / ((21e3 * 0.8) / 1.3) / kc / 1.1, 0.01);
  });
});

it('crossed rods catch a frame in second order although gravity has slackened both', () => {
  const model = inOrder(caseModel('crossed-rods-gravity'), 2);
  const heavy = { ...model, combinations: [{ ...model.combinations[0], factors: { L: 1.5 } }] };
  expect(check(heavy).verdict).toBe('pass');
});

it('an arch is made crooked as its mode, by l/400 between points of contraflexure', () => {
  const { mode } = analyse(caseModel('arch-second-order')).combinations[0].imperfections;
  expect(mode.number).toBe(1);
  const slopes = mode.shape.flatMap(({ points }) =>
    points.slice(1).map(({ x, w }, i) => Math.abs(w - points[i].w) / (x - points[i].x)),
  );
  near(Math.max(...slopes) / 1000, SLOPE, 0.01);
});

it('an arch of 160 pieces, each almost in line with the next, buckles as one of 16', () => {
  const arch = (pieces) => {
    const at = [...Array(pieces + 1).keys()];
    const members = at.slice(1).map((i) => `N${i - 1}-N${i}`);
    return frame({
      nodes: Object.fromEntries(at.map((i) => [`N${i}`, [(24 * i) / pieces, (16 * i * (pieces - i)) / pieces ** 2]])),
      supports: { N0: PIN, [`N${pieces}`]: PIN },
      members: Object.fromEntries(members.map((id) => [id, BRACED])),
      material: 'GL30c',
      section: { b: 165, h: 360 },
      analysis: { order: 2, shearDeformation: true },
      loads: members.map((id) => down(id, 17.2, { direction: 'y-projected' })),
    });
  };
  // The reference solver's value for 16 pieces, of which the straight pieces' own bending is 0.07.
  near(Math.max(...check(arch(160)).members.map(({ utilisation }) => utilisation)), 1.41, 0.06);
});

it('a given length enters second order only where it exceeds the derived one', () => {
  const model = caseModel('given-length-second-order');
  const given = (inPlane) =>
    checkOf(
      check({ ...model, members: [{ ...model.members[0], bucklingLength: { inPlane } }] }),
      'AB',
      'buckling-in-plane',
    );
  expect(given(8).values.length).toBe(8);
  expect(given(3).values.length).toBeUndefined();
});

describe('unlike creep', () => {
  /** A beam of 8 m with a spring under its middle, which takes 5/8 of the load less what it yields. */
  const propped = (cases, factors, rest = {}) =>
    frame({
      nodes: { A: [0], M: [4], B: [8] },
      supports: { A: PIN, M: { y: 300 }, B: ROLLER },
      members: { AM: BRACED, MB: BRACED },
      material: 'GL24h',
      design: { serviceClass: 2 },
      loadCases: Object.entries(cases).map(([id, [q, about]]) => ({
        id,
        ...about,
        loads: [down('AM', q), down('MB', q)],
      })),
      combinations: [{ id: 'U', limitState: 'ultimate', factors }],
      ...rest,
    });
  const bearing = { supports: { A: PIN, M: { y: 300, bearing: { length: 100 } }, B: ROLLER } };
  const springForce = (q, divisor) => (5 * q) / (1 + (48 * E * 2.25e-4) / divisor / (300 * 512));
  const G = { action: 'permanent' };
  const Q = { action: 'imposed', category: 'C' };

  it.each([
    ['permanent load', { G: [2, G] }, { G: 1 }, 1],
    ['a leading imposed load', { G: [0.5, G], Q: [1, Q] }, { G: 1, Q: 1.5 }, 0.6],
    ['permanent load beside a little snow', { G: [1.7, G], S: [0.2, { action: 'snow' }] }, { G: 1, S: 1.5 }, 1],
  ])('moves force to a spring under %s', (_, cases, factors, psi2) => {
    const { values } = checkOf(check(propped(cases, factors, bearing)), 'AM', 'bearing');
    expect(values.psi2).toBe(psi2);
    near(values.F, springForce(2, 1 + 0.8 * psi2));
  });

  it('keeps the mean stiffness where that is worse', () => {
    near(
      checkOf(check(propped({ G: [2, G] }, { G: 1 })), 'AM', 'bending').values.M,
      (8 - springForce(2, 1) / 2) ** 2 / 4,
    );
  });

  it('counts in second order too', () => {
    near(byId(check(inOrder(caseModel('creep-loads-the-tie'), 2)).members, 'AK').utilisation, 1.11, 0.01);
  });
});

describe('creep in columns, with the German annex', () => {
  const column = (G, S, design, analysis) =>
    beam(4, {
      material: 'GL24h',
      section: { b: 200, h: 200 },
      design: { annex: 'DE', serviceClass: 2, sizeFactor: false, ...design },
      analysis,
      loadCases: [
        { id: 'G', action: 'permanent', loads: [atNode('B', { fx: -G })] },
        { id: 'S', action: 'snow', loads: [atNode('B', { fx: -S })] },
      ],
      combinations: [{ id: 'U', limitState: 'ultimate', factors: { G: 1.35, S: 1.5 } }],
    });
  const plain = ((4 * Math.sqrt(12)) / 0.2 / Math.PI) * Math.sqrt(24 / 9600);

  it.each([
    ['above 70 % of lasting load', 100, 35, {}, 1.8],
    ['not below it', 100, 40, {}, 1],
    ['not in service class 1', 100, 0, { serviceClass: 1 }, 1],
    ['not with another annex', 100, 0, { annex: 'EN' }, 1],
  ])('raises the slenderness %s', (_, G, S, design, divisor) => {
    const result = check(column(G, S, design));
    near(checkOf(result, 'AB', 'buckling-in-plane').values.lambdaRelY, plain * Math.sqrt(divisor), 1e-4);
    near(checkOf(result, 'AB', 'buckling-out-of-plane').values.lambdaRelZ, plain * Math.sqrt(divisor), 1e-4);
  });

  it('lowers the design stiffness in second order', () => {
    const critical = (Math.PI ** 2 * (E / 1.3 / 1.8) * 0.2 ** 4) / 12 / 16;
    near(
      checkOf(check(column(100, 0, {}, { order: 2 })), 'AB', 'buckling-in-plane').values.M,
      1.35 / (1 - 135 / critical),
      1e-4,
    );
  });
});

it('the strut that halves a column takes N/80, as (9.35) has it', () => {
  const model = frame({
    nodes: { A: [0, 0], M: [0, 3], B: [0, 6], S: [4, 3] },
    supports: { A: PIN, B: { x: 'fixed' }, S: PIN },
    members: { AM: BRACED, MB: BRACED, MS: { ...HINGES, section: 'Strut' } },
    sections: [{ id: 'Strut', shape: 'rectangle', b: 70, h: 95 }],
    material: 'GL24h',
    section: { b: 240, h: 240 },
    loads: [atNode('B', { fy: -342 })],
  });
  near(effects(model, 'MS').values.N, 342 / 80, 0.02);
});

it.each([1, 2])('a tie that lifts off its sag rod is no mechanism in order %i', (order) => {
  const model = frame({
    nodes: { A: [0], C: [8, 2], B: [16], M: [8] },
    supports: { A: PIN, B: ROLLER },
    members: { AC: { ...BRACED, ...HINGES }, CB: { ...BRACED, ...HINGES }, AM: ROD, MB: ROD, CM: ROD },
    sections: [{ id: 'Rod', shape: 'circle', d: 30 }],
    materials: [STEEL],
    material: 'GL30c',
    section: { b: 140, h: 540 },
    analysis: { order },
    loads: [down('AC', 8), down('CB', 8), atNode('M', { fy: -0.2 })],
  });
  expect(check(model).verdict).toBe('pass');
});

it('crossed rods in any number of storeys and bays always catch a frame that is far from buckling', () => {
  const [count, size] = [fc.integer({ min: 1, max: 4 }), fc.integer({ min: 0, max: 3 })];
  const property = fc.property(
    count,
    count,
    fc.boolean(),
    fc.boolean(),
    size,
    size,
    (storeys, bays, pinned, fixed, wind, rod) => {
      const grid = (across, up) => [...Array(across).keys()].flatMap((i) => [...Array(up).keys()].map((j) => [i, j]));
      const id = (i, j) => `N${i}.${j}`;
      const model = frame({
        nodes: Object.fromEntries(grid(bays + 1, storeys + 1).map(([i, j]) => [id(i, j), [5 * i, 3 * j]])),
        supports: Object.fromEntries(grid(bays + 1, 1).map(([i]) => [id(i, 0), fixed ? CLAMP : PIN])),
        members: Object.fromEntries([
          ...grid(bays + 1, storeys).map(([i, j]) => [
            `${id(i, j)}-${id(i, j + 1)}`,
            { ...BRACED, ...(pinned && HINGES) },
          ]),
          ...grid(bays, storeys).flatMap(([i, j]) => [
            [`${id(i, j + 1)}-${id(i + 1, j + 1)}`, { ...BRACED, ...HINGES }],
            ...(i % 2 ? [] : [0, 1].map((k) => [`${id(i + k, j)}-${id(i + 1 - k, j + 1)}`, ROD])),
          ]),
        ]),
        sections: [{ id: 'Rod', shape: 'circle', d: 16 + 4 * rod }],
        materials: [STEEL],
        material: 'GL30c',
        section: { b: 190, h: 180 },
        loads: grid(bays + 1, storeys).map(([i, j]) =>
          atNode(id(i, j + 1), { fx: 0.2 * wind ** 2, fy: -(200 + 40 * i) / storeys }),
        ),
      });
      expect(warningCodes(check(model))).not.toContain('buckled');
    },
  );
  fc.assert(property, { seed: 13, numRuns: Number(process.env.FRAMES ?? 25), endOnFailure: true });
});
