import { expect, it } from 'vitest';
import { check } from '../../src-core';
import {
  copyItems,
  mirrorItems,
  moveNodes,
  pasteItems,
  reverseMembers,
  splitMember,
  toggleHoleAt,
} from '../../src-core/editing';
import { beam, BRACED, down } from '../build-model';

const member = {
  ...BRACED,
  notches: {
    start: { remaining: 450, x: 120, slope: 2, edge: 'top' },
    end: { remaining: 500, x: 100, reinforced: true },
  },
  holes: [
    { at: 1.5, height: 80, offset: 30 },
    { at: 4.5, height: 150, length: 300, reinforced: true },
  ],
};
const model = beam(6, {
  material: 'GL24h',
  section: { b: 140, h: 600 },
  member,
  loads: [down('AB', 10, { qEnd: -4 })],
});
const all = { nodes: ['A', 'B'], members: ['AB'] };

function figures(edited) {
  const { members } = check(edited);
  const worst = (id) =>
    Math.max(...members.flatMap(({ checks }) => checks.filter((one) => one.id === id).map((one) => one.utilisation)));
  const forces = members.flatMap(({ reinforcement = [] }) => reinforcement.map(({ force }) => force.toFixed(6)));
  return [worst('notch').toFixed(6), worst('hole').toFixed(6), [...new Set(forces)].sort()];
}

it.for([
  ['split', () => splitMember(model, 'AB', 1.6)],
  ['reverse', () => reverseMembers(model, ['AB'])],
  ['mirror', () => mirrorItems(model, all, { x: 1, copy: false })],
  ['paste', () => pasteItems(model, copyItems(model, all), { x: 0, y: 3 })],
] as const)('keeps the results of notches and holes through %s', ([, edit]) => {
  const edited = edit().model;
  expect(edited).not.toEqual(model);
  expect(figures(edited)).toEqual(figures(model));
});

it('keeps a hole on its side of a reversed member', () => {
  expect(reverseMembers(model, ['AB']).model.members[0].holes[1]).toEqual({ at: 4.5, height: 80, offset: -30 });
});

it('does not split through a hole or a notch', () => {
  expect(splitMember(model, 'AB', 4.4).notices).toEqual(['AB cannot be split through the hole at 4.5 m.']);
  expect(splitMember(model, 'AB', 0.3).model).toBe(model);
});

it('leaves holes where they are when an end moves, and says which had to go', () => {
  const moved = moveNodes(model, new Map([['A', { x: 2, y: 0 }]]));
  expect(moved.model.members[0].holes).toEqual([{ ...member.holes[1], at: 2.5 }]);
  expect(moved.notices).toEqual(['AB has no room for the hole at 1.5 m any more, so it was removed.']);
});

it('makes a hole where one points, takes it away again, and says where none fits', () => {
  const added = toggleHoleAt(model, 'AB', 3).model;
  expect(added.members[0].holes[2]).toEqual({ at: 3, height: 90 });
  expect(toggleHoleAt(added, 'AB', 3.02).model).toEqual(model);
  expect(toggleHoleAt(model, 'AB', 1.57).notices).toEqual(['The hole at 1.57 m overlaps the hole at 1.5 m.']);
});
