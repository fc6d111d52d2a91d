import { expect, it } from 'vitest';
import { analyse, check } from '../../src-core';
import { atNode, byId, checkOf, CLAMP, down, pointDown } from '../build-model';
import { near, within } from '../near';
import { fireFrame } from './models';

// In 90 minutes one edge loses 70 mm, so the centroid moves by 35 mm.
const SHIFT = 0.035;
const member = { fire: { exposed: ['bottom'] } };

const post = (loads, rest = {}) =>
  fireFrame(90, {
    section: { b: 190, h: 180 },
    nodes: { A: [0], B: [0, 3] },
    supports: { A: CLAMP },
    members: { AB: member },
    loads,
    ...rest,
  });
const stations = (model) => byId(analyse(model, { stations: 25 }).combinations, 'F').members[0].stations;

it.each([
  ['a point load', pointDown('AB', 70, 2.8), (x) => (x < 2.8 ? 70 : 0)],
  ['an even load', down('AB', 10), (x) => 10 * (3 - x)],
  ['a load that tapers off', { ...down('AB', 20), qEnd: 0, to: 2 }, (x) => 5 * Math.max(0, 2 - x) ** 2],
])('bends a charred post by %s along it', (_, load, above) => {
  const all = stations(post([load])).filter(({ x }) => Math.abs(x - 2.8) > 1e-6);
  expect(all.length).toBeGreaterThan(10);
  for (const { x, M } of all) within(M, -SHIFT * above(x), 1e-9);
});

it('checks a load within a member as one on a node', () => {
  const divided = post([atNode('C', { fy: -70 })], {
    nodes: { A: [0], B: [0, 3], C: [0, 2.8] },
    members: { AC: member, CB: member },
  });
  const [one, other] = [check(post([pointDown('AB', 70, 2.8)])), check(divided)];
  near(checkOf(one, 'AB', 'fire-bending').utilisation, 2.45e6 / ((190 * 110 ** 2) / 6) / (1.15 * 24));
  near(one.members[0].utilisation, other.members[0].utilisation, 1e-3);
});

it('follows the axial force round a curve', () => {
  const curved = (exposed) =>
    stations(post([atNode('B', { fy: -10 })], { members: { AB: { rise: 1, lamella: 10, fire: { exposed } } } }));
  const centred = curved(['sides']);
  curved(['bottom']).forEach(({ M }, i) => within(M, centred[i].M + SHIFT * centred[i].N, 2e-3));
});
