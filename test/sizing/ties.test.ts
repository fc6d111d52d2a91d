import { describe, expect, it } from 'vitest';
import { reshaped } from '../../src-core/editing/library';
import { reverseMembers } from '../../src-core/editing/reverse';
import { splitMember } from '../../src-core/editing/split';
import { DEFAULT_SIZING_RULES } from '../../src-core/sizing/rules';
import { tiedMembers, tiesOf } from '../../src-core/sizing/ties';
import { Study } from '../../src-core/study/study';
import { beam, byId, CLAMP, frame, PIN, ROLLER } from '../build-model';
import { continuousBeam, portalFrame } from '../plain-frames';

const ties = (model, kind) =>
  tiesOf(new Study(model).solutions.chains, DEFAULT_SIZING_RULES)
    .filter((tie) => (tie.kind === 'mirror') === (kind === 'mirror'))
    .map((tie) => [tie.node && `${tie.kind} ${tie.node}`, ...tiedMembers(tie).sort()].filter(Boolean).join(' '))
    .sort();
const mirrors = (model) => ties(model, 'mirror');
const joints = (model) => ties(model, 'joints');
const changed = (model, list, id, change) => ({
  ...model,
  [list]: model[list].map((item) => ((item.id ?? item.node) === id ? { ...item, ...change } : item)),
});

const portal = portalFrame({ statics: 'three-hinged', tapered: true });

describe('mirror images', () => {
  it.each([
    ['as it is', portal],
    ['with unequal sections', changed(portal, 'sections', 'Left rafter', { b: 90, h: 1620 })],
    ['with members turned round', reverseMembers(portal, ['R2', 'C1']).model],
    ['with its ridge off by rounding', changed(portal, 'nodes', 'C', { x: 7.501 })],
  ])('are found in a three-hinged portal %s', (_, model) => expect(mirrors(model)).toEqual(['C1 C2', 'R1 R2']));

  it.each([
    ['a ridge to one side', changed(portal, 'nodes', 'C', { x: 7 })],
    ['one fixed foot', changed(portal, 'supports', 'A', CLAMP)],
    ['another material on one side', changed(portal, 'members', 'C2', { material: 'GL28c' })],
    ['one hinged knee', changed(portalFrame(), 'members', 'C2', { ends: { end: 'hinge' } })],
    ['a monopitch roof', portalFrame({ roof: 'monopitch' })],
  ])('are not found with %s', (_, model) => expect(mirrors(model)).toEqual([]));

  it('are found across a node that divides one side only', () => {
    expect(mirrors(splitMember(portalFrame(), 'R1', [2]).model)).toHaveLength(3);
  });

  it('do not turn a monopitch beam into a double-pitched one', () => {
    const wedge = beam(12, { material: 'GL30c', section: { shape: 'tapered', b: 140, h: 400, hEnd: 900 } });
    expect([mirrors(wedge), mirrors(splitMember(wedge, 'AB', [6]).model)]).toEqual([[], []]);
  });
});

describe('matched joints', () => {
  it('are the knees, and not a hinged ridge', () => {
    expect(joints(portal)).toEqual(['knee B C1 R1', 'knee D C2 R2']);
  });

  it.each([14, 40])('leave out an inner column, at a pitch of %d°', (pitch) => {
    expect(joints(portalFrame({ bays: 2, pitch }))).toEqual([
      'continuous D R2 R3',
      'knee B C1 R1',
      'knee F C3 R4',
      'ridge C R1 R2',
      'ridge E R3 R4',
    ]);
  });

  it('run along a continuous beam, up to a hinge', () => {
    const hinged = changed(continuousBeam({ spans: [5, 6, 7] }), 'members', 'B3', { ends: { start: 'hinge' } });
    expect(joints(hinged)).toEqual(['continuous B B1 B2']);
  });

  it('include a knee with an overhang', () => {
    const model = frame({
      nodes: { A: [0, 0], B: [0, 4], C: [8, 4], O: [-1, 4] },
      supports: { A: PIN, C: PIN },
      members: ['AB', 'BC', 'OB'],
      material: 'GL30c',
    });
    expect(joints(model)).toEqual(['continuous B BC OB', 'knee B AB BC']);
  });

  it('leave out the webs and heels of a truss with rigid joints', () => {
    const truss = frame({
      nodes: { A: [0, 0], B: [3, 2], C: [6, 4], D: [9, 2], E: [12, 0], F: [6, 0] },
      supports: { A: PIN, E: ROLLER },
      members: ['AB', 'BC', 'CD', 'DE', 'AF', 'FE', 'BF', 'CF', 'DF'],
      material: 'C24',
    });
    expect(joints(truss)).toEqual(['continuous B AB BC', 'continuous D CD DE', 'continuous F AF FE', 'ridge C BC CD']);
  });
});

it('a lock follows its size when a member is turned round, or its section reshaped', () => {
  const model = changed(portal, 'sections', 'Column', { locked: ['b', 'hEnd'] });
  const turned = reverseMembers(model, ['C1']).model;
  expect(byId(turned.sections, byId(turned.members, 'C1').section).locked).toEqual(['b', 'h']);
  expect(reshaped(byId(model.sections, 'Column'), 'rectangle').locked).toEqual(['b']);
  expect(reshaped(byId(model.sections, 'Column'), 'circle')).not.toHaveProperty('locked');
});
