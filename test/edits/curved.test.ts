import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  addMember,
  bendMembers,
  copyItems,
  findSlips,
  fixSlip,
  memberLengths,
  mirrorItems,
  moveNodes,
  pasteItems,
  reverseMembers,
  riseWithRadius,
  setMemberLength,
  splitMember,
  tangentRises,
} from '../../src-core/editing';
import { centreLine, quantities, validateModel, type Model } from '../../src-core/model';
import { Study } from '../../src-core/study/study';
import { beam, everything, loadsOf, portals } from './frames';

const RUNS = { seed: 20261220, numRuns: 25 };

/** Over its chord of 6 m, a rise of 1 m has a radius of 5 m about (3, −4). */
const arch = (member = {}, loads = []) => beam({ rise: 1, ...member }, loads);
const LENGTH = 10 * Math.asin(0.6);
const close = (value: number) => expect.closeTo(value, 6);

function lineOf({ nodes, members }: Model, id: string) {
  const member = members.find((other) => other.id === id);
  const [from, to] = [member.from, member.to].map((node) => nodes.find((other) => other.id === node));
  return centreLine(from, to, member.rise);
}

function plus(model: Model, nodes, members): Model {
  const like = { section: 'Section 1', material: 'GL30c' };
  return {
    ...model,
    nodes: [...model.nodes, ...nodes],
    members: [...model.members, ...members.map((m) => ({ ...like, ...m }))],
  };
}

describe('edits of an arc', () => {
  test('a split leaves two arcs on the same circle, with loads and restraints in place', () => {
    const model = arch({ restraints: { top: { at: [1, 5] } } }, [
      { type: 'point', member: 'AB', direction: 'y', force: -1, at: 6.2 },
    ]);
    const split = splitMember(model, 'AB', 2).model;
    for (const { id } of split.members) {
      const line = lineOf(split, id);
      for (const { x, y } of [0, 0.3, 1].map((t) => line.pointAt(t * line.length)))
        expect(Math.hypot(x - 3, y + 4)).toBeCloseTo(5, 7);
    }
    expect([...memberLengths(split).values()]).toEqual([close(2), close(LENGTH - 2)]);
    expect(split.members.map(({ restraints }) => restraints.top)).toEqual([{ at: [1] }, { at: [3] }]);
    expect(loadsOf(split)).toMatchObject([{ member: 'M1', at: 4.2 }]);
  });

  test('bending keeps a load at midspan, and straightening brings the beam back', () => {
    const straight = beam({ restraints: { top: { at: [3, 6] } } }, [{ type: 'moment', member: 'AB', m: 1, at: 3 }]);
    const bent = bendMembers(straight, new Map([['AB', 1]])).model;
    expect(loadsOf(bent)[0]).toMatchObject({ at: close(LENGTH / 2) });
    expect(bent.members[0].restraints.top).toEqual({ at: [close(LENGTH / 2), close(LENGTH)] });
    const back = bendMembers(bent, new Map([['AB', 0]])).model;
    expect(back.members[0]).not.toHaveProperty('rise');
    expect(loadsOf(back)[0]).toMatchObject({ at: close(3) });
  });

  test('a moved end keeps the rise, and takes along what stands at it', () => {
    const model = arch({}, [{ type: 'moment', member: 'AB', m: 1, at: LENGTH }]);
    const moved = moveNodes(model, new Map([['B', { x: 2, y: 0 }]])).model;
    expect(loadsOf(moved)[0]).toMatchObject({ at: close(Math.PI) });
  });

  test('a new length follows the circle', () => {
    const half = setMemberLength(arch(), 'AB', LENGTH / 2).model;
    expect(half.nodes[1]).toMatchObject({ x: close(3), y: close(1) });
    expect(lineOf(half, 'AB').curvature).toBeCloseTo(0.2, 7);
    expect(setMemberLength(arch(), 'AB', 30).notices[0]).toMatch(/at most 26.52 m/);
  });

  test('a radius gives a rise on the same side', () => {
    const rise = (was: number, radius: number) => riseWithRadius(beam(), { ...beam().members[0], rise: was }, radius);
    expect([rise(0, 5), rise(-2, 5), rise(2, -5), rise(4, 5), rise(1, 3)]).toEqual([1, -1, -1, 9, 3]);
    expect(rise(1, 2.9)).toMatch(/at least 3 m/);
  });

  test.each([
    ['A', 'C', { x: 0, y: -2 }, 3],
    ['C', 'A', { x: -4, y: -3 }, 1],
    ['B', 'C', { x: 10, y: -3 }, 1],
    ['C', 'B', { x: 10, y: 3 }, -1],
  ])('finds the rise that is tangent to a neighbour from %s to %s', (from, to, place, rise) => {
    const model = plus(beam(), [{ id: 'C', ...place }], [{ id: 'N', from, to }]);
    expect(tangentRises(model, model.members[0])).toEqual([{ rise: close(rise), neighbour: 'N' }]);
  });

  test('a member ends on the arc, not on its chord', () => {
    const hung = addMember(arch(), { x: 3, y: 0 }, { x: 3, y: 1 }).model;
    expect([...memberLengths(hung).values()]).toEqual([close(LENGTH / 2), close(LENGTH / 2), 1]);
    expect(findSlips(hung)).toEqual([]);
  });

  test('a tie may be drawn or pasted under an arch, but not a second arch', () => {
    const tied = addMember(arch(), { x: 0, y: 0 }, { x: 6, y: 0 }).model;
    expect(tied.members).toHaveLength(2);
    expect(findSlips(tied)).toEqual([]);
    const pasted = (other: Model) =>
      pasteItems(arch(), copyItems(other, everything(other)), { x: 0, y: 0 }).items.members;
    expect(pasted(arch({ rise: -1 }))).toHaveLength(1);
    expect(pasted(reverseMembers(arch(), ['AB']).model)).toHaveLength(0);
  });

  test('an arc with both ends on the mirror line has an image', () => {
    const upright = moveNodes(arch(), new Map([['B', { x: 0, y: 6 }]])).model;
    const { model } = mirrorItems(upright, everything(upright), { x: 0, copy: true });
    expect(model.members.map(({ id }) => lineOf(model, id).pointAt(LENGTH / 2).x)).toEqual([close(-1), close(1)]);
  });
});

describe('slips', () => {
  test('finds and removes an overlap on the same circle', () => {
    const model = plus(
      arch(),
      [{ id: 'C', x: 3, y: 1 }],
      [{ id: 'CA', from: 'C', to: 'A', rise: Math.sqrt(22.5) - 5 }],
    );
    const slips = findSlips(model);
    expect(slips.map(({ kind }) => kind)).toEqual(['overlapping-members']);
    const fixed = fixSlip(model, slips[0]).model;
    expect([...memberLengths(fixed).values()]).toEqual([close(LENGTH / 2), close(LENGTH / 2)]);
  });

  test('joins a post that stops short of the arc, and keeps it plumb', () => {
    const top = Math.sqrt(21) - 4;
    const model = plus(
      arch(),
      [
        { id: 'C', x: 1, y: -3 },
        { id: 'D', x: 1, y: top - 0.02 },
      ],
      [{ id: 'P', from: 'C', to: 'D' }],
    );
    const [slip] = findSlips(model);
    expect(slip.message).toMatch(/Node D is 18.mm from member AB/);
    const fixed = fixSlip(model, slip).model;
    expect(fixed.nodes[3]).toMatchObject({ x: expect.closeTo(1, 3), y: expect.closeTo(top, 3) });
    expect(fixed.members).toHaveLength(3);
  });

  test('judges an upward load by the tangent', () => {
    const pulled = (at: number) =>
      findSlips(arch({}, [{ type: 'point', member: 'AB', direction: 'axial', force: 10, at }]));
    expect(pulled(0)[0].message).toMatch(/6.kN of lift/);
    expect(pulled(LENGTH)).toEqual([]);
  });
});

test('volume is that of the arc', () => {
  expect(quantities(arch()).volume / quantities(beam()).volume).toBeCloseTo(LENGTH / 6, 9);
});

test('impossible arcs are refused with their place', () => {
  expect(() => validateModel(arch({ rise: 1000 }))).toThrow(/AB.*rise.*more than twice the 6 m/s);
  const deep = { ...arch({ rise: 3 }), sections: [{ id: 'Section 1', shape: 'rectangle' as const, b: 100, h: 6000 }] };
  expect(() => validateModel(deep)).toThrow(/AB.*no inner radius/s);
  const straight = beam();
  expect(bendMembers(straight, new Map([['AB', -13]])).model).toBe(straight);
});

describe('the forces in a frame of arcs', () => {
  const rise = fc.integer({ min: -15, max: 15 }).map((n) => n / 10);
  const curved = fc.tuple(portals, fc.array(rise, { minLength: 4, maxLength: 4 })).map(([model, rises]): Model => ({
    ...model,
    members: model.members.map((member, i) => ({ ...member, rise: rises[i] })),
  }));

  function expectSame(edited: Model, model: Model, flip = 1) {
    const [actual, expected] = [edited, model].map((one, i) =>
      new Study(one)
        .loadCase('G')
        .reactions.flatMap(({ fx, fy, m }) => (i === 0 ? [flip * fx, fy, flip * m] : [fx, fy, m])),
    );
    const scale = Math.max(...expected.map(Math.abs));
    expected.forEach((value, i) => expect(Math.abs(actual[i] - value) / scale).toBeLessThan(1e-3));
  }

  test('stay through a split, a reversal and a mirror', () => {
    fc.assert(
      fc.property(
        curved,
        fc.constantFrom('C1', 'R1', 'R2', 'C2'),
        fc.integer({ min: 5, max: 95 }),
        (model, id, percent) => {
          expectSame(splitMember(model, id, (memberLengths(model).get(id) * percent) / 100).model, model);
          expectSame(reverseMembers(model, [id]).model, model);
          expectSame(mirrorItems(model, everything(model), { x: 3, copy: false }).model, model, -1);
        },
      ),
      RUNS,
    );
  });
});
