import { isSupported, type FrameMember, type MemberChains } from '../../analysis/frame';
import type { DesignMember, Obstacle, Outcome, Rule, SectionForces, WrittenSteps } from '../../design';
import {
  cutAt,
  isSolid,
  notchedEdge,
  notchName,
  notchPlaces,
  placeNotches,
  toUnit,
  type PlacedNotch,
} from '../../model';
import { maxOf } from '../../numerics';
import { bearingsByNode, seatsOf } from './6.1.5-seats';
import { isAt, netBendingRatio, netShearStress, outsideRule, TORQUE, uncoveredMember } from './net-section';
import { reinforcementRule } from './reinforcement';
import { shearStrength } from './stresses';

// EN 1995-1-1, 6.5.

interface NotchedEnd extends PlacedNotch {
  name: string;
  /** The sign of V that pulls the corner open; 0 for both. */
  opening: number;
  uncovered: string | undefined;
  reach: number;
}

/** A member steeper than 75° has no underside to tell the support's side by. */
const UPRIGHT = 0.26;

/** From the reaction to the corner, which lies no nearer than the edge of a stated contact. */
export function notchReach(member: FrameMember, { corner, support }: PlacedNotch, chains: MemberChains): number {
  const seats = seatsOf(member, chains, bearingsByNode(chains.frame)).filter(({ x, onTop }) => x === support && !onTop);
  return maxOf(seats, ({ contact }) => contact / 2, Math.abs(corner - support));
}

function notchedEnds(design: DesignMember, chains: MemberChains): NotchedEnd[] {
  const { member } = design;
  const notches = placeNotches(member.source, member.build.section, member.length);
  return notches.map((notch) => {
    const node = notch.end === 'start' ? member.from : member.to;
    const direction = member.geometry.tangentAt(notch.support);
    const sagging = notchedEdge(notch.source, direction) === 'bottom' ? 1 : -1;
    const unknown = !notch.source.edge && Math.abs(direction.cos) < UPRIGHT;
    const next = chains.continuation(member, node);
    const where = isSupported(chains.frame, node) ? 'over a support that the beam runs on past' : 'in the span';
    const misplaced = next ? `it lies ${where}` : chains.isBareTip(node) ? 'that end has no support' : undefined;
    return {
      ...notch,
      name: notchName(member.source, notch.end),
      opening: unknown ? 0 : notch.end === 'start' ? sagging : -sagging,
      uncovered: uncoveredMember(design) ?? misplaced,
      reach: notchReach(member, notch, chains),
    };
  });
}

const opens = ({ V }: SectionForces, { opening }: NotchedEnd): boolean => V !== 0 && V * opening >= 0;

/** The German annex's limits on a notch that is pulled open and not reinforced. */
function germanLimit({ design, loaded }: SectionForces, notch: NotchedEnd): string | undefined {
  const { settings, serviceClass } = design.situation;
  if (settings.annex !== 'DE') return undefined;
  if (serviceClass === 3) return 'the German annex asks for reinforcement in service class 3';
  if (['short-term', 'instantaneous'].includes(loaded.solved.duration.duration)) return undefined;
  const { remaining, depth, reach } = notch;
  if (remaining < 0.5 * depth - 1e-9)
    return 'the German annex asks for reinforcement where under half the depth is left';
  if (reach <= 0.4 * depth + 1e-9) return undefined;
  return 'the German annex asks for reinforcement where the corner is over 0.4 h from the reaction';
}

function obstacleAt(p: SectionForces, notch: NotchedEnd): Obstacle | undefined {
  const { state, T } = p.loaded;
  const moment = state.diagram(p.design.member.index).at('M', notch.support, notch.end === 'start' ? 1 : -1);
  // Rounding leaves a pinned end a moment, but none that would move the reaction by a micrometre.
  const rounding = state.noise + 1e-6 * (Math.abs(p.V) + Math.abs(p.N));
  // Where one edge chars, a pinned end's axial force acts beside the new centroid.
  const charring = p.design.situation.charred ? (Math.abs(p.N) * notch.depth) / 2 : 0;
  const clamped = Math.abs(moment) > rounding + charring;
  const cause =
    notch.uncovered ??
    (clamped ? 'that end carries a moment' : undefined) ??
    (T > 0 ? TORQUE : undefined) ??
    (opens(p, notch) && !notch.source.reinforced ? germanLimit(p, notch) : undefined);
  return cause === undefined ? undefined : outsideRule(notch.name, cause);
}

const depthRatio = (s: WrittenSteps, { remaining, depth }: NotchedEnd): number =>
  s.put('notchRatio', s.put('hef', remaining) / s.put('h', depth), '{hef} / {h}');

function notchFactor(p: SectionForces, s: WrittenSteps, notch: NotchedEnd): number {
  if (!opens(p, notch)) return s.given('kv', 1, 'the reaction presses the corner shut', '(6.61)');
  if (notch.source.reinforced) return s.given('kv', 1, 'the reinforcement takes the tension across the grain');
  const { material } = p.design;
  const alpha = depthRatio(s, notch);
  const reach = s.put('notchReach', notch.reach) / notch.depth;
  const i = s.put('notchSlope', notch.source.slope ?? 0);
  const kn = s.put('kn', isSolid(material) ? 5 : material.family === 'glulam' ? 6.5 : 4.5, undefined, '(6.63)');
  const root = Math.sqrt(toUnit(notch.depth, 'mm'));
  const shape = Math.sqrt(alpha * (1 - alpha)) + 0.8 * reach * Math.sqrt(1 / alpha - alpha * alpha);
  return s.put(
    'kv',
    Math.min(1, (kn * (1 + (1.1 * i ** 1.5) / root)) / (root * shape)),
    'min(1, {kn} · (1 + 1.1 · {notchSlope}^1.5 / √({h})) / (√({h}) · (√({notchRatio} · (1 − {notchRatio})) + 0.8 · {notchReach} / {h} · √(1 / {notchRatio} − {notchRatio}²))))',
    '(6.62)',
  );
}

/** V is that at the support. Up to the corner it is tried too, in case a load makes it grow. */
const isOnSeat = (p: SectionForces, { support, corner }: NotchedEnd): boolean => isAt(p, support) || isAt(p, corner);

function notchUtilisation(p: SectionForces, s: WrittenSteps, notch: NotchedEnd): Outcome {
  const obstacle = obstacleAt(p, notch);
  if (obstacle) return obstacle;
  const { b, h } = p.place.section;
  const cut = cutAt(notch, p.place.x);
  const seat = isOnSeat(p, notch);
  const left = s.given('hef', seat ? notch.remaining : h - cut, seat ? notch.name : `along the taper of ${notch.name}`);
  const stress = netShearStress(p, s, left, '{hef}');
  const kv = seat ? notchFactor(p, s, notch) : s.given('kv', 1, 'away from the corner');
  const shear = s.put('netShear', stress / (kv * shearStrength(p, s)), '{tau} / ({kv} · {fvd})', '(6.60)');
  const A = s.put('A', b * left, '{b} · {hef}');
  const bending = netBendingRatio(p, s, { A, Wy: s.put('Wy', (A * left) / 6, '{b} · {hef}² / 6'), shift: cut / 2 });
  if (bending > shear) s.unconfirmed('The net section at a notch is checked with no stress concentration (6.5.1).');
  return s.put('utilisation', Math.max(shear, bending), 'max({netShear}, {netBending})');
}

function notchForce(p: SectionForces, s: WrittenSteps, notch: NotchedEnd): Outcome {
  if (!isOnSeat(p, notch)) return undefined;
  const obstacle = obstacleAt(p, notch);
  if (obstacle || !opens(p, notch)) return obstacle;
  const V = s.put('V', Math.abs(p.V));
  const cut = 1 - depthRatio(s, notch);
  s.put('anchorage', notch.depth - notch.remaining, '{h} − {hef}');
  if (s.put('notchReach', notch.reach) > notch.remaining / 3 + 1e-9) {
    s.put('Ft90', V, '{V}');
    s.note('the corner is more than a third of the remaining depth from the reaction');
    return V;
  }
  const formula = '1.3 · {V} · (3 · (1 − {notchRatio})² − 2 · (1 − {notchRatio})³)';
  return s.put('Ft90', 1.3 * V * (3 * cut ** 2 - 2 * cut ** 3), formula, 'NA.6.8.3');
}

export function notchRules(design: DesignMember, chains: MemberChains): { checks: Rule[]; demands: Rule[] } {
  const notches = notchedEnds(design, chains);
  if (notches.length === 0) return { checks: [], demands: [] };
  const check: Rule = {
    id: 'notch',
    title: 'Notched support',
    clause: 'EN 1995-1-1, 6.5.2',
    local: true,
    idle: () => '',
    utilisation(p, s) {
      const notch = notches.find((one) => notchPlaces(one).some((x) => isAt(p, x)));
      return notch && notchUtilisation(p, s, notch);
    },
  };
  const demands = notches
    .filter(({ source }) => source.reinforced)
    .map((notch) =>
      reinforcementRule({ kind: 'notch', name: notch.name, x: notch.corner }, (p, s) => notchForce(p, s, notch)),
    );
  return { checks: [check], demands };
}
