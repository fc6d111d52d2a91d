import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyClimate, check, fromTemplate, templateInputs, updateTemplate } from '../../src-core';
import { climateIsOutOfDate, climateWarnings } from '../../src-core/actions/snow-and-wind';
import { byId, restraintPositions } from '../../src-core/model/geometry';
import { TEMPLATE_KINDS } from '../../src-core/templates/catalogue';
import { followEdit, keepShape } from '../../src-core/templates/follow';
import { unscaledLoads } from '../../src-core/templates/unscaled-loads';
import { timberHall } from '../plain-frames';
import * as edits from '../../src-core/editing';

const between = (least, most) => fc.integer({ min: 10 * least, max: 10 * most }).map((tenths) => tenths / 10);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: null, freq: 3 });
const oneOf = fc.constantFrom;

const site = { frameSpacing: between(1, 8), length: between(20, 60), sk: oneOf(0, 1, 2.5) };
const wind = oneOf({ qp: 0 }, { qp: 0.5 }, { qp: 0.9 }, { vb: 24, terrain: 'II' });
const roofed = {
  span: between(8, 24),
  eavesHeight: between(3, 6),
  purlinSpacing: between(0.6, 2),
  deadLoad: oneOf(0, 0.4, 0.7),
};
const tied = { ...roofed, pitch: between(6, 40), railSpacing: maybe(between(1, 2)) };
const ceiled = {
  timber: oneOf('sawn', 'glulam'),
  overhang: maybe(between(0.3, 1)),
  battenSpacing: maybe(between(0.4, 2)),
  ceilingLoad: oneOf(0, 0.3),
};
const INPUTS = {
  beam: {
    spans: fc.array(between(3, 9), { minLength: 1, maxLength: 3 }),
    ...{
      leftOverhang: maybe(between(1, 2)),
      rightOverhang: maybe(between(1, 2)),
      joistSpacing: maybe(between(0.4, 1)),
    },
    ...{ eavesHeight: between(3, 6), deadLoad: oneOf(0, 1, 2), imposedLoad: oneOf(0, 2, 3) },
  },
  portal: {
    ...{ ...tied, statics: oneOf('two-hinged', 'three-hinged', 'fixed'), roof: oneOf('duopitch', 'monopitch') },
    ...{ bays: oneOf(1, 2), tapered: fc.boolean(), staySpacing: maybe(between(1, 3)) },
  },
  'tied-roof': tied,
  hall: tied,
  'curved-frame': {
    ...tied,
    span: between(10, 24),
    eavesHeight: between(5, 7),
    radius: between(2, 4),
    tapered: fc.boolean(),
    staySpacing: maybe(between(1, 3)),
  },
  arch: {
    ...roofed,
    span: between(12, 30),
    rise: between(2, 6),
    statics: oneOf('two-hinged', 'three-hinged'),
    staySpacing: maybe(between(1, 3)),
  },
  truss: {
    ...roofed,
    ...ceiled,
    web: oneOf('W', 'Howe', 'Pratt', 'scissor'),
    panels: oneOf(2, 3),
    pitch: between(20, 40),
    ceilingPitch: between(5, 15),
  },
  'collar-roof': { ...roofed, ...ceiled, pitch: between(35, 55), collarHeight: between(1, 2.5) },
  'under-slung-beam': { ...roofed, posts: oneOf(1, 2), postLength: between(1, 2), braced: fc.boolean() },
};

test.for(TEMPLATE_KINDS)('editing the inputs of %s equals making it afresh', (kind) => {
  const some = fc
    .tuple(fc.record({ ...site, ...INPUTS[kind] }, { requiredKeys: [] }), fc.option(wind))
    .map(([inputs, pressure]) => ({ ...inputs, ...pressure }));
  fc.assert(
    fc.property(some, fc.array(some, { minLength: 1, maxLength: 3 }), (first, changes) => {
      let [model, inputs] = [fromTemplate(kind, first), first];
      for (const change of changes) {
        const { qp, vb, terrain, ...rest } = inputs;
        // A building's length is kept only with its wind.
        if (!model.climate?.wind) delete rest.length;
        inputs =
          'qp' in change || 'vb' in change
            ? { ...rest, ...change }
            : { ...edits.compact({ qp, vb, terrain }), ...rest, ...change };
        model = updateTemplate(model, change).model;
        expect(model).toEqual(fromTemplate(kind, inputs));
      }
    }),
    { seed: 14, numRuns: 25 },
  );
});

const portal = fromTemplate('portal', { span: 20, statics: 'three-hinged', tapered: true });
const followed = (model, edit) => followEdit(model, 'model' in edit ? edit : edits.edited(edit)).model;
const stretched = (model, factor) =>
  edits.moveNodes(model, new Map(model.nodes.map(({ id, x, y }) => [id, { x: factor * x, y }])));
const generated = ({ loadCases }) => loadCases.slice(1);
const codes = (model) => check(model).warnings.map(({ code }) => code);

describe('an edit of the drawing', () => {
  test('keeps the inputs, the title, the snow and the wind true', () => {
    const model = followed(portal, stretched(portal, 1.1));
    // The ridge is still 2.493 m above the eaves.
    const fresh = fromTemplate('portal', { span: 22, pitch: 12.77, statics: 'three-hinged', tapered: true });
    expect(model.template).toEqual({ ...fresh.template, pitch: expect.closeTo(12.77, 2) });
    expect([model.title, model.nodes, generated(model)]).toEqual([fresh.title, fresh.nodes, generated(fresh)]);
    expect(model.sections).toEqual(portal.sections);
  });

  test.for(TEMPLATE_KINDS)('that stretches %s leaves inputs which give that frame', (kind) => {
    const before = fromTemplate(kind);
    const model = followed(before, keepShape(before, stretched(before, 1.25)));
    const { inputs, departures } = templateInputs(model);
    expect(departures).toEqual([]);
    expect(inputs).toMatchObject(edits.compact({ ...model.template, kind: undefined }));
    expect(inputs.span ?? inputs.spans[0]).toBe(1.25 * (before.template.span ?? 6));
    expect(climateIsOutOfDate(model)).toBe(false);
  });

  test('that no input describes is named, and new inputs take it back', () => {
    const model = followed(portal, edits.translate(portal, { nodes: ['C'], members: [] }, 2, 0));
    expect(templateInputs(model).departures).toEqual(['The inputs do not describe where C now stands.']);
    expect(climateIsOutOfDate(model)).toBe(false);
    expect(updateTemplate(model, { deadLoad: 1 }).model.nodes).toEqual(model.nodes);
    const { model: wider, notices } = updateTemplate(model, { span: 24 });
    expect([wider.nodes[2].x, notices]).toEqual([12, ['C had been moved, and now follows the inputs.']]);
  });

  test('of every purlin spacing or dead load changes the input, and of one is named', () => {
    const heavier = (ids) =>
      followed(
        portal,
        edits.updateLoadCase(portal, 'G', (G) => ({
          ...G,
          loads: G.loads.map((load) => (ids.includes(load.member) ? { ...load, p: -0.9 } : load)),
        })),
      );
    expect(heavier(['R1', 'R2']).template.deadLoad).toBe(0.9);
    expect(templateInputs(heavier(['R1'])).departures).toEqual(['Some members differ from the dead load given here.']);
    const respaced = ['R1', 'R2'].reduce(
      (model, id) => followed(model, edits.setRestraint(model, id, 'top', { spacing: 2 })),
      portal,
    );
    expect(respaced.template.purlinSpacing).toBe(2);
  });

  test('leaves generated cases that were changed by hand, and the check says so', () => {
    const own = followed(portal, edits.addLoad(portal, 'Snow', { type: 'node', node: 'C', fy: -5 }));
    const model = followed(own, stretched(own, 1.1));
    expect(byId(model.loadCases).get('Snow').loads.at(-1)).toEqual({ type: 'node', node: 'C', fy: -5 });
    expect(climateWarnings(model).map(({ code }) => code)).toEqual(['stale-climate']);
  });
});

describe('the frame spacing', () => {
  test('takes the snow and the wind with it', () => {
    const model = followed(portal, edits.setFrameSpacing(portal, 8));
    expect(byId(model.loadCases).get('Snow').loads[0].q).toBe(-9.6);
    expect(unscaledLoads(portal, model)).toBeUndefined();
  });

  test("takes the example hall's line loads with it, and a file where it did not is warned of", () => {
    const hall = timberHall();
    const spaced = edits.setFrameSpacing(hall, 8).model;
    expect(codes(spaced)).toContain('stale-template');
    expect(followed(hall, spaced).loadCases.map(({ loads }) => loads[0].q)).toEqual([-4.906, -16, 3.84]);
    expect(unscaledLoads(hall, spaced)).toBeUndefined();
  });

  test('names the line loads that stay, and can turn them into area loads', () => {
    const before = edits.addLoad(portal, 'G', { type: 'line', member: 'R1', direction: 'y', q: -3 }).model;
    const after = followed(before, edits.setFrameSpacing(before, 8));
    const { message, convert } = unscaledLoads(before, after);
    expect(message).toBe('The frame spacing is now 8 m, but the loads in kN/m of G are still those for 6 m.');
    expect(convert(after).loadCases[0].loads.at(-1)).toEqual({ type: 'area', member: 'R1', direction: 'y', p: -0.5 });
    expect(updateTemplate(before, { frameSpacing: 8 }).notices).toEqual([message]);
  });
});

describe('given buckling lengths', () => {
  const hall = timberHall();
  const messages = (model) => edits.findSlips(model).map(({ message }) => message);
  const taller = followed(hall, edits.translate(hall, { nodes: ['A', 'E'], members: [] }, 0, -1));

  test('warn once their member has another length, until they are settled or it is back', () => {
    expect(messages(taller)[0]).toBe('C1 was 4 m long when its buckling lengths were given, and is now 5 m.');
    expect(codes(taller)).toContain('stale-buckling-length');
    const [slip] = edits.findSlips(taller);
    expect(followed(taller, edits.fixSlip(taller, slip)).members[0].bucklingLength).toBeUndefined();
    expect(followed(taller, edits.fixSlip(taller, slip.otherwise)).members[0]).toEqual(hall.members[0]);
    expect(followed(taller, edits.translate(taller, { nodes: ['A', 'E'], members: [] }, 0, 1)).members).toEqual(
      hall.members,
    );
  });

  test('warn in a file whose member cannot buckle over so little', () => {
    const wider = stretched(hall, 1.2).model;
    expect(messages(wider)[0]).toMatch(/^R1 is 11.03 m long between hinges, so its given buckling length of 9.28 m/);
  });

  test('do not warn when their member is split', () => {
    expect(messages(followed(hall, edits.splitMember(hall, 'C1', 2)))).toEqual([]);
  });
});

describe("new inputs keep the engineer's work", () => {
  const WIDER = { span: 24, length: 48, frameSpacing: 4.8, eavesHeight: 5, pitch: 20, purlinSpacing: 2, snowLoad: 1 };

  test('sections and loads stay, and given buckling lengths follow', () => {
    const own = { type: 'node', node: 'C', fy: -10 };
    const before = structuredClone(edits.addLoad(timberHall(), 'G', own).model);
    before.sections[0].b = 165;
    before.loadCases[1].loads[0].q = -7;
    const { model, notices } = updateTemplate(before, WIDER);
    expect(model.sections).toEqual(before.sections);
    expect(model.loadCases[0].loads.at(-1)).toEqual(own);
    expect(model.loadCases[1]).toEqual(before.loadCases[1]);
    expect(model.members[0].bucklingLength).toEqual({ inPlane: 10 });
    expect(notices.join(' ')).toMatch(/buckling lengths.*snow is no longer the template's/);
  });

  test('purlins and loads run on across a rafter that was split, reversed and renamed', () => {
    const split = edits.reverseMembers(edits.splitMember(fromTemplate('hall'), 'R1', 5).model, ['M1']).model;
    const { model } = updateTemplate(edits.rename(split, 'node', 'C', 'Ridge').model, {
      purlinSpacing: 2,
      deadLoad: 1,
    });
    const length = edits.memberLengths(model).get('M1');
    const positions = restraintPositions(byId(model.members).get('M1').restraints.bottom, length);
    expect(positions.map((x) => 5 + length - x)).toEqual([8, 6].map((x) => expect.closeTo(x, 6)));
    expect(model.loadCases[0].loads.map(({ member, p }) => `${member} ${p}`)).toEqual(['R1 -1', 'M1 -1', 'R2 -1']);
  });

  test('a knee brace stays on its members', () => {
    const braced = edits.addMember(
      fromTemplate('portal', { pitch: 0 }),
      { x: 0, y: 3 },
      { x: 1.5, y: 4.5 },
      { section: 'Column', material: 'GL30c' },
    ).model;
    const { model } = updateTemplate(braced, { span: 20, eavesHeight: 6 });
    expect(model.nodes.slice(5).map(({ x, y }) => [x, y])).toEqual([
      [0, 4],
      [2, 6],
    ]);
  });

  test("generated snow and wind follow the example hall's inputs", () => {
    const climate = { frameSpacing: 6, snow: { sk: 2 }, wind: { qp: 0.5, length: 30 } };
    const { model } = updateTemplate(applyClimate({ ...timberHall(), climate }, { replace: true }).model, WIDER);
    expect(model).toMatchObject({ frameSpacing: 4.8, climate: { wind: { length: 48 } } });
    expect(byId(model.loadCases).get('Snow').loads[0].q).toBe(-7.68);
    expect(climateIsOutOfDate(model)).toBe(false);
  });

  test('another bay keeps sections, material and settings, and says what it cannot keep', () => {
    const before = structuredClone(fromTemplate('portal'));
    before.sections[0].h = 990;
    before.design = { serviceClass: 2 };
    for (const member of before.members) member.material = 'GL28h';
    before.members[1].camber = 20;
    before.loadCases[0].loads.push({ type: 'node', node: 'C', fy: -10 }, { type: 'node', node: 'E', fy: -1 });
    const { model, notices } = updateTemplate(before, { bays: 2 });
    expect([model.sections[0].h, model.design, [...new Set(model.members.map((m) => m.material))]]).toEqual([
      990,
      before.design,
      ['GL28h'],
    ]);
    expect(model.loadCases[0].loads.map((load) => load.member ?? load.node)).toEqual(['R1', 'R2', 'R3', 'R4', 'C']);
    expect(notices.join(' ')).toMatch(/without your changes to R1\..*G loses 1 load/);
  });
});

describe("new inputs never undo the engineer's caution", () => {
  test('stays that were taken out stay out, and a free knee stays free', () => {
    const before = edits.setHold(
      edits.setRestraint(fromTemplate('portal'), 'C1', 'bottom', undefined).model,
      ['B'],
      'free',
    ).model;
    const { model, notices } = updateTemplate(before, { staySpacing: 2 });
    expect(model.members.map(({ restraints }) => restraints.bottom?.spacing)).toEqual([undefined, 2, 2, 1.5]);
    expect(notices).toEqual(['You had changed the restraints of C1, so they were left as they are.']);
    expect(updateTemplate(before, { staySpacing: null }).model.nodes[1].lateral).toBe('free');
  });

  test('the foot of an added post stays on the ground, under its ridge', () => {
    const propped = edits.addMember(
      fromTemplate('portal'),
      { x: 7.5, y: 0 },
      { x: 7.5, y: 6.37 },
      { section: 'Column', material: 'GL30c' },
    ).model;
    const { model, notices } = updateTemplate(propped, { eavesHeight: 6, span: 18 });
    expect(model.nodes.at(-1)).toMatchObject({ x: 9, y: 0 });
    expect(notices.join()).toMatch(/The template did not make/);
  });

  test('a new snow case takes the duration that the others were given', () => {
    const before = fromTemplate('portal');
    const loadCases = before.loadCases.map((one) => (one.action === 'snow' ? { ...one, duration: 'long-term' } : one));
    const snow = updateTemplate({ ...before, loadCases }, { bays: 2 }).model.loadCases.filter(
      ({ action }) => action === 'snow',
    );
    expect(snow.map(({ duration }) => duration)).toEqual(Array(4).fill('long-term'));
  });

  test('a height that was given for the wind grows with the frame', () => {
    const raised = (model, height) =>
      applyClimate({ ...model, climate: { ...model.climate, wind: { ...model.climate.wind, height } } }).model;
    const heightAfter = (model, changes) => updateTemplate(model, changes).model.climate.wind.height;
    expect(heightAfter(raised(fromTemplate('truss', { pitch: 45 }), 14), { span: 10 })).toBe(15);
    expect(heightAfter(raised(fromTemplate('portal'), 6.4), { eavesHeight: 9 })).toBe(10.9);
  });

  test('a dead load that was renamed and changed is not doubled, and what is lost or back is named', () => {
    const before = structuredClone(edits.rename(fromTemplate('portal'), 'load case', 'G', 'Dead').model);
    before.loadCases[0].loads[0].p = -0.7;
    before.sections[0].b = 215;
    const { model, notices } = updateTemplate(edits.deleteItems(before, { nodes: [], members: ['C2'] }).model, {
      tapered: true,
    });
    expect(model.loadCases.filter(({ action }) => action === 'permanent')).toHaveLength(1);
    expect(notices.join(' ')).toMatch(/has C2 again.*sizes for Column.*Dead gets the template's loads/);
  });
});

test('a typed dimension lays the purlins of a truss out again', () => {
  const before = fromTemplate('truss', { qp: 0 });
  const model = followed(before, keepShape(before, stretched(before, 1.25)));
  expect(templateInputs(model).departures).toEqual([]);
});

test('an arch that was split and bent keeps one circle, and its rise is read back', () => {
  const whole = fromTemplate('arch', { statics: 'two-hinged' });
  const higher = followed(whole, { ...whole, members: [{ ...whole.members[0], rise: 6 }] });
  expect([higher.template.rise, higher.climate.wind.height, climateIsOutOfDate(higher)]).toEqual([6, 6, false]);
  const { model } = updateTemplate(followed(whole, edits.splitMember(whole, 'Arch', 9)), { span: 16, rise: 4 });
  // A radius of 10 m, about a centre 6 m below the springings.
  const [cut] = model.nodes.slice(2);
  expect(Math.hypot(cut.x - 8, cut.y + 6)).toBeCloseTo(10, 6);
  expect(templateInputs(model).departures).toEqual([]);
});
