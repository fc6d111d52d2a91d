import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../src-core';
import { copyItems, pasteItems } from '../../src-core/editing/clipboard';
import { emptyModel } from '../../src-core/editing/empty';
import { spreadAs } from '../../src-core/editing/line-loads';
import { addLoad } from '../../src-core/editing/loads';
import { mergeNodes } from '../../src-core/editing/merge';
import { mirrorItems } from '../../src-core/editing/mirror';
import { translate } from '../../src-core/editing/move';
import { reverseMembers } from '../../src-core/editing/reverse';
import { findSlips, fixSlip } from '../../src-core/editing/slips/slips';
import { splitMember } from '../../src-core/editing/split';
import type { Model } from '../../src-core/model/types';
import { Study } from '../../src-core/study/study';
import { beam, everything, loadsOf, portals } from './frames';

const SPACING = 4;

/** Every other load has a width of its own. */
function asAreaLoads(model: Model): Model {
  const loads = loadsOf(model).map((load, i) => {
    if (load.type !== 'line') return load;
    const { q, qEnd, ...place } = load;
    const width = i % 2 ? 2.5 : SPACING;
    const end = qEnd !== undefined && { pEnd: qEnd / width };
    return { ...place, type: 'area' as const, p: q / width, ...end, ...(i % 2 && { width }) };
  });
  return { ...model, frameSpacing: SPACING, loadCases: [{ ...model.loadCases[0], loads }] };
}

const spreadLoaded = portals.filter((model) => loadsOf(model).some(({ type }) => type === 'line'));

function expectClose(actual: number[], expected: number[]) {
  const scale = Math.max(...expected.map(Math.abs));
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, i) => expect(Math.abs(value - expected[i]) / scale).toBeLessThan(1e-6));
}

const reactions = (model: Model) => new Study(model).loadCase('G').reactions.flatMap(({ fx, fy, m }) => [fx, fy, m]);

test.each<[string, (model: Model) => Model]>([
  ['no edit', (model) => model],
  ['a split', (model) => splitMember(splitMember(model, 'R1', 1.5).model, 'C2', 0.5).model],
  ['a move', (model) => translate(model, { nodes: ['B', 'D'], members: [] }, 0.5, -1.5).model],
  ['reversing', (model) => reverseMembers(model, everything(model).members).model],
  ['mirroring', (model) => mirrorItems(model, everything(model), { x: 3, copy: false }).model],
  ['a mirrored copy', (model) => mirrorItems(model, everything(model), { x: 12, copy: true }).model],
  ['a merge', (model) => mergeNodes(model, ['B', 'C']).model],
  ['a paste', (model) => pasteItems(emptyModel(), copyItems(model, everything(model)), { x: 1, y: 2 }).model],
])('area loads give the reactions of their line loads after %s', (_, edit) => {
  fc.assert(
    fc.property(spreadLoaded, (model) => expectClose(reactions(edit(asAreaLoads(model))), reactions(edit(model)))),
    { seed: 20261220, numRuns: 15 },
  );
});

test.each(['formula', 'eigenvalue'])('an area load gives the checks of its line load, by %s', (outOfPlane) => {
  const load = { type: 'line', member: 'AB', direction: 'y', q: -6, qEnd: -2, from: 1 };
  const model = beam({}, [load], { design: { outOfPlane } });
  const utilisations = (each: Model) => check(each).members[0].checks.map(({ utilisation }) => utilisation);
  expectClose(utilisations(asAreaLoads(model)), utilisations(model));
});

const area = { type: 'area', member: 'AB', direction: 'y', p: -0.5 } as const;

test('pasted area loads follow the frame spacing of the model, or bring theirs, and say so', () => {
  const source = beam({}, [area], { frameSpacing: 6 });
  const into = (model: Model) => pasteItems(model, copyItems(source, everything(source)), { x: 0, y: 0 });
  const [other, none] = [into({ ...emptyModel(), frameSpacing: 4 }), into(emptyModel())];
  expect([other.model.frameSpacing, none.model.frameSpacing]).toEqual([4, 6]);
  expect(other.notices).toEqual([expect.stringContaining('4 m, not 6 m')]);
  expect(none.notices).toEqual([expect.stringContaining('is now 6 m')]);
});

test('a load changes between kN/m and kN/m² with its force', () => {
  const model = beam({}, [], { frameSpacing: 6 });
  const line = { type: 'line', member: 'AB', direction: 'y', q: -3, qEnd: 1.2, to: 4 } as const;
  expect(spreadAs('area', line, model)).toEqual({ ...area, pEnd: 0.2, to: 4 });
  expect(spreadAs('line', { ...area, pEnd: 0.2, to: 4 }, model)).toEqual(line);
  expect(spreadAs('line', { ...area, width: 2 }, model)).toMatchObject({ q: -1 });
});

test('an area load with no width at all is refused', () => {
  expect(addLoad(beam(), 'G', area)).toEqual({ model: beam(), notices: ['An area load needs the frame spacing.'] });
});

test('an upward area load is questioned with its force, and turned down', () => {
  const model = beam({}, [{ ...area, p: 0.5 }], { frameSpacing: 4 });
  const slip = findSlips(model).find(({ kind }) => kind === 'upward-load');
  // 0.5 kN/m² · 4 m · 6 m
  expect(slip.message).toContain('12\u00a0kN of lift');
  expect(loadsOf(fixSlip(model, slip).model)).toEqual([area]);
});
