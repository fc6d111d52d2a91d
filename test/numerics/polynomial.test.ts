import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evaluate, restricted, signChanges } from '../../src-core/numerics/polynomial';
import { gaussRule, runningIntegrals } from '../../src-core/numerics/quadrature';
import { within } from '../near';

const withRoots = (roots) => roots.reduce((p, root) => [...p, 0].map((c, k) => (p[k - 1] ?? 0) - root * c), [1]);

it('finds the roots that a polynomial was built from', () => {
  const property = fc.property(
    fc.uniqueArray(fc.integer({ min: -40, max: 140 }), { minLength: 1, maxLength: 5 }),
    (hundredths) => {
      const roots = hundredths.map((value) => value / 100 + 0.003);
      const wanted = roots.filter((root) => root > 0 && root < 1).sort((a, b) => a - b);
      const found = signChanges(withRoots(roots));
      expect(found.length).toBe(wanted.length);
      wanted.forEach((root, i) => within(found[i], root, 1e-7));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});

it('restricts a polynomial to a part of its range', () => {
  within(evaluate(restricted([1, -2, 3, 4], 0.25, 0.5), 0.5), 1 - 1 + 0.75 + 0.5, 1e-14);
});

it('integrates t³ up to each Gauss point', () => {
  const rule = gaussRule(5);
  runningIntegrals(rule).forEach((row, i) =>
    within(
      row.reduce((sum, weight, j) => sum + weight * rule.points[j] ** 3, 0),
      rule.points[i] ** 4 / 4,
      1e-14,
    ),
  );
});
