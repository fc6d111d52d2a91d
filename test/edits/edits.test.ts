import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as edits from '../../src-core/editing';
import { addSection, deleteMaterial, deleteSection, reshaped } from '../../src-core/editing/library';
import { moveLoads } from '../../src-core/editing/loads';
import { restraintPositions } from '../../src-core/model/geometry';
import { modelSchema } from '../../src-core/model/schema';
import { validateModel } from '../../src-core/model/validate';
import { timberHall } from '../plain-frames';
import { beam, everything, loadsOf, portals } from './frames';

const line = (rest) => ({ type: 'line', member: 'AB', direction: 'y', ...rest });
const point = (at, rest = {}) => ({ type: 'point', member: 'AB', direction: 'y', force: -5, at, ...rest });
const move = (model, id, x, y = 0) => edits.moveNodes(model, new Map([[id, { x, y }]]));
const TAPERED = { sections: [{ id: 'Section 1', shape: 'tapered', b: 140, h: 300, hEnd: 600 }] };

describe('drawing', () => {
  test.each([
    [{ x: 5, y: 1 }, { x: 0, y: 3 }, 0, 3],
    [{ x: 2, y: 4 }, { x: 2, y: 0 }, 2, 0],
  ])('a member runs left to right or upwards', (p, q, x, y) => {
    const { model } = edits.addMember(edits.emptyModel(), p, q);
    expect(model.nodes.find(({ id }) => id === model.members[0].from)).toMatchObject({ x, y });
  });

  test('ending on a member splits it, and the new one is like the last', () => {
    const { model, nodes } = edits.addMember(beam({ material: 'C24' }, [point(4)]), { x: 2, y: -3 }, { x: 2, y: 0 });
    expect(model.members.map(({ from, to }) => [from, to])).toEqual([['A', nodes[1]], [nodes[1], 'B'], nodes]);
    expect(model.members[2].material).toBe('C24');
    expect(loadsOf(model)).toEqual([point(2, { member: 'M1' })]);
  });

  test('a member of no length, or one that is there already, is refused', () => {
    const model = beam();
    expect(edits.addMember(model, { x: 1, y: 0 }, { x: 1, y: 0 })).toMatchObject({ member: null, model });
    expect(edits.addMember(model, { x: 6, y: 0 }, { x: 0, y: 0 }).notices).toEqual(['AB already runs there.']);
  });

  test('an unfinished model says what it lacks', () => {
    const kinds = (model) => edits.missingParts(model).map(({ kind }) => kind);
    expect(kinds(edits.emptyModel())).toEqual(['members', 'supports', 'loads']);
    expect(kinds(beam())).toEqual(['loads']);
    expect(kinds(beam({}, [point(1)]))).toEqual([]);
  });
});

describe('split', () => {
  test('a partial trapezoid is cut at its value there', () => {
    const { model } = edits.splitMember(beam({}, [line({ q: -2, qEnd: -10, from: 1, to: 5 })]), 'AB', 2);
    expect(loadsOf(model)).toEqual([
      line({ q: -2, qEnd: -4, from: 1 }),
      line({ member: 'M1', q: -4, qEnd: -10, to: 3 }),
    ]);
  });

  test('a load on the cut is counted once', () => {
    expect(loadsOf(edits.splitMember(beam({}, [point(2)]), 'AB', 2).model)).toEqual([point(2)]);
  });

  test('hinges and free ends stay at the outer ends, and given buckling lengths go to both', () => {
    const whole = { ends: { start: 'hinge', end: 500 }, restraints: { end: 'free' }, bucklingLength: { inPlane: 9 } };
    const [first, second] = edits.splitMember(beam(whole), 'AB', 2).model.members;
    expect([first.ends, first.restraints, first.bucklingLength]).toEqual([
      { start: 'hinge' },
      undefined,
      { inPlane: 9 },
    ]);
    expect([second.ends, second.restraints, second.bucklingLength]).toEqual([
      { end: 500 },
      { end: 'free' },
      { inPlane: 9 },
    ]);
  });

  test('spaced restraints stay where they were, and a spring on the cut is not doubled', () => {
    const tops = (top, at) =>
      edits.splitMember(beam({ restraints: { top } }), 'AB', at).model.members.map((m) => m.restraints.top);
    expect(tops({ spacing: 1.4 }, 2)).toEqual([{ spacing: 1.4 }, { at: [0.8, 2.2, 3.6] }]);
    expect(tops({ spacing: 1 }, 2)).toEqual([{ spacing: 1 }, { spacing: 1 }]);
    expect(tops({ spacing: 2, stiffness: 50 }, 2)[1]).toEqual({ at: [2, 4], stiffness: 50 });
  });

  test('a taper keeps its outline', () => {
    const { model } = edits.splitMember(beam({}, [], TAPERED), 'AB', 2);
    const depths = model.members.map((m) => model.sections.find(({ id }) => id === m.section));
    expect(depths).toMatchObject([
      { h: 300, hEnd: 400 },
      { h: 400, hEnd: 600 },
    ]);
  });

  test('a double taper is also cut at its apex, with a notice', () => {
    const sections = [{ id: 'Section 1', shape: 'double-tapered', b: 140, h: 300, hApex: 600 }];
    const { model, notices } = edits.splitMember(beam({}, [], { sections }), 'AB', 1);
    expect(model.sections.slice(1)).toMatchObject([
      { h: 300, hEnd: 400 },
      { h: 400, hEnd: 600 },
      { h: 600, hEnd: 300 },
    ]);
    expect(notices[0]).toContain('apex');
  });

  test('a pattern that names the member names both pieces', () => {
    const combinations = [{ id: 'U', limitState: 'ultimate', factors: { G: 1 }, loaded: { G: ['AB'] } }];
    expect(edits.splitMember(beam({}, [], { combinations }), 'AB', 2).model.combinations[0].loaded.G).toEqual([
      'AB',
      'M1',
    ]);
  });
});

describe('reverse and mirror', () => {
  test('reversing swaps the edges, the ends and the taper', () => {
    const member = { ends: { start: 'hinge' }, restraints: { top: { spacing: 2.5 }, start: 'free' } };
    const { model } = edits.reverseMembers(beam(member, [point(1, { direction: 'normal' })], TAPERED), ['AB']);
    const [reversed] = model.members;
    expect(reversed).toMatchObject({ from: 'B', to: 'A', ends: { end: 'hinge' }, sawnEdge: 'bottom' });
    expect(reversed.restraints).toEqual({ bottom: { spacing: 2.5, fromEnd: true }, end: 'free' });
    expect(model.sections.find(({ id }) => id === reversed.section)).toMatchObject({ h: 600, hEnd: 300 });
    expect(loadsOf(model)).toEqual([point(5, { direction: 'normal', force: 5 })]);
  });

  test('half a hall mirrored gives the whole, with purlins on top and rails outside', () => {
    const half = edits.deleteItems(timberHall({ railSpacing: 1 }), { nodes: [], members: ['R2', 'C2', 'Tie'] }).model;
    const { model, notices } = edits.mirrorItems(half, everything(half), { x: 9, copy: true });
    const [column, rafter] = model.members.slice(2);
    expect([model.nodes.length, model.supports.length, notices]).toEqual([5, 2, []]);
    expect(column.restraints).toEqual({ bottom: { spacing: 1 } });
    expect(rafter.from).toBe('C');
    const length = Math.hypot(9, 2.244);
    expect(length - restraintPositions(rafter.restraints.top, length).at(-2)).toBeCloseTo(1.2, 6);
    expect(model.loadCases[2].loads.map(({ q }) => q)).toEqual([2.88, -2.88]);
  });

  test('a load on the mirror line is not copied', () => {
    const load = { type: 'node', node: 'B', fx: 3, fy: -4 };
    const model = beam({}, [load]);
    expect(loadsOf(edits.mirrorItems(model, everything(model), { x: 6, copy: true }).model)).toEqual([load]);
  });
});

describe('move', () => {
  test('loads stay put whichever end moves, and those at an end follow it', () => {
    const model = beam({}, [point(2), point(6)]);
    expect(loadsOf(move(model, 'B', 8).model)).toEqual([point(2), point(8)]);
    expect(loadsOf(move(model, 'A', -1).model)).toEqual([point(3), point(7)]);
  });

  test('what falls off a shortened member is told', () => {
    const loads = [point(5), line({ q: 0, qEnd: -8, from: 1, to: 5 }), line({ q: -1, from: 4, to: 5 })];
    const { model, notices } = move(beam({ restraints: { top: { at: [1, 4] } } }, loads), 'B', 3);
    expect(loadsOf(model)).toEqual([point(3), line({ q: 0, qEnd: -4, from: 1 })]);
    expect(model.members[0].restraints.top).toEqual({ at: [1] });
    expect(notices.join(' ')).toMatch(/lost 1 restraint.*moved to its end.*cut off.*removed/);
  });
});

describe('delete, merge and paste', () => {
  test('deleting names what went with it', () => {
    const { model, notices } = edits.deleteItems(timberHall(), { nodes: [], members: ['C1'] });
    expect(edits.idsOf(model.nodes)).toEqual(['B', 'C', 'D', 'E']);
    expect(notices).toEqual(['Also deleted: the support at A; the hinges of C1; 1 load.']);
  });

  test('merging takes the support and the loads along, and says so', () => {
    const apart = edits.addMember(
      beam({}, [{ type: 'node', node: 'B', fy: -1 }]),
      { x: 6.5, y: 0 },
      { x: 9, y: 0 },
    ).model;
    const { model, notices } = edits.mergeNodes(apart, ['N1', 'B']);
    expect([model.members[0].to, model.supports[1].node, loadsOf(model)[0].node]).toEqual(['N1', 'N1', 'N1']);
    expect(notices).toEqual(['The support or loads at B moved to N1.']);
  });

  test('a pasted span joins the old one, which keeps its support', () => {
    const model = beam({}, [line({ q: -2 })]);
    const pasted = edits.pasteItems(model, edits.copyItems(model, everything(model)), { x: 6, y: 0 });
    expect(pasted.model.members[1]).toMatchObject({ from: 'B', to: 'N1' });
    expect(loadsOf(pasted.model)).toHaveLength(2);
    expect(pasted.notices).toEqual(['B keeps its own support, not the copied one.']);
  });

  test('a pasted section does not take the size of its namesake', () => {
    const source = beam({}, [], TAPERED);
    const { model } = edits.pasteItems(beam(), edits.copyItems(source, everything(source)), { x: 0, y: 3 });
    expect(model.sections.find(({ id }) => id === model.members[1].section).shape).toBe('tapered');
  });

  test('freeing a support removes its displacement, with a notice', () => {
    const displaced = beam({}, [{ type: 'displacement', node: 'A', ux: 2, uy: -5 }]);
    const { model, notices } = edits.setSupport(displaced, 'A', edits.SUPPORT_KINDS.roller);
    expect(loadsOf(model)).toEqual([{ type: 'displacement', node: 'A', uy: -5 }]);
    expect(notices).toHaveLength(1);
  });

  test('a load off its member is refused', () => {
    expect(edits.addLoad(beam(), 'G', point(7)).notices).toEqual(['The load must lie on AB, from 0 to 6.000 m.']);
  });

  test('loads move to another case', () => {
    const { model, refs } = moveLoads(timberHall(), [{ loadCase: 'G', index: 0 }], 'W');
    expect(model.loadCases.map(({ loads }) => loads.length)).toEqual([1, 2, 2]);
    expect(refs).toEqual([{ loadCase: 'W', index: 1 }]);
  });

  test('a restraint is put on and taken off by position', () => {
    const on = edits.toggleRestraintAt(beam(), 'AB', 'bottom', 2).model;
    expect(on.members[0].restraints).toEqual({ bottom: { at: [2] } });
    expect(edits.toggleRestraintAt(on, 'AB', 'bottom', 2.02).model).toEqual(beam());
  });
});

describe('names, sections and materials', () => {
  test.each([
    ['node', 'B'],
    ['member', 'R1'],
    ['section', 'Rafter'],
    ['material', 'Glulam'],
    ['load case', 'S'],
  ])('renaming a %s changes every reference', (kind, id) => {
    const { model } = edits.rename(timberHall(), kind, id, '__proto__');
    validateModel(model);
    expect(JSON.stringify(model)).toBe(JSON.stringify(timberHall()).replaceAll(`"${id}"`, '"__proto__"'));
  });

  test('a name that is taken is refused', () => {
    expect(edits.rename(timberHall(), 'node', 'A', 'B').notices).toEqual(['There is already a node B.']);
    expect(edits.rename(timberHall(), 'material', 'Steel', 'c 24').notices[0]).toContain('strength class');
  });

  test('what is in use cannot be deleted', () => {
    expect(deleteSection(timberHall(), 'Rafter').notices[0]).toContain('R1 and R2');
    expect(deleteMaterial(timberHall(), 'Steel').notices[0]).toContain('Tie');
    const { model, id } = addSection(timberHall(), timberHall().sections[2], ['Tie']);
    expect(edits.idsOf(deleteSection(model, 'Rod').model.sections)).toEqual(['Rafter', 'Column', id]);
  });

  test('every shape turns into every other, as a valid section', () => {
    const shapes = ['rectangle', 'circle', 'general', 'I', 'box', 'tapered', 'double-tapered'];
    for (const from of shapes) {
      for (const to of shapes) {
        const model = beam({}, [], { sections: [reshaped(reshaped(beam().sections[0], from), to)] });
        validateModel(modelSchema.parse(model));
        expect(model.sections[0].shape).toBe(to);
      }
    }
  });
});

test('any run of edits leaves a valid model, and never changes the one before', () => {
  const pick = (items, n) => items[n % items.length].id;
  const chosen = (model, n) => ({ nodes: [], members: [pick(model.members, n)] });
  const steps = [
    (m, n) => edits.splitMember(m, pick(m.members, n), (n % 40) / 10),
    (m, n) => edits.reverseMembers(m, [pick(m.members, n)]),
    (m, n) => move(m, pick(m.nodes, n), (n % 97) / 7 + 0.013, (n % 89) / 11 + 0.017),
    (m, n) => edits.mergeNodes(m, [pick(m.nodes, n), pick(m.nodes, n >> 4)]),
    (m, n) => edits.mirrorItems(m, chosen(m, n), { x: n % 11, copy: true }),
    (m, n) => edits.pasteItems(m, edits.copyItems(m, chosen(m, n)), { x: 10 * (n % 3), y: n % 2 }),
    (m, n) => edits.deleteItems(m, chosen(m, n)),
    (m, n) => edits.addMember(m, { x: 0, y: n % 4 }, { x: n % 11, y: 4 }),
    (m, n) => edits.setSupport(m, pick(m.nodes, n), n % 2 ? null : edits.SUPPORT_KINDS.roller),
    (m) =>
      edits
        .findSlips(m)
        .slice(0, 1)
        .map((slip) => edits.fixSlip(m, slip))[0] ?? { model: m },
  ];
  fc.assert(
    fc.property(
      portals,
      fc.array(fc.tuple(fc.nat(steps.length - 1), fc.nat(9999)), { minLength: 12 }),
      (start, run) => {
        let model = start;
        for (const [step, n] of run) {
          if (model.members.length === 0) return;
          const before = JSON.stringify(model);
          const next = steps[step](model, n).model;
          expect(JSON.stringify(model)).toBe(before);
          validateModel(modelSchema.parse(next));
          model = next;
        }
      },
    ),
    { seed: 7, numRuns: 150 },
  );
});
