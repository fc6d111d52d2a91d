import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check, fromTemplate, parseModel, serialiseModel, templateInputs } from '../../src-core';
import { findSlips } from '../../src-core/editing/slips/slips';
import { byId, restraintPositions } from '../../src-core/model/geometry';
import { nodeHolds } from '../../src-core/model/holds';
import { Study } from '../../src-core/study/study';
import { TEMPLATE_KINDS } from '../../src-core/templates/catalogue';
import { exampleHall } from '../../src-core/templates/example-hall';

const example = (name: string) => parseModel(readFileSync(`assets/examples/${name}`, 'utf8'));
const examples = readdirSync('assets/examples').map((name) => [name, example(name)]);
const under = (model, loadCase) => new Study({ ...model, analysis: { shearDeformation: false } }).loadCase(loadCase);
const forces = (model, id, loadCase = 'Snow') => byId(under(model, loadCase).members).get(id);
const carried = (model, loadCase) => under(model, loadCase).reactions.reduce((sum, { fy }) => sum + fy, 0);
/** 0.8 × 2.5 kN/m² × 5 m is 10 kN/m on plan. */
const TEN = { sk: 2.5, qp: 0, frameSpacing: 5 };

describe('the example hall', () => {
  test('is what its inputs give', () => {
    const { members, loadCases, ...frame } = exampleHall.frame(exampleHall.defaults);
    const hall = example('hall.kingpost.json');
    expect(hall).toMatchObject({ ...frame, members, loadCases, hall: exampleHall.defaults });
  });

  test('has the results of the reference case for Hassan (2021)', () => {
    const { model: unstated } = JSON.parse(readFileSync('test/verification/cases/main/hall.json', 'utf8'));
    const reference = { ...unstated, nodes: unstated.nodes.map((node) => ({ ...node, lateral: 'fork' })) };
    const figures = (model) => check(model).members.flatMap(({ checks }) => checks.map((c) => c.utilisation ?? 0));
    expect(figures(example('hall.kingpost.json'))).toEqual(figures(reference).map((value) => expect.closeTo(value, 6)));
  });
});

describe('the continuous beam', () => {
  test('two spans have qL²/8 over the support', () => {
    const model = fromTemplate('beam', { spans: [5, 5], imposedLoad: 2, frameSpacing: 4 });
    expect(forces(model, 'B1', 'Q').M.min).toBeCloseTo(-25, 6);
  });

  test('overhangs end free', () => {
    const model = fromTemplate('beam', { spans: [5], leftOverhang: 1, rightOverhang: 2 });
    expect(model.nodes.map(({ x }) => x)).toEqual([0, 1, 6, 8]);
    expect(model.supports.map(({ node }) => node)).toEqual(['B', 'C']);
  });
});

describe('the portal frame', () => {
  test('three hinges give a thrust of qL²/8f', () => {
    const model = fromTemplate('portal', { statics: 'three-hinged', span: 12, eavesHeight: 3, pitch: 26.565, ...TEN });
    expect(under(model, 'Snow').reactions[0].fx).toBeCloseTo((10 * 12 ** 2) / (8 * 6), 6);
  });

  test('tapered members are deepest at the knee, and sawn on the inside', () => {
    const model = fromTemplate('portal', { statics: 'three-hinged', tapered: true });
    const sections = byId(model.sections);
    const grows = model.members.map(({ section }) => sections.get(section).hEnd > sections.get(section).h);
    expect(grows).toEqual([true, false, true, true]);
    expect(model.members.map(({ sawnEdge = 'top' }) => sawnEdge)).toEqual(['bottom', 'bottom', 'bottom', 'top']);
  });

  test.for(['two-hinged', 'three-hinged', 'fixed'])('every %s variant carries its snow to the ground', (statics) => {
    for (const roof of ['duopitch', 'monopitch']) {
      for (const bays of [1, 3]) {
        const model = fromTemplate('portal', { statics, roof, bays, tapered: bays > 1, span: 10, pitch: 8, ...TEN });
        expect(findSlips(model)).toEqual([]);
        expect(carried(model, 'Snow')).toBeCloseTo(100 * bays, 5);
      }
    }
  });

  test('a knee is a fork only where it has a stay', () => {
    const holds = (staySpacing) => fromTemplate('portal', { staySpacing }).nodes.map(({ lateral }) => lateral);
    expect(holds(2.4)).toEqual([undefined, 'fork', 'fork', 'fork', undefined]);
    expect(holds(null)).toEqual([undefined, 'point', 'fork', 'point', undefined]);
  });
});

describe('trusses', () => {
  const truss = (web, more = {}) => fromTemplate('truss', { web, span: 12, pitch: 26.565, ...TEN, ...more });

  test("a Howe truss's diagonals push, and a Pratt truss's pull", () => {
    expect(forces(truss('Howe'), 'W2').N.max).toBeLessThan(-20);
    expect(forces(truss('Pratt'), 'W2').N.min).toBeGreaterThan(20);
  });

  test.for(['W', 'Howe', 'Pratt', 'scissor'])('%s, fully pinned, has the forces of the method of joints', (web) => {
    const model = truss(web, { ceilingPitch: 14.036 });
    const pinned = {
      ...model,
      members: model.members.map((member) => ({ ...member, ends: { start: 'hinge', end: 'hinge' } })),
    };
    // The heel has 60 − 15 kN, between a rafter at 1 in 2 and a tie that is level, or at 1 in 4.
    expect(forces(pinned, 'Tie1').N.max).toBeCloseTo(web === 'scissor' ? 180 * Math.hypot(1, 0.25) : 90, 2);
  });

  test('snow lies on the overhangs too, and the ceiling hangs from the tie', () => {
    const model = truss('Pratt', { overhang: 0.5, panels: 4, deadLoad: 0, ceilingLoad: 0.4 });
    expect(carried(model, 'Snow')).toBeCloseTo(130, 6);
    expect(carried({ ...model, loadCases: [{ ...model.loadCases[0], selfWeight: false }] }, 'G')).toBeCloseTo(24, 6);
  });

  test('the wind is that of the ridge above the ground', () => {
    expect(truss('W', { qp: 0.6, eavesHeight: 5 }).climate.wind.height).toBe(8);
  });
});

test('a collar is a strut, and the feet take the thrust', () => {
  const model = fromTemplate('collar-roof', { span: 8, pitch: 26.565, collarHeight: 1, ...TEN });
  // Each rafter is a beam on three rigid supports, with 5/4 × 10 × 2 kN on the middle one; the collar gives a little.
  expect(-forces(model, 'Collar').N.min / 50).toBeGreaterThan(0.85);
  expect(-forces(model, 'Collar').N.min / 50).toBeLessThan(1);
  expect(under(model, 'Snow').reactions[0].fx).toBeGreaterThan(40);
});

test('the rods of an under-slung beam with a hinge over its post carry qL²/8f', () => {
  const model = fromTemplate('under-slung-beam', { span: 12, postLength: 1.5, ...TEN });
  const members = model.members.map((member) => (member.id === 'B1' ? { ...member, ends: { end: 'hinge' } } : member));
  expect(forces({ ...model, members }, 'B1').N.min).toBeCloseTo(-120, 2);
});

test('the dead load is per m² of roof, with self-weight, and follows the spacing', () => {
  const model = fromTemplate('portal', { span: 16, pitch: 36.87, deadLoad: 0.5, frameSpacing: 6 });
  expect(model.loadCases[0].selfWeight).toBe(true);
  expect(carried({ ...model, frameSpacing: 8 }, 'G') - carried(model, 'G')).toBeCloseTo(0.5 * 20 * 2, 4);
});

test('the wind may be given by its speed, in place of the default pressure', () => {
  expect(fromTemplate('hall', { vb: 25, terrain: 'III' }).climate.wind).toEqual({ vb: 25, terrain: 'III', length: 30 });
});

test.for([
  ['portal', { bays: 1.5 }, /^bays/],
  ['portal', { spam: 20 }, /^spam: unknown key.* span,/],
  ['portal', { vb: 24 }, /needs a terrain/],
  ['portal', { qp: 1, vb: 24, terrain: 'II' }, /not both/],
  ['beam', { spans: [] }, /^spans/],
  ['truss', { web: 'scissor', ceilingPitch: 26 }, /3° flatter/],
  ['collar-roof', { collarHeight: 4 }, /below the ridge/],
  ['portl', {}, /no template "portl".*portal/],
])('a bad input to %s is refused by name (%#)', ([kind, inputs, message]) => {
  expect(() => fromTemplate(kind, inputs)).toThrow(message);
});

test.for([
  ...TEMPLATE_KINDS.filter((kind) => kind !== 'truss').map((kind) => [kind, fromTemplate(kind)]),
  ['tapered three-hinged portal', fromTemplate('portal', { statics: 'three-hinged', tapered: true })],
  ...['W', 'Howe', 'Pratt', 'scissor'].map((web) => [
    `${web} truss in still air`,
    fromTemplate('truss', { web, qp: 0 }),
  ]),
  ...examples.filter(([name]) => !name.startsWith('hall')),
])('%s passes as it comes', ([, model]) => {
  expect(check(model).verdict).toBe('pass');
});

test.for([
  ...TEMPLATE_KINDS.map((kind) => [kind, fromTemplate(kind)]),
  ['portal of three bays', fromTemplate('portal', { bays: 3, statics: 'three-hinged', roof: 'monopitch' })],
  ...examples,
])('%s assumes no fork', ([, model]) => {
  expect([...nodeHolds(model).values()].map(({ basis }) => basis)).not.toContain('assumed');
});

test.for(JSON.parse(readFileSync('test/fixtures/templates.json', 'utf8')))(
  'saved inputs of $kind reopen',
  (template) => {
    const { kind, ...inputs } = template;
    const saved = parseModel(serialiseModel(fromTemplate(kind, inputs)));
    expect(saved.template).toEqual(template);
    expect(templateInputs(saved)).toMatchObject({ kind, inputs, departures: [] });
  },
);

test.for([
  ['portal', { statics: 'three-hinged', tapered: true }, 'R1', 'R2'],
  ['hall', {}, 'R1', 'R2'],
  ['truss', {}, 'R1', 'R4'],
  ['truss', {}, 'W2', 'W3'],
])('the halves of a %s are held alike, and so equally used (%#)', ([kind, inputs, left, right]) => {
  const members = byId(check(fromTemplate(kind, { ...inputs, qp: 0 })).members);
  expect(members.get(right).utilisation).toBeCloseTo(members.get(left).utilisation, 2);
});

test('a spacing that is counted from the end has its first restraint there', () => {
  expect(restraintPositions({ spacing: 2, fromEnd: true }, 5)).toEqual([1, 3, 5]);
});

test("purlins run on across a truss's joints, and too few let its rafter buckle", () => {
  const model = fromTemplate('truss', { web: 'Pratt', panels: 4, purlinSpacing: 2.245, frameSpacing: 1, qp: 0 });
  expect(model.members.slice(0, 3).map(({ restraints }) => restraints?.top.at.length)).toEqual([1, 1, undefined]);
  // Between purlins, π² · 7400 · 195 · 45³/12 / 2245² is 21.5 kN, and the rafter carries 24.6.
  expect(check(model).lateralLoadFactor.factor).toBeLessThan(1);
});

test('a web with next to no force is not failed for the little that it gains in second order', () => {
  const { members } = check(fromTemplate('truss', { web: 'Howe', panels: 4, span: 9, qp: 0 }));
  // It carries 0.14 kN, against an Euler load of 329.
  expect(byId(members).get('W1').verdict).toBe('pass');
});
