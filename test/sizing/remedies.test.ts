import { describe, expect, it } from 'vitest';
import { remedies } from '../../src-core/sizing/remedies';
import { check } from '../../src-core/study/study';
import { atNode, BRACED, byId, down, frame, PIN, ROLLER } from '../build-model';

const find = (offered, pattern) => offered.find(({ change }) => pattern.test(change));
const sectionOf = (model, id) => byId(model.sections, byId(model.members, id).section);

/** Two simple spans of one section. Only AB fails: 45 kNm on 100 × 300 is 30 MPa. */
const spans = (section = {}) =>
  frame({
    nodes: { A: [0], B: [6], C: [12] },
    supports: { A: PIN, B: ROLLER, C: ROLLER },
    members: { AB: { ...BRACED, ends: { end: 'hinge' } }, BC: BRACED },
    material: 'GL30c',
    section,
    loads: [down('AB', 10), down('BC', 2)],
  });

describe('a new size', () => {
  it('is offered for the group, and for the failing member alone at the cost of symmetry', () => {
    const offered = remedies(spans(), 'AB');
    expect(find(offered, /^Deepen.*AB and BC/).cautions).toEqual([]);
    const { model, members, description } = find(offered, /^Deepen.*AB alone/);
    expect([members, sectionOf(model, 'AB').h, sectionOf(model, 'BC').h]).toEqual([['AB'], 405, 300]);
    expect(description).toContain('breaks the symmetry of AB and BC');
    expect(check(model).verdict).toBe('pass');
  });

  it.each([
    ['b', /^Widen/, /^Deepen/],
    ['h', /^Deepen/, /^Widen/],
  ])('leaves a locked %s alone', (key, barred, open) => {
    const offered = remedies(spans({ locked: [key] }), 'AB');
    expect([find(offered, barred), find(offered, open).members]).toEqual([undefined, ['AB', 'BC']]);
  });

  it('says when it breaks the match at a knee, and is also offered with the match kept', () => {
    const model = frame({
      nodes: { A: [0, 0], B: [0, 3], C: [6, 3] },
      supports: { A: PIN, C: ROLLER },
      members: { AB: BRACED, BC: { ...BRACED, section: 'Beam' } },
      sections: [{ id: 'Beam', shape: 'rectangle', b: 100, h: 300 }],
      material: 'GL30c',
      loads: [down('BC', 10)],
    });
    const deeper = remedies(model, 'BC').filter(({ change }) => change.startsWith('Deepen'));
    expect(deeper.map(({ members, cautions }) => [members, cautions])).toEqual([
      [['AB', 'BC'], []],
      [['BC'], ['The sizes no longer match at the knee B.']],
    ]);
  });

  it('says when its weight makes another member fail', () => {
    // The hanger takes half of the beam's weight, and has next to nothing to spare.
    const model = frame({
      nodes: { A: [0, 0], B: [6, 0], C: [6, 2] },
      supports: { A: PIN, C: PIN },
      members: { AB: BRACED, BC: { section: 'Rod', material: 'Steel', tensionOnly: true } },
      sections: [{ id: 'Rod', shape: 'general', A: 100, I: 800 }],
      materials: [{ id: 'Steel', kind: 'elastic', E: 210000, G: 81000, fd: 304.5 }],
      material: 'GL30c',
      loadCases: [{ id: 'L', action: 'imposed', selfWeight: true, loads: [down('AB', 10)] }],
      combinations: [{ id: 'U', limitState: 'ultimate', factors: { L: 1 } }],
    });
    const remedy = find(remedies(model, 'AB'), /^Widen/);
    expect([model, remedy.model].map((one) => byId(check(one).members, 'BC').verdict)).toEqual(['pass', 'fail']);
    expect(remedy.cautions[0]).toMatch(/^It makes BC \(1\.0\d\) fail/);
  });
});

it('restraints beside a sprung rail are as soft as it is, and must be held independently', () => {
  const column = frame({
    nodes: { A: [0, 0], B: [0, 6] },
    supports: { A: PIN, B: { x: 'fixed' } },
    members: { AB: { restraints: { top: { at: [2, 4], stiffness: 30 } } } },
    material: 'GL30c',
    section: { b: 115, h: 360 },
    design: { outOfPlane: 'eigenvalue' },
    loads: [atNode('B', { fy: -150 })],
  });
  const { model, description } = find(remedies(column, 'AB'), /bottom edge/);
  expect(model.members[0].restraints.bottom.stiffness).toBe(30);
  expect(description).toMatch(/30 kN\/m each.*held independently/);
});
