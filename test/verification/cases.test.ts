import { describe, expect, it } from 'vitest';
import { AnalysisError, ModelError } from '../../src-core/model/errors';
import { CASES, pick, run } from './cases';

/** The result, and the status that the command line would exit with. */
function outcomeOf(reference) {
  try {
    const result = run(reference);
    return { result, status: (result.verdict ?? 'pass') === 'pass' ? 0 : 1 };
  } catch (error) {
    if (error instanceof ModelError) return { error, status: 2 };
    if (error instanceof AnalysisError) return { error, status: 3 };
    throw error;
  }
}

describe('reference cases', () => {
  it.each(CASES)('$group/$name: $source', (reference) => {
    const { result, error, status } = outcomeOf(reference);
    expect([reference.exit ?? [0, 1]].flat(), error?.message).toContain(status);
    for (const words of reference.mentions ?? []) expect(error.message).toMatch(new RegExp(words, 'i'));
    for (const [route, wanted, tolerance] of error ? [] : reference.expect) {
      const found = pick(result, route);
      if (typeof wanted === 'string' || wanted === null) {
        expect(found, route).toBe(wanted);
        continue;
      }
      const { min, max } = typeof wanted === 'number' ? { min: wanted - tolerance, max: wanted + tolerance } : wanted;
      expect(found, route).toBeGreaterThanOrEqual(min ?? -Infinity);
      expect(found, route).toBeLessThanOrEqual(max ?? Infinity);
    }
  });
});
