import { describe, expect, it } from 'vitest';
import { check, remedies, size } from '../../src-core';
import { atNode, BRACED, byId, checkOf, frame, PIN, ROLLER } from '../build-model';
import { arch, haunchedPortal, onPlan, PORTAL_ROOF } from '../curved-frames';

const ownSections = (model) => ({
  ...model,
  sections: model.members.map(({ id }) => ({ ...model.sections[0], id })),
  members: model.members.map((member) => ({ ...member, section: member.id })),
});
const mirrored = ({ ties }) => ties.find(({ kind }) => kind === 'mirror')?.members.map((pair) => pair.toSorted());

describe('a frame with curved haunches', () => {
  const portal = (q, rest = {}) =>
    ownSections(haunchedPortal({ all: BRACED, haunch: { lamella: 22 }, loads: onPlan(PORTAL_ROOF, q), ...rest }));

  it('gets one size all round, in the fewest whole lamellae', () => {
    const result = size(portal(9));
    const [{ b, h }] = result.model.sections;
    expect(result.passes).toBe(true);
    expect(result.model.sections.map((one) => [one.b, one.h])).toEqual(Array(6).fill([b, h]));
    expect(h % 22).toBe(0);
    expect(mirrored(result)).toContainEqual(['BC', 'EF']);
    const thinner = { ...result.model, sections: result.model.sections.map((one) => ({ ...one, h: h - 22 })) };
    expect(check(thinner).verdict).toBe('fail');
  });

  it('is deepened by whole lamellae', () => {
    const deeper = remedies(portal(16), 'BC').find(({ change }) => change.startsWith('Deepen'));
    expect(deeper.model.sections.map(({ h }) => h % 22)).toEqual(Array(6).fill(0));
  });
});

it('offers the thickest lamellae with which k_r is enough', () => {
  // k_l σ/f_m,d = 0.9323, so (6.49) needs r_in/t ≥ 172.3, with r_in = 4685 mm.
  const loads = [atNode('A', { m: 185.44 }), atNode('B', { m: -185.44 })];
  const model = arch(5, 1, { member: { lamella: 33, ...BRACED }, loads });
  expect(checkOf(check(model), 'AB', 'curved-bending').status).toBe('fail');
  const thinner = remedies(model, 'AB').find(({ change }) => change.includes('lamellae'));
  expect([thinner.change, byId(thinner.model.members, 'AB').lamella]).toEqual(['Use lamellae of 27 mm', 27]);
});

describe('mirror images', () => {
  const twoBays = (rise) =>
    ownSections(
      frame({
        nodes: { A: [0], B: [8], C: [16] },
        supports: { A: PIN, B: ROLLER, C: ROLLER },
        members: {
          AB: { rise: 1, ends: { end: 'hinge' }, ...BRACED },
          CB: { rise, ...BRACED },
          BA: { ends: { start: 'hinge', end: 'hinge' }, ...BRACED },
          BC: { ends: { start: 'hinge', end: 'hinge' }, ...BRACED },
        },
        material: 'GL30c',
        loads: onPlan(['AB'], 5),
      }),
    );

  it('are an arch and an arch, never an arch and the tie between the same nodes', () => {
    expect(mirrored(size(twoBays(-1)))).toEqual([
      ['AB', 'CB'],
      ['BA', 'BC'],
    ]);
  });

  it('are not arches of unlike rise', () => {
    expect(mirrored(size(twoBays(-1.5)))).toBeUndefined();
  });
});
