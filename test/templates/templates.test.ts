import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applyClimate, climateIsOutOfDate } from '../../src-core/actions/snow-and-wind';
import { memberLengths } from '../../src-core/editing/edit';
import { addLoad } from '../../src-core/editing/loads';
import { reverseMembers } from '../../src-core/editing/reverse';
import { findSlips } from '../../src-core/editing/slips/slips';
import { splitMember } from '../../src-core/editing/split';
import { byId, restraintPositions } from '../../src-core/model/geometry';
import { nodeHolds } from '../../src-core/model/holds';
import { parseModel } from '../../src-core/model/parse';
import { check, Study } from '../../src-core/study/study';
import { continuousBeam } from '../../src-core/templates/beam';
import { HALL_DEFAULTS, timberHall } from '../../src-core/templates/hall';
import { updateHall } from '../../src-core/templates/hall-update';
import { portalFrame } from '../../src-core/templates/portal';
import { tiedRoof } from '../../src-core/templates/tied-roof';

const example = (name: string) => parseModel(readFileSync(`assets/examples/${name}`, 'utf8'));
const moments = (model, id, loadCase = 'S') => byId(new Study(model).loadCase(loadCase).members).get(id).M;

describe('the hall', () => {
  test('with 18, 30, 6 and 1.2 it is the example', () => {
    expect(timberHall({ span: 18, length: 30, frameSpacing: 6, purlinSpacing: 1.2 })).toEqual(
      example('hall.kingpost.json'),
    );
  });

  test('it has the results of the reference case for Hassan (2021)', () => {
    const { model: unstated } = JSON.parse(readFileSync('test/verification/cases/main/hall.json', 'utf8'));
    const reference = { ...unstated, nodes: unstated.nodes.map((node) => ({ ...node, lateral: 'fork' })) };
    const figures = (model) => check(model).members.flatMap(({ checks }) => checks.map((c) => c.utilisation ?? 0));
    expect(figures(timberHall())).toEqual(figures(reference).map((value) => expect.closeTo(value, 6)));
  });

  const WIDER = {
    ...HALL_DEFAULTS,
    span: 24,
    length: 48,
    frameSpacing: 4.8,
    eavesHeight: 5,
    pitch: 20,
    purlinSpacing: 2,
    railSpacing: 1,
    snowLoad: 1,
  };

  test('changed inputs give what the template would have', () => {
    expect(updateHall(timberHall({}, 'code'), WIDER)).toEqual({ model: timberHall(WIDER, 'code'), notices: [] });
  });

  test("the engineer's sections and loads stay, and given buckling lengths follow", () => {
    const own = { type: 'node', node: 'C', fy: -10 };
    const { model: before } = addLoad(timberHall(), 'G', own);
    before.sections[0].b = 165;
    before.loadCases[1].loads[0].q = -7;
    const { model, notices } = updateHall(before, WIDER);
    expect(model.sections).toEqual(before.sections);
    expect(model.loadCases[0].loads.at(-1)).toEqual(own);
    expect(model.loadCases[1]).toEqual(before.loadCases[1]);
    expect(model.members[0].bucklingLength).toEqual({ inPlane: 10 });
    expect(notices.join(' ')).toMatch(/buckling lengths.*snow is no longer the template's/);
  });

  test('purlins run on across a rafter that was split and reversed', () => {
    const split = reverseMembers(splitMember(timberHall(), 'R1', 5).model, ['M1']).model;
    const { model } = updateHall(split, { ...HALL_DEFAULTS, purlinSpacing: 2 });
    const length = memberLengths(model).get('M1');
    const positions = restraintPositions(byId(model.members).get('M1').restraints.bottom, length);
    expect(positions.map((x) => 5 + length - x)).toEqual([8, 6].map((x) => expect.closeTo(x, 6)));
  });

  test('generated snow and wind follow the inputs', () => {
    const climate = { frameSpacing: 6, snow: { sk: 2 }, wind: { qp: 0.5, length: 30 } };
    const { model } = updateHall(applyClimate({ ...timberHall(), climate }, { replace: true }).model, WIDER);
    expect(model.climate).toMatchObject({ frameSpacing: 4.8, wind: { length: 48 } });
    expect(byId(model.loadCases).get('Snow').loads[0].q).toBe(-7.68);
    expect(climateIsOutOfDate(model)).toBe(false);
  });
});

describe('the continuous beam', () => {
  test('two spans have qL²/8 over the support', () => {
    const model = { ...continuousBeam({ spans: [5, 5], imposedLoad: 8 }), analysis: { shearDeformation: false } };
    expect(moments(model, 'B1', 'Q').min).toBeCloseTo(-25, 6);
  });

  test('overhangs end free', () => {
    const model = continuousBeam({ spans: [5], leftOverhang: 1, rightOverhang: 2 });
    expect([model.nodes.map(({ x }) => x), model.supports.map(({ node }) => node)]).toEqual([
      [0, 1, 6, 8],
      ['B', 'C'],
    ]);
  });
});

describe('the portal frame', () => {
  test('three hinges give a thrust of qL²/8f', () => {
    const model = portalFrame({
      statics: 'three-hinged',
      span: 12,
      eavesHeight: 3,
      pitch: 45,
      frameSpacing: 5,
      snowLoad: 2,
    });
    expect(new Study(model).loadCase('S').reactions[0].fx).toBeCloseTo((10 * 12 ** 2) / (8 * 9), 6);
  });

  test('tapered members are deepest at the knee, and sawn on the inside', () => {
    const model = portalFrame({ statics: 'three-hinged', tapered: true });
    const sections = byId(model.sections);
    const grows = model.members.map(({ section }) => sections.get(section).hEnd > sections.get(section).h);
    expect(grows).toEqual([true, false, true, true]);
    expect(model.members.map(({ sawnEdge = 'top' }) => sawnEdge)).toEqual(['bottom', 'bottom', 'bottom', 'top']);
  });

  test('every variant stands, and carries its snow to the ground', () => {
    for (const statics of ['two-hinged', 'three-hinged', 'fixed']) {
      for (const roof of ['duopitch', 'monopitch']) {
        for (const [bays, tapered] of [
          [1, false],
          [3, true],
        ]) {
          const model = portalFrame({ statics, roof, bays, tapered, span: 10, pitch: 8, frameSpacing: 5, snowLoad: 1 });
          expect(findSlips(model)).toEqual([]);
          expect(new Study(model).loadCase('S').reactions.reduce((sum, { fy }) => sum + fy, 0)).toBeCloseTo(
            50 * bays,
            5,
          );
        }
      }
    }
  });

  test('a bad input is refused by name', () => {
    expect(() => portalFrame({ bays: 1.5 })).toThrow(/^bays/);
    expect(() => continuousBeam({ spans: [] })).toThrow(/^spans/);
  });
});

test.each([
  ['beam', continuousBeam()],
  ['portal', portalFrame()],
  ['tapered three-hinged portal', portalFrame({ statics: 'three-hinged', tapered: true })],
  ['tied roof', tiedRoof()],
  ...readdirSync('assets/examples')
    .filter((name) => !name.startsWith('hall'))
    .map((name) => [name, example(name)]),
])('%s passes as it comes', (_, model) => {
  expect(check(model).verdict).toBe('pass');
});

test.each([
  ['hall', timberHall()],
  ['tied roof', tiedRoof()],
  ['beam', continuousBeam({ leftOverhang: 1 })],
  ['portal of three bays', portalFrame({ bays: 3, statics: 'three-hinged', roof: 'monopitch' })],
  ...readdirSync('assets/examples').map((name) => [name, example(name)]),
])('%s assumes no fork', (_, model) => {
  expect([...nodeHolds(model).values()].map(({ basis }) => basis)).not.toContain('assumed');
});

test('a knee is a fork only where it has a stay', () => {
  const holds = (staySpacing) => portalFrame({ staySpacing }).nodes.map(({ lateral }) => lateral);
  expect(holds(2.4)).toEqual([undefined, 'fork', 'fork', 'fork', undefined]);
  expect(holds(undefined)).toEqual([undefined, 'point', 'fork', 'point', undefined]);
});
