import { expect, it } from 'vitest';
import { check } from '../../src-core';
import { remedies, size } from '../../src-core/sizing';
import { beam, BRACED, down } from '../build-model';

const span = (member, q, section = {}) =>
  beam(6, {
    material: 'GL24h',
    section: { b: 140, h: 630, ...section },
    member: { ...BRACED, ...member },
    loads: [down('AB', q)],
  });
const changes = (model) => remedies(model, 'AB').map(({ change }) => change);

it('keeps the depth that a notch cuts away, and says what is left', () => {
  const { model, passes, groups } = size(span({ notches: { start: { remaining: 570, x: 100 } } }, 4));
  const [{ h }] = model.sections;
  expect(passes).toBe(true);
  expect(h).toBeLessThan(570);
  expect(model.members[0].notches.start.remaining).toBe(h - 60);
  expect(groups[0].note).toBe(`The notch at A then leaves ${h - 60} mm.`);
  expect(check(model).verdict).toBe('pass');
});

it("finds the few depths between a hole's limits", () => {
  // Ø80 needs h of 534 mm or more, and 600 mm to the end allows no more than that.
  const { model, passes } = size(span({ holes: [{ at: 0.64, height: 80 }] }, 4, { h: 900 }));
  expect(passes).toBe(true);
  expect(model.sections[0].h).toBe(540);
});

it('offers reinforcement and a flatter taper', () => {
  // At 1:1 k_v grows by 4.5 %, which is too little for 1.08; at 1:2 by 13 %.
  const notched = span({ notches: { start: { remaining: 450, x: 120 } } }, 10.5, { h: 600 });
  expect(changes(notched)).toEqual(expect.arrayContaining(['Reinforce the notch at A', 'Taper the notch to 1:2']));
  expect(changes(span({ holes: [{ at: 2, height: 150 }] }, 4))).toContain('Reinforce the hole at 2 m');
  const section = { shape: 'double-tapered', b: 190, h: 1200, hApex: 2400 };
  const roof = beam(24, { material: 'GL24h', section, member: BRACED, loads: [down('AB', 24)], design: { kcr: 1 } });
  expect(changes(roof)).toContain('Reinforce the apex');
});
