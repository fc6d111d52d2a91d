import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { analyse, exportSaf, importSaf, parseModel, type Load, type Model } from '../../../src-core';
import { readWorkbook } from '../../../src-core/exchange';
import { DIRECTIONS } from '../../../src-core/model/vocabulary';

const through = async (model: Model): Promise<Model> => (await importSaf((await exportSaf(model)).bytes)).model;

function forces(model: Model): Map<string, number[]> {
  const states = analyse(model, { stations: 5 }).combinations.map(
    ({ id, limitState, duration, members, reactions }) => {
      const inMembers = members.flatMap(({ stations = [] }) => stations.flatMap(({ N, V, M }) => [N, V, M]));
      return [
        `${id} ${limitState} ${duration}`,
        [...inMembers, ...reactions.flatMap(({ fx, fy, m }) => [fx, fy, m])],
      ] as const;
    },
  );
  return new Map(states.map(([key, values]) => [key, [...values]]));
}

function expectSameForces(before: Model, after: Model): void {
  const [old, now] = [forces(before), forces(after)];
  expect([...now.keys()]).toEqual([...old.keys()]);
  for (const [key, values] of old) {
    const others = now.get(key) ?? [];
    expect(others).toHaveLength(values.length);
    const worst = Math.max(...values.map((value, i) => Math.abs(value - others[i])));
    expect(worst, key).toBeLessThanOrEqual(1e-7 * Math.max(...values.map(Math.abs)));
  }
}

const between = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: min * 100, max: max * 100 })).map((n) => n / 100);
const size = between(-9, 9);
const member = fc.constantFrom('AB', 'BC', 'DC', 'DE');
const direction = fc.constantFrom(...DIRECTIONS);
const loads = fc.tuple(
  fc.record({ type: fc.constant('node'), node: fc.constantFrom('B', 'D'), fx: size, fy: size, m: size }),
  fc.record({
    type: fc.constant('line'),
    member,
    direction,
    q: size,
    qEnd: size,
    from: between(0, 1),
    to: between(2, 3),
  }),
  fc.record({ type: fc.constant('area'), member, direction, p: size }),
  fc.record({ type: fc.constant('point'), member, direction, force: size, at: between(0, 3) }),
  fc.record({ type: fc.constant('moment'), member, m: size, at: between(0, 3) }),
  fc.record({
    type: fc.constant('displacement'),
    node: fc.constant('A'),
    ux: size,
    uy: size,
    rotation: size.map((n) => n / 1000),
  }),
  fc.record({ type: fc.constant('displacement'), node: fc.constant('E'), uy: size }),
  fc.record({ type: fc.constant('strain'), member, strain: size.map((n) => n / 1e4) }),
  fc.record({ type: fc.constant('out-of-plane'), member, Mz: size }),
) as fc.Arbitrary<Load[]>;

const BUILDS = [
  ['Plain', 'GL30c'],
  ['Plain', 'Own'],
  ['Taper', 'C24'],
  ['Apex', 'GL28h'],
  ['Round', 'Kerto'],
  ['I', 'C24'],
  ['Box', 'C24'],
  ['General', 'Elastic'],
  ['Rolled', 'S355'],
  ['RHS', 'S235'],
  ['CHS', 'S275'],
];
const build = fc.constantFrom(...BUILDS).map(([section, material]) => ({ section, material }));
const curved = fc
  .tuple(fc.constantFrom(...BUILDS.slice(0, 3)), between(-1, 1))
  .map(([[section, material], rise]) => ({ section, material, rise }));
const angle = fc.oneof(fc.constantFrom(0, 90, 180, -90), between(-180, 180));
const joint = fc.oneof(fc.constantFrom<'rigid' | 'hinge'>('rigid', 'hinge'), between(500, 9000));
const timber = {
  fmk: 44,
  ft0k: 35,
  ft90k: 0.8,
  fc0k: 35,
  fc90k: 6,
  fvk: 4.1,
  E0mean: 13800,
  E005: 11600,
  Gmean: 600,
  rhomean: 510,
};

const frames = fc
  .record({
    builds: fc.tuple(build, fc.oneof(build, curved), fc.oneof(build, curved), build),
    angles: fc.tuple(angle, angle),
    joints: fc.tuple(joint, joint),
    spring: fc.oneof(fc.constant('fixed' as const), between(500, 9000)),
    cases: fc.tuple(loads, loads, loads),
    ridge: between(5, 7),
    given: fc.boolean(),
    shearDeformation: fc.boolean(),
    annex: fc.constantFrom<'EN' | 'SE'>('EN', 'SE'),
  })
  .map(({ builds, angles, joints, spring, cases, ridge, given, shearDeformation, annex }): Model => ({
    format: 'kingpost',
    version: 1,
    analysis: { shearDeformation },
    design: { annex },
    frameSpacing: 1.2,
    materials: [
      { id: 'Own', base: 'C24', E0mean: 9000, rhomean: 600 },
      { id: 'Kerto', kind: 'lvl', ...timber, s: 0.12 },
      {
        id: 'Ply',
        kind: 'panel',
        family: 'plywood',
        E0mean: 5000,
        E005: 4000,
        Gmean: 500,
        G005: 400,
        fc0k: 15,
        rhomean: 460,
      },
      { id: 'Elastic', kind: 'elastic', E: 30000, G: 9000, density: 2400 },
    ],
    sections: [
      { id: 'Plain', shape: 'rectangle', b: 140, h: 450 },
      { id: 'Taper', shape: 'tapered', b: 140, h: 300, hEnd: 512.5 },
      { id: 'Apex', shape: 'double-tapered', b: 140, h: 300, hApex: 500 },
      { id: 'Round', shape: 'circle', d: 300 },
      { id: 'I', shape: 'I', b: 120, h: 500, flange: 70, web: 20, webMaterial: 'Ply' },
      { id: 'Box', shape: 'box', b: 160, h: 500, flange: 70, web: 20 },
      { id: 'General', shape: 'general', A: 5e4, I: 6e8, Av: 3e4 },
      { id: 'Rolled', shape: 'rolled', name: 'HEA 200' },
      { id: 'RHS', shape: 'rhs', b: 100, h: 200, t: 8, coldFormed: true },
      { id: 'CHS', shape: 'chs', d: 219.1, t: 6 },
      { id: 'Rod', shape: 'circle', d: 20 },
    ],
    nodes: Object.entries({ A: [0, 0], B: [0, 4], C: [5, ridge], D: [11, 4.5], E: [11.5, 0] }).map(([id, [x, y]]) => ({
      id,
      x,
      y,
    })),
    supports: [
      { node: 'A', x: 'fixed', y: 'fixed', rotation: 'fixed', angle: angles[0] },
      { node: 'E', x: spring, y: 'fixed', rotation: 2000, angle: angles[1] },
    ],
    members: [
      { id: 'AB', from: 'A', to: 'B', ...builds[0] },
      { id: 'BC', from: 'B', to: 'C', ...builds[1], ends: { end: joints[0] } },
      { id: 'DC', from: 'D', to: 'C', ...builds[2], ends: { start: joints[1] } },
      { id: 'DE', from: 'D', to: 'E', ...builds[3] },
      { id: 'Tie', from: 'B', to: 'D', section: 'Rod', material: '8.8', tensionOnly: true },
    ],
    loadCases: [
      { id: 'G', action: 'permanent', selfWeight: true, loads: cases[0] },
      { id: 'Q', action: 'imposed', category: 'C', group: 'Either', loads: cases[1] },
      { id: 'W', action: 'wind', group: 'Either', loads: cases[2] },
    ],
    ...(given && {
      combinations: [
        { id: 'One', limitState: 'ultimate', duration: 'long-term', factors: { G: 1.2, Q: 1.5, W: -0.4 } },
        { id: 'Two', limitState: 'frequent', factors: { G: 1, W: 0.2 } },
      ],
    }),
  }));

it('a frame that is exported and imported has the same forces', async () => {
  await fc.assert(
    fc.asyncProperty(frames, async (model) => expectSameForces(model, await through(model))),
    { numRuns: 40, seed: 1995, endOnFailure: true },
  );
});

const example = (name: string): Model => parseModel(readFileSync(`assets/examples/${name}.kingpost.json`));

it.each(['beam', 'hall'])('so has the example %s', async (name) => {
  expectSameForces(example(name), await through(example(name)));
});

const beam = (a: string, b: string, id: string): Model => ({
  format: 'kingpost',
  version: 1,
  sections: [{ id, shape: 'rectangle', b: 90, h: 360 }],
  nodes: [a, b].map((node, i) => ({ id: node, x: 6 * i, y: 0 })),
  supports: [
    { node: a, x: 'fixed', y: 'fixed' },
    { node: b, y: 'fixed', angle: 30 },
  ],
  members: [{ id, from: a, to: b, section: id, material: 'C24', ends: { end: 'hinge' } }],
  loadCases: [{ id, action: 'snow', loads: [{ type: 'line', member: id, direction: 'y', q: -4 }] }],
});

it('a turned roller under a hinge, and a given pattern, keep their forces', async () => {
  const model = beam('A', 'B', 'M');
  model.loadCases[0].pattern = true;
  model.loadCases[0].loads.push({ type: 'node', node: 'B', fx: 3 });
  model.combinations = [[], ['M']].map((M, i) => ({
    id: `C${i}`,
    limitState: 'ultimate',
    factors: { M: 1.5 },
    loaded: { M },
  }));
  expectSameForces(model, await through(model));
});

it('text stays text', async () => {
  const model = beam('=1+1', '007', '@SUM(<A1>&"x")');
  const { bytes } = await exportSaf(model);
  for (const part of Object.values(unzipSync(bytes))) expect(strFromU8(part)).not.toMatch(/<f[ >]/);
  const nodes = (await readWorkbook(bytes)).find(({ name }) => name === 'StructuralPointConnection');
  expect(nodes?.rows.slice(1, 3)).toEqual([
    ['=1+1', 0, 0, 0],
    ['007', 6, 0, 0],
  ]);
  expect((await importSaf(bytes)).model.members).toEqual(model.members);
});

it('names with the separator of lists are changed, and stay apart', async () => {
  const model = beam('A;B', 'A_B', 'M');
  expect((await exportSaf(model)).notes.join()).toContain('Names that SAF cannot hold are changed');
  expectSameForces(model, await through(model));
});
