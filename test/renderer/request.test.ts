import { describe, expect, it } from 'vitest';
import { queriesOn } from '../../src-renderer/state/solver/queries';
import { requestOf, sourceForDrag } from '../../src-renderer/state/solver/request';
import { getState } from '../../src-renderer/state/store/store';
import { gridFrame } from '../browser/models';

/** The state once the diagrams have arrived for a frame with so many combinations, of which the last is the heaviest. */
function solved(count: number) {
  const combinations = Array.from({ length: count }, (_, i) => ({
    id: `U${i + 1}`,
    limitState: 'ultimate',
    factors: { G: 1 + i / count },
  }));
  const state = { ...getState(), model: { ...gridFrame(2, 2), combinations } };
  return { ...state, results: { ...state.results, ...queriesOn(state.model).diagrams(requestOf(state, null)) } };
}

describe('what is shown', () => {
  it('is the only combination, or the envelope of several', () => {
    expect(solved(1).results.source).toEqual({ kind: 'combination', id: 'U1' });
    expect(solved(3).results.source).toEqual({ kind: 'envelope', id: 'ultimate' });
  });

  it('stays the envelope in a drag, unless that is slow: then it is the governing combination', () => {
    expect(sourceForDrag(solved(3))).toEqual({ kind: 'envelope', id: 'ultimate' });
    expect(sourceForDrag(solved(150))).toEqual({ kind: 'combination', id: 'U150' });
  });

  it('falls back when the chosen combination is gone', () => {
    const request = { source: { kind: 'combination', id: 'U9' }, diagram: null, firstOrder: false, dragging: false };
    expect(queriesOn(solved(1).model).diagrams(request).source).toEqual({ kind: 'combination', id: 'U1' });
  });
});
