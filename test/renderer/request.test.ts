import { describe, expect, it } from 'vitest';
import { sourceGroups } from '../../src-renderer/editor/view/sources';
import { queriesOn } from '../../src-renderer/state/solver/queries';
import { requestOf, sourceForDrag } from '../../src-renderer/state/solver/request';
import { getState } from '../../src-renderer/state/store/store';
import { gridFrame } from '../browser/models';
import { beam, down } from '../build-model';
import { near } from '../near';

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

describe('a floor beam', () => {
  const loadCases = [
    { id: 'G', action: 'permanent', loads: [down('AB', 2)] },
    { id: 'Q', action: 'imposed', category: 'A', loads: [down('AB', 3)] },
  ];
  const model = beam(5, { material: 'C24', loadCases, design: { serviceClass: 2 } });
  const queries = queriesOn(model);
  const deflection = (display) =>
    queries.diagrams(
      requestOf({ ...getState(), model, display: { ...getState().display, diagram: 'w', ...display } }, null),
    );
  /** mm, of 100 × 300 in C24. k_def is 0.8, and ψ2 is 0.3. */
  const sag = (q) => (1000 * 5 * q * 5 ** 4) / (384 * 11e6 * 2.25e-4);
  const [least, most] = [sag(2 * 1.8), sag(2 * 1.8 + 3 * 1.24)];

  it('opens its deflection on the characteristic envelope, with creep', () => {
    const { source, creep, envelope } = deflection({});
    expect([source, creep]).toEqual([{ kind: 'envelope', id: 'characteristic' }, true]);
    const [{ w, stations }] = envelope.members;
    near(w.min, -most);
    const middle = stations.find(({ x }) => Math.abs(x - 2.5) < 1e-6);
    near(middle.w.min, -most);
    near(middle.w.max, -least);
    near(deflection({ creep: false }).envelope.members[0].w.min, -sag(5));
  });

  it('has creep in a characteristic combination, and in no other', () => {
    const { state } = deflection({ source: { kind: 'combination', id: 'CHR2' } });
    near(state.members[0].w.min, -most);
    // The slope at the end of a simple span is 16 w / 5 L.
    near(state.nodes[0].rotation, (-16 * most) / (5 * 5000));
    expect(deflection({ source: { kind: 'combination', id: 'ULS1' } }).creep).toBe(false);
  });

  it('offers the governing combinations first, and every combination once', () => {
    const { combinations } = deflection({});
    const { governing, others } = sourceGroups(model.loadCases, combinations, queries.check());
    expect(governing.map(({ name }) => name).sort()).toEqual(['CHR2 = 1 G + 1 Q', 'ULS2 = 1.35 G + 1.5 Q']);
    const net = (most / 20).toFixed(2);
    expect(governing.find(({ source }) => source.id === 'CHR2').governs).toBe(`AB: Net final deflection, ${net}`);
    expect([...governing, ...others].map(({ source }) => source.id).sort()).toEqual(
      combinations.map(({ id }) => id).sort(),
    );
  });
});
