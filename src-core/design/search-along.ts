import { findPeak, lastAtMost, maxOf } from '../numerics';
import type { DesignMember, Place } from './design-member';
import { SectionForces, type LoadedMember } from './loaded-member';
import { made, notMade } from './outcome';
import type { CheckResult } from './results';
import type { Obstacle, Rule } from './rule';
import { WrittenSteps } from './written-steps';

const OUT_OF_RANGE: Obstacle = { reason: 'The numbers are out of range for this check.' };
/** Of two utilisations this close, the earlier combination and place are kept. */
const TIE = 1 + 1e-10;

/** The worst case of one rule so far. */
export class Finding {
  value = -1;
  loaded: LoadedMember | undefined = undefined;
  /** The place at or before the position. */
  index = 0;
  x = 0;
  obstacle: { reason: string; combination: string } | undefined = undefined;

  constructor(
    readonly rule: Rule,
    /** Whether it counts in the utilisation along the member. */
    readonly governs: boolean,
  ) {}

  /** The worst point, found between the places on either side of the best one tried. */
  worstPoint(): SectionForces | undefined {
    const { loaded, rule, index } = this;
    if (!loaded) return undefined;
    const { design } = loaded;
    const { places } = design;
    const near = places[index];
    let best: Place = this.x === near.x ? near : design.placeAt(this.x, 1, near);
    const point = new SectionForces(loaded, best);
    const valueAt = (place: Place): number => {
      const outcome = rule.utilisation(point.moveTo(place), WrittenSteps.none);
      return typeof outcome === 'number' ? outcome : -1;
    };
    let value = valueAt(best);
    for (const neighbour of rule.local ? [] : [places[this.x === near.x ? index - 1 : index], places[index + 1]]) {
      if (!neighbour || neighbour.x === this.x) continue;
      const at = (x: number): number => valueAt(design.placeAt(x, 1, near));
      if (at(this.x + 1e-3 * (neighbour.x - this.x)) <= value * TIE) continue;
      const peak = findPeak(at, this.x, neighbour.x, 12);
      if (peak.value > value) [best, value] = [design.placeAt(peak.x, 1, near), peak.value];
    }
    return point.moveTo(best);
  }

  result(design: DesignMember, steps: WrittenSteps): CheckResult {
    const { rule, obstacle } = this;
    // A failure stands, whatever could not be checked elsewhere.
    if (obstacle && this.value <= 1)
      return { ...notMade(rule, 'not-checked', obstacle.reason), combination: obstacle.combination };
    const point = this.worstPoint();
    point?.loaded.writePremises(steps);
    const utilisation = point && rule.utilisation(point, steps);
    if (!point || typeof utilisation !== 'number') return notMade(rule, 'not-applicable', rule.idle(design));
    for (const [alias, term] of Object.entries(rule.aliases ?? {})) steps.alias(alias, term);
    return made(rule, utilisation, point.loaded.solved.combination.id, point.place.x, steps);
  }
}

function tryPoint(findings: readonly Finding[], point: SectionForces, index: number, between: boolean): number {
  let highest = 0;
  for (let i = 0; i < findings.length; i++) {
    const finding = findings[i];
    if (between && finding.rule.local) continue;
    const outcome = finding.rule.utilisation(point, WrittenSteps.none);
    if (outcome === undefined) continue;
    if (typeof outcome !== 'number' || !(outcome < Infinity)) {
      const { reason } = typeof outcome === 'number' ? OUT_OF_RANGE : outcome;
      finding.obstacle ??= { reason, combination: point.loaded.solved.combination.id };
      continue;
    }
    // What a rule skips must not shape the profile, so such a rule adds its governing combination at the end.
    if (finding.governs && !finding.rule.staysBelow && outcome > highest) highest = outcome;
    if (outcome <= finding.value * TIE) continue;
    finding.value = outcome;
    finding.loaded = point.loaded;
    finding.index = index;
    finding.x = point.place.x;
  }
  return highest;
}

/** The extremes of each sign that occur; 0 if neither does. */
function extremesOf({ loaded: { state }, design }: SectionForces, quantity: 'N' | 'V' | 'M'): number[] {
  const { min, max } = state.diagram(design.member.index).extremes(quantity);
  return min < -state.noise ? (max > state.noise ? [min, max] : [min]) : [max > state.noise ? max : 0];
}

/** Drops the rules that grow with the forces, and stay below what is known even with all the largest together. */
function mayGovern(point: SectionForces, findings: readonly Finding[], profile: Float64Array): readonly Finding[] {
  const { design } = point;
  if (!design.isPrismatic) return findings;
  const [axial, moments] = [extremesOf(point, 'N'), extremesOf(point, 'M')];
  const largest = [maxOf(moments, Math.abs)];
  const V = maxOf(extremesOf(point, 'V'), Math.abs);
  let floor = Infinity;
  for (let i = 0; i < profile.length; i++) floor = Math.min(floor, profile[i]);
  return findings.filter(({ rule, value, governs }) => {
    if (!rule.growsWithForces) return true;
    const known = governs ? Math.min(value, floor) : value;
    const zones = rule.byEdge ? design.edgeZones : design.weakZones;
    const bending = rule.byEdge ? moments : largest;
    for (let zone = 0; zone < zones.length; zone++) {
      for (let n = 0; n < axial.length; n++) {
        for (let m = 0; m < bending.length; m++) {
          const bound = rule.utilisation(point.set(zones[zone], axial[n], V, bending[m]), WrittenSteps.none);
          if (bound !== undefined && !(typeof bound === 'number' && bound <= known)) return true;
        }
      }
    }
    return false;
  });
}

/** Tries every rule at the member's places and at the peaks of the forces between them. */
export function searchAlong(loaded: LoadedMember, all: readonly Finding[], profile: Float64Array): void {
  const { design } = loaded;
  const { places, member } = design;
  const point = new SectionForces(loaded, places[0]);
  const open = all.filter(({ rule, value }) => !rule.staysBelow?.(loaded, value * TIE));
  const findings = mayGovern(point, open, profile);
  if (findings.length === 0) return;
  for (let index = 0; index < places.length; index++) {
    const highest = tryPoint(findings, point.moveTo(places[index]), index, false);
    if (highest > profile[index]) profile[index] = highest;
  }
  for (const x of loaded.state.diagram(member.index).peaks()) {
    const index = lastAtMost(places.length - 1, (i) => places[i].x, x);
    tryPoint(findings, point.moveTo(design.placeAt(x, 1, places[index])), index, true);
  }
}
