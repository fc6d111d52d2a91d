import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copyItems, pasteItems } from '../../src-core/editing/clipboard';
import { memberLengths } from '../../src-core/editing/edit';
import { emptyModel } from '../../src-core/editing/empty';
import { mirrorItems } from '../../src-core/editing/mirror';
import { reverseMembers } from '../../src-core/editing/reverse';
import { splitMember } from '../../src-core/editing/split';
import type { Model } from '../../src-core/model/types';
import { Study } from '../../src-core/study/study';
import { everything, portals } from './frames';

const RUNS = { seed: 20261220, numRuns: 60 };

/** The reactions, and the movements of the frame's own five nodes. `flip` mirrors them. */
function response(model: Model, flip = 1) {
  const { reactions, nodes } = new Study(model).loadCase('G');
  return {
    forces: reactions.flatMap(({ fx, fy, m }) => [flip * fx, fy, flip * m]),
    movements: nodes.slice(0, 5).flatMap(({ ux, uy }) => [flip * ux, uy]),
  };
}

function expectSame(actual, expected, tolerance: number) {
  for (const key of ['forces', 'movements']) {
    const scale = Math.max(...expected[key].map(Math.abs));
    expect(actual[key]).toHaveLength(expected[key].length);
    actual[key].forEach((value, i) => expect(Math.abs(value - expected[key][i]) / scale).toBeLessThan(tolerance));
  }
}

const anyMember = fc.constantFrom('C1', 'R1', 'R2', 'C2');

test('splitting a member leaves the forces as they were, to the accuracy of the analysis', () => {
  fc.assert(
    fc.property(portals, anyMember, fc.integer({ min: 5, max: 95 }), (model, id, percent) => {
      const split = splitMember(model, id, (memberLengths(model).get(id) * percent) / 100);
      expect(split.model.members.length).toBeGreaterThan(4);
      expectSame(response(split.model), response(model), 1e-3);
    }),
    RUNS,
  );
});

test('reversing members leaves the forces as they were', () => {
  fc.assert(
    fc.property(portals, fc.subarray(['C1', 'R1', 'R2', 'C2'], { minLength: 1 }), (model, ids) => {
      expectSame(response(reverseMembers(model, ids).model), response(model), 1e-5);
    }),
    RUNS,
  );
});

test('a mirrored frame has mirrored forces', () => {
  fc.assert(
    fc.property(portals, (model) => {
      const mirrored = mirrorItems(model, everything(model), { x: 3, copy: false }).model;
      expectSame(response(mirrored, -1), response(model), 1e-5);
    }),
    RUNS,
  );
});

test('a frame pasted into another model has the same forces', () => {
  fc.assert(
    fc.property(portals, (model) => {
      const target = { ...emptyModel(), loadCases: [{ ...model.loadCases[0], loads: [] }] };
      const pasted = pasteItems(target, copyItems(model, everything(model)), { x: 7, y: -2 }).model;
      expectSame(response(pasted), response(model), 1e-5);
    }),
    RUNS,
  );
});
