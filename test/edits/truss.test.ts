import { expect, test } from 'vitest';
import { addMember } from '../../src-core/editing/add';
import { emptyModel } from '../../src-core/editing/empty';
import { addLoad } from '../../src-core/editing/loads';
import { setSupport, SUPPORT_KINDS } from '../../src-core/editing/properties';
import { Study } from '../../src-core/study/study';

test('a truss drawn pin-ended carries a load at its apex by axial force alone', () => {
  const [left, apex, right, foot] = [
    { x: 0, y: 0 },
    { x: 4, y: 3 },
    { x: 8, y: 0 },
    { x: 4, y: 0 },
  ];
  let model = { ...emptyModel(), loadCases: [{ id: 'G', action: 'permanent' as const, loads: [] }] };
  for (const [from, to] of [
    [left, apex],
    [apex, right],
    [left, foot],
    [foot, right],
    [foot, apex],
  ])
    model = addMember(model, from, to, { ends: { start: 'hinge', end: 'hinge' } }).model;
  model = setSupport(setSupport(model, 'N1', SUPPORT_KINDS.pinned).model, 'N3', SUPPORT_KINDS.roller).model;
  model = addLoad(model, 'G', { type: 'node', node: 'N2', fy: -12 }).model;
  const { members } = new Study(model).loadCase('G');
  // 6 kN at each support, in a 3-4-5 triangle.
  [-10, -10, 8, 8, 0].forEach((force, i) => {
    for (const { N, M } of members[i].stations) expect([N, M]).toEqual([expect.closeTo(force), expect.closeTo(0)]);
  });
});
