import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check } from '../../src-core/study/study';
import { divided, FRAMES, withLoad, withStub } from './everyday-frames';

const RUNS = Number(process.env.FRAMES ?? 8);
const SECTION = ['bending', 'tension-bending', 'compression-bending', 'elastic-stress'];
const IN_PLANE = [...SECTION, 'shear', 'buckling-in-plane', 'second-order-effects'];

const inOrder = (model, order) => ({ ...model, analysis: { ...model.analysis, order } });
const highest = (members, ids) =>
  Math.max(
    ...members.flatMap(({ checks }) => checks.filter(({ id }) => ids.includes(id)).map((one) => one.utilisation ?? 0)),
  );

/** The model under the highest load that first order passes, to 1 %. */
function atItsLimit(model) {
  let [low, high] = [-5, 5];
  while (high - low > 0.01) {
    const middle = (low + high) / 2;
    if (check(withLoad(model, Math.exp(middle))).verdict === 'pass') low = middle;
    else high = middle;
  }
  return Math.exp(low);
}

describe.each(Object.entries(FRAMES))('%s', (_, frames) => {
  it('is never passed in first order where second order with (6.19) fails it by over 15 %', () => {
    const property = fc.property(frames, (model) => {
      const loaded = withLoad(model, atItsLimit(model));
      const first = check(loaded);
      expect(first.verdict).toBe('pass');
      expect(highest(first.members, IN_PLANE)).toBeGreaterThan(0.8);
      expect(highest(check(inOrder(loaded, 2)).members, SECTION)).toBeLessThan(1.15);
    });
    fc.assert(property, { seed: 11, numRuns: RUNS, endOnFailure: true });
  });

  it('keeps every utilisation in the plane within 5 % when a member is split or gets an unloaded stub', () => {
    const property = fc.property(frames, fc.nat(), fc.integer({ min: 15, max: 85 }), (drawn, pick, percent) => {
      const limit = withLoad(drawn, 0.9 * atItsLimit(drawn));
      const timber = [...limit.members.keys()].filter((i) => !limit.members[i].tensionOnly);
      const index = timber[pick % timber.length];
      for (const model of [limit, inOrder(limit, 2)]) {
        const before = check(model).members;
        const split = divided(model, index, percent / 100);
        for (const after of [split, withStub(split)].map((one) => check(one).members)) {
          before.forEach((member, i) => {
            const pieces = after.filter(({ id }) => id === member.id || (i === index && id === 'Second'));
            for (const id of IN_PLANE) {
              const [was, is] = [[member], pieces].map((members) => Math.max(0, highest(members, [id])));
              expect(Math.abs(is - was), `${member.id} ${id}: ${was} to ${is}`).toBeLessThanOrEqual(0.05 * was + 1e-3);
            }
          });
        }
      }
    });
    fc.assert(property, { seed: 12, numRuns: RUNS, endOnFailure: true });
  });
});
