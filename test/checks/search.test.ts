import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FrameChecker } from '../../src-core/checking/frame-checker';
import { rulebook } from '../../src-core/checking/rulebook';
import { SectionForces } from '../../src-core/design/loaded-member';
import { Finding, searchAlong } from '../../src-core/design/search-along';
import { WrittenSteps } from '../../src-core/design/written-steps';
import { Solutions } from '../../src-core/solutions/solutions';
import { CASES } from '../verification/cases';

// What the search takes on trust from a rule, tried on the members of the verification cases.

function loadedMembers(model) {
  const solutions = new Solutions(model);
  return new FrameChecker(solutions, { ownChecksOnly: true }).checkers.slice(0, 6).flatMap(({ design, checks }) => {
    const loadings = [...new Set(checks.flatMap(({ loaded }) => loaded ?? []))];
    const rules = [...new Set(Object.values(rulebook(design, solutions.chains, new Map())).flat())];
    return loadings.length > 0 ? { design, loadings, rules } : [];
  });
}

const solves = ({ command, exit = 0 }) => command[0] === 'check' && [exit].flat().every((status) => status < 2);
const MEMBERS = CASES.filter(solves).flatMap(({ model }) => loadedMembers(model));
const PAIRS = MEMBERS.flatMap(({ rules, loadings: [loaded] }) =>
  rules.filter((rule) => rule.growsWithForces && loaded.design.isPrismatic).map((rule) => ({ rule, loaded })),
);
const GROWING = [...new Set(PAIRS.map(({ rule }) => rule.id))];

/** A check that cannot be made ranks above any number, and one that does not apply below. */
function rank(rule, loaded, place, [N, V, M], steps = WrittenSteps.none) {
  const outcome = rule.utilisation(new SectionForces(loaded, place).set(place, N, V, M), steps);
  return typeof outcome === 'object' ? Infinity : (outcome ?? -1);
}

const force = fc.oneof(
  fc.constant(0),
  ...[1, -1].map((sign) => fc.integer({ min: -20, max: 70 }).map((log) => sign * Math.exp(log / 10))),
);
const forces = fc.tuple(force, force, force);
const growth = fc.integer({ min: 100, max: 400 }).map((percent) => percent / 100);

describe.each(GROWING)('%s, which declares that it grows with the forces', (id) => {
  const pairs = PAIRS.filter(({ rule }) => rule.id === id);

  it('is nowhere higher than under larger forces at the start of a zone', () => {
    const property = fc.property(fc.nat(), fc.nat(), forces, fc.tuple(growth, growth, growth), (i, j, small, by) => {
      const { rule, loaded } = pairs[i % pairs.length];
      const { places, edgeZones, weakZones } = loaded.design;
      const [N, V, M] = small.map((value, k) => value * by[k]);
      const large = [N, Math.abs(V), rule.byEdge ? M : Math.abs(M)];
      const bound = Math.max(...(rule.byEdge ? edgeZones : weakZones).map((zone) => rank(rule, loaded, zone, large)));
      expect(rank(rule, loaded, places[j % places.length], small)).toBeLessThanOrEqual(bound + 1e-9 * Math.abs(bound));
    });
    fc.assert(property, { seed: 13, numRuns: 400 });
  });
});

it('finds the same worst case when it may skip nothing', () => {
  expect(GROWING.length).toBeGreaterThan(20);
  for (const { design, loadings, rules } of MEMBERS) {
    const search = (some) => {
      const findings = some.map((rule) => new Finding(rule, true));
      const profile = new Float64Array(design.places.length);
      for (const loaded of loadings) searchAlong(loaded, findings, profile);
      return [profile, findings.map(({ value, x, obstacle }) => [value, x, obstacle?.reason])];
    };
    expect(search(rules)).toEqual(search(rules.map((rule) => ({ ...rule, growsWithForces: undefined }))));
  }
});

it('gets the same utilisation from reused figures as from written steps', () => {
  const property = fc.property(fc.nat(), fc.nat(), fc.nat(), forces, (i, j, k, acting) => {
    const { design, loadings, rules } = MEMBERS[i % MEMBERS.length];
    const [loaded, place] = [loadings[k % loadings.length], design.places[j % design.places.length]];
    for (const rule of rules) {
      const written = rank(rule, loaded, place, acting, new WrittenSteps());
      expect(rank(rule, loaded, place, acting), rule.id).toBeCloseTo(written, written > 1e3 ? 0 : 8);
    }
  });
  fc.assert(property, { seed: 14, numRuns: 600 });
});
