import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromTemplate } from '../../src-core';
import { FrameChecker } from '../../src-core/checking/frame-checker';
import { Solutions } from '../../src-core/solutions/solutions';
import { climateHall, prattTruss } from '../bench/models';
import { atNode, down } from '../build-model';
import { FRAMES } from '../stability/everyday-frames';

const RUNS = Number(process.env.SCREENINGS ?? 6);

/** Each combination checked by itself, where nothing can be skipped; then the worst of each check. */
function unscreened(model) {
  const worst = new Map();
  for (const { id } of new Solutions(model).ultimate) {
    const solutions = new Solutions(model);
    solutions.ultimate.splice(0, Infinity, ...solutions.ultimate.filter((one) => one.id === id));
    for (const [key, found] of checksOf(solutions)) worst.set(key, [...(worst.get(key) ?? []), found]);
  }
  return worst;
}

function checksOf(solutions) {
  solutions.combinations.length = 0;
  const members = new FrameChecker(solutions, { trustForks: true }).results('none');
  return members.flatMap(({ id, checks }) => checks.map((check) => [`${id} ${check.id}`, check]));
}

function expectSame(model) {
  const alone = unscreened(model);
  for (const [key, { utilisation, combination, status }] of checksOf(new Solutions(model))) {
    const each = alone.get(key);
    const highest = Math.max(...each.map((one) => one.utilisation ?? -1));
    expect(status === 'pass', key).toBe(
      highest >= 0 && each.every((one) => ['pass', 'not-applicable'].includes(one.status)),
    );
    if (utilisation === null) continue;
    // The peak between two places is refined in the governing combination alone.
    expect(utilisation, key).toBeCloseTo(highest, 3);
    expect(each.find((one) => one.combination === combination).utilisation, key).toBeCloseTo(utilisation, 9);
  }
}

const share = fc.integer({ min: -10, max: 10 }).map((tenths) => tenths / 10);

/** The frame's own load as dead load and as snow, with three winds and an imposed load that act here and there. */
function withActions({ combinations, loadCases: [{ loads }], ...model }, level, shares) {
  const scaled = (factor) =>
    loads.map((load) => ({
      ...load,
      ...Object.fromEntries(
        ['q', 'fx', 'fy'].flatMap((key) => (key in load ? [[key, factor * level * load[key]]] : [])),
      ),
    }));
  const beams = model.members.filter(({ tensionOnly }) => !tensionOnly);
  const scattered = (k) => [
    ...beams.map(({ id }, i) => down(id, level * shares[(i + 3 * k) % shares.length], { direction: 'normal' })),
    atNode(model.nodes[1].id, { fx: 4 * level * shares[k] }),
  ];
  const loadCases = [
    { id: 'G', action: 'permanent', loads: scaled(0.3) },
    { id: 'S', action: 'snow', loads: scaled(0.4) },
    { id: 'Q', action: 'imposed', loads: scattered(3) },
    ...[0, 1, 2].map((k) => ({ id: `W${k}`, action: 'wind', group: 'Wind', loads: scattered(k) })),
  ];
  return { ...model, loadCases };
}

test.each(Object.keys(FRAMES))(
  'screening changes no verdict, utilisation or governing combination: %s',
  (kind) => {
    const loading = [fc.constantFrom(0.1, 0.25, 0.5), fc.array(share, { minLength: 11, maxLength: 11 })];
    const property = fc.property(FRAMES[kind], ...loading, (frame, level, shares) => {
      expectSame(withActions(frame, level, shares));
    });
    fc.assert(property, { seed: 17, numRuns: RUNS, endOnFailure: true });
  },
  30_000 * RUNS,
);

test.each([
  ['hall', () => climateHall(1)],
  ['tapered portal', () => fromTemplate('portal')],
  ['truss', () => prattTruss(1, false)],
])('nor for the %s', (_, make) => expectSame(make()), 120_000);
