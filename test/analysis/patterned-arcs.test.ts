import { describe, expect, it } from 'vitest';
import { analyse, check, parseModel } from '../../src-core';
import { combinationName } from '../../src-core/actions';
import { buildFrame } from '../../src-core/analysis/frame';
import { deleteItems, rename, reverseMembers, splitMember } from '../../src-core/editing';
import { describeCombination } from '../../src-core/model';
import { loadSum } from '../../src-core/report/sections/load-sums';
import { beam, BRACED, down, PIN, pointDown } from '../build-model';
import { near } from '../near';

// A two-hinged arch of 20 m that rises 4 m, so its radius is 14.5 m.
const LENGTH = 29 * Math.asin(10 / 14.5);
const onPlan = (q, extra = {}) => down('AB', q, { direction: 'y-projected', ...extra });
const arch = (imposed, rest = {}) =>
  beam(20, {
    member: { rise: 4, ...BRACED },
    supports: { A: PIN, B: PIN },
    material: 'GL30c',
    section: { b: 140, h: 405 },
    loadCases: [
      { id: 'G', action: 'permanent', loads: [onPlan(3)] },
      { id: 'Q', action: 'imposed', category: 'C', pattern: true, loads: [onPlan(7.5)], ...imposed },
    ],
    ...rest,
  });
const U = { id: 'U', limitState: 'ultimate', factors: { Q: 1 } };
const FIRST_HALF = { loaded: { Q: ['AB'] }, loadedParts: { Q: [{ member: 'AB', from: 0, to: 0.5 }] } };
const lifts = ({ reactions }) => reactions.map(({ fy }) => Number(fy.toFixed(3)) + 0);

describe('a patterned load on an arch of one member', () => {
  it.for([1, 2])('fails it as a load on one half does, in order %i', (order) => {
    const analysis = { order };
    const found = check(arch({}, { analysis }));
    const byHand = check(arch({ pattern: false, loads: [onPlan(7.5, { to: LENGTH / 2 })] }, { analysis }));
    expect(found.verdict).toBe('fail');
    near(found.members[0].utilisation, byHand.members[0].utilisation, 1e-4);
  });

  it('is tried on each half, and the results say which', () => {
    const model = arch({}, { combinations: [U] });
    const { combinations } = analyse(model);
    // Half of the load stands 3 : 1 on the feet.
    expect(combinations.map((one) => [describeCombination(one), one.loaded?.Q, ...lifts(one)])).toEqual([
      ['1 Q', undefined, 75, 75],
      ['1 Q (on the second half of AB)', ['AB'], 18.75, 56.25],
      ['1 Q (on the first half of AB)', ['AB'], 56.25, 18.75],
      ['1 Q (on no member)', [], 0, 0],
    ]);
    expect(combinations[2]).toMatchObject(FIRST_HALF);
    expect(combinationName(combinations[2], model.loadCases)).toContain('(on the first half of AB)');
    near(loadSum(buildFrame(model), combinations[2]).fy, -75);
  });

  it('keeps the slope of a varying load, and a point load on its own half', () => {
    const loads = [down('AB', 0, { qEnd: -8 }), pointDown('AB', 10, 3), pointDown('AB', 100, 15)];
    const [{ reactions }] = analyse(arch({ loads }, { combinations: [{ ...U, ...FIRST_HALF }] })).combinations;
    near(reactions[0].fy + reactions[1].fy, (4 * (LENGTH / 2)) / 2 + 10);
  });
});

describe('a given combination on a part of a member', () => {
  const model = arch({ pattern: false }, { combinations: [{ ...U, ...FIRST_HALF }] });

  it.for([
    ['reversed', () => reverseMembers(model, ['AB'])],
    ['split within the part', () => splitMember(model, 'AB', 4)],
    ['split at its end', () => splitMember(model, 'AB', LENGTH / 2)],
    ['split beyond it', () => splitMember(model, 'AB', 15)],
    ['renamed', () => rename(rename(model, 'member', 'AB', 'Arch').model, 'load case', 'Q', 'Crowd')],
  ] as const)('stays where it was when the member is %s', ([, edit]) =>
    expect(lifts(analyse(edit().model).combinations[0])).toEqual([56.25, 18.75]),
  );

  it('goes with its member', () =>
    expect(deleteItems(model, { nodes: [], members: ['AB'] }).model.combinations).toEqual([
      { ...U, loaded: { Q: [] } },
    ]));

  it.for([
    [{ loaded: { Q: [] } }, 'does not put'],
    [{ loadedParts: { Q: [{ member: 'AB', from: 0.6, to: 0.5 }] } }, 'must start before it ends'],
    [{ loadedParts: { Q: [...FIRST_HALF.loadedParts.Q, ...FIRST_HALF.loadedParts.Q] } }, 'a loaded part already'],
  ] as const)('is refused with %j', ([change, cause]) => {
    const combinations = [{ ...U, ...FIRST_HALF, ...change }];
    expect(() => parseModel(JSON.stringify({ ...model, combinations }))).toThrow(cause);
  });
});
