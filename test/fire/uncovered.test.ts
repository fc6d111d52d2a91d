import { expect, it } from 'vitest';
import { check, remedies, size } from '../../src-core';
import { atNode, BRACED, checkOf, CLAMP, down, frame, HINGES, PIN, ROLLER } from '../build-model';
import { near } from '../near';

const R30 = { fire: { minutes: 30 } };
const UNDER_A_DECK = { ...BRACED, fire: { exposed: ['bottom', 'sides'], restraintsHold: true } };

it('a notch is checked where charring alone puts the axial force off centre', () => {
  const model = frame({
    material: 'GL30c',
    section: { b: 140, h: 360 },
    nodes: { A: [0], B: [5] },
    supports: { A: PIN, B: ROLLER },
    members: { AB: { ...UNDER_A_DECK, notches: { start: { remaining: 300, x: 60 } } } },
    loadCases: [{ id: 'G', action: 'permanent', loads: [down('AB', 2), atNode('B', { fx: -3 })] }],
    design: R30,
  });
  const { status, values } = checkOf(check(model), 'AB', 'fire-notch');
  expect(status).toBe('pass');
  near(values.tau, (1.5 * 5e3) / (84 * 272), 1e-6);
});

const onSteelPosts = (design) => {
  const post = { section: 'Post', material: 'S355' };
  const model = frame({
    material: 'GL30c',
    section: { b: 140, h: 495, locked: ['b', 'h'] },
    sections: [{ id: 'Post', shape: 'rolled', name: 'HEA 100' }],
    nodes: { A: [0, 0], B: [0, 4], C: [7, 4], D: [7, 0] },
    supports: { A: CLAMP, D: CLAMP },
    members: { AB: post, BC: { ...HINGES, ...UNDER_A_DECK }, DC: post },
    loadCases: [
      { id: 'G', action: 'permanent', loads: [down('BC', 4)] },
      { id: 'W', action: 'wind', loads: [atNode('B', { fx: 6 })] },
    ],
    design,
  });
  return { ...model, nodes: model.nodes.map((node) => (node.y > 0 ? { ...node, lateral: 'fork' } : node)) };
};

it('steel is sized as it is without a fire rating, and the result does not pass', () => {
  const [cold, rated] = [{}, R30].map((design) => size(onSteelPosts(design)));
  expect(cold.passes).toBe(true);
  expect(cold.groups[1].after).not.toBe('HEA 100');
  expect(rated.groups[1]).toMatchObject({ after: cold.groups[1].after, note: 'It is not fully checked in fire.' });
  expect(rated.passes).toBe(false);
});

it('a remedy for steel says that fire is still open', () => {
  expect(remedies(onSteelPosts(R30), 'AB')[0].cautions).toContain('It is still not fully checked in fire.');
});
