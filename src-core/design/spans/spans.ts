import {
  cosOfTurn,
  inLine,
  intoChains,
  isCurved,
  isSupported,
  riseFrom,
  runFrom,
  tangentAtNode,
  type FrameMember,
  type MemberChain,
  type MemberChains,
  type Struts,
} from '../../analysis/frame';
import { axisBetween, type Axis } from '../../model';
import { highest } from '../../numerics';
import { haunchesOf } from './haunches';
import { carriedNodes, holdsAcross, isUpright, LEVEL, LoadPaths, reachable, standsUp, STEEP } from './load-paths';
import { Storeys, type SwayLoads } from './storeys';

/** A length whose deflection is limited. */
export interface Span {
  name: string;
  members: FrameMember[];
  /** For a cantilever, from the root to the tip. */
  from: number;
  to: number;
  chord: Axis;
  /** For a cantilever, the nodes beyond its root. */
  beyond?: ReadonlySet<number>;
  upright: boolean;
  /** For a storey, the loads under which its sway is limited. */
  sway?: SwayLoads;
}

/** With a kink of under 30°, as between the pieces of an arch. */
const curvesOn = (a: FrameMember, b: FrameMember, node: number): boolean => cosOfTurn(a, b, node) > 0.866;

/** The straight wall under a vault has eaves; the steep foot of an arch has none. */
const isWall = ({ chord }: Span): boolean => chord.length > 2 && Math.abs(chord.cos) < 0.05;

/** The member that carries a span on through a node: one in line, the next piece of a curve, or the other slope of a ridge. */
function nextInSpan(struts: Struts, member: FrameMember, node: number): FrameMember | undefined {
  const at = struts.chains.membersAt[node].filter(({ source }) => !source.tensionOnly);
  const [own, hanging] = [false, true].map((hangs) => at.filter((one) => struts.hangsFrom(one, node) === hangs));
  if (own.length === 2 && own.includes(member) && curvesOn(own[0], own[1], node))
    return own.find((one) => one !== member);
  const sloping = own.filter((one) => !isUpright(tangentAtNode(one, node)));
  const isRidge = sloping.length === 2 && runFrom(sloping[0], node) * runFrom(sloping[1], node) < 0;
  if (isRidge && !isUpright(tangentAtNode(member, node)))
    return sloping.includes(member) ? sloping.find((one) => one !== member) : undefined;
  return [...own, ...hanging].find((other) => inLine(member, other, node));
}

class SpanFinder {
  private readonly chains: MemberChains;
  private readonly paths: LoadPaths;
  private readonly storeys: Storeys;
  private readonly propped: Set<number>;

  constructor(private readonly struts: Struts) {
    this.chains = struts.chains;
    this.paths = new LoadPaths(this.chains);
    this.storeys = new Storeys(struts, this.paths);
    this.propped = carriedNodes(this.chains, STEEP.raking);
  }

  private curves(member: FrameMember): boolean {
    return member.geometry.curvature !== 0 && isCurved(this.struts.unitOf(member).strut);
  }

  private span(members: FrameMember[], from: number, to: number, chord: Axis, beyond?: Set<number>): Span {
    const { nodes } = this.chains.frame.model;
    const name = `${beyond ? 'cantilever' : 'span'} from ${nodes[from].id} to ${nodes[to].id}`;
    return { name, members, from, to, chord, beyond, upright: isUpright(chord) };
  }

  private stretch({ parts, nodes }: MemberChain, first: number, second: number): Span {
    const { frame, membersAt } = this.chains;
    const members = parts.slice(first, second).map(({ member }) => member);
    const line = axisBetween(frame.model.nodes[nodes[first]], frame.model.nodes[nodes[second]]);
    // A roller carries a curve even where that comes down on it plumb.
    const isHeld = (node: number, member: FrameMember): boolean =>
      holdsAcross(frame, node, tangentAtNode(member, node)) ||
      (members.some(({ geometry }) => geometry.curvature) && holdsAcross(frame, node, line));
    const isTip = (node: number, member: FrameMember): boolean =>
      this.struts.loose.get(member) === node || (membersAt[node].length === 1 && !isHeld(node, member));
    const tips = [isTip(nodes[first], members[0]), isTip(nodes[second], members[members.length - 1])];
    const [from, to] = tips[0] ? [nodes[second], nodes[first]] : [nodes[first], nodes[second]];
    const beyond = tips[0] === tips[1] ? undefined : reachable(this.chains, [to], (_, __, next) => next !== from);
    return this.span(members, from, to, axisBetween(frame.model.nodes[from], frame.model.nodes[to]), beyond);
  }

  /**
   * A line is cut into spans at its supports and columns. Whether a strut, a post or any other joint carries it or
   * loads it depends on the whole frame, so it is cut at those as well: a wrong choice only gives a lower utilisation.
   */
  private spansOf(line: MemberChain): Span[] {
    const { parts, nodes } = line;
    const { struts, paths, propped, storeys } = this;
    const meeting = (i: number): FrameMember[] =>
      this.chains.membersAt[nodes[i]].filter((one) => !struts.hangsFrom(one, nodes[i]));
    const isRoot = (i: number): boolean => {
      const pair = [parts[i - 1].member, parts[i].member];
      return (
        pair.some((one) => struts.hangsFrom(one, nodes[i])) && pair.every((one) => struts.loose.get(one) !== nodes[i])
      );
    };
    const cutAt = (isCut: (i: number) => boolean): string[] => {
      const cuts = [0, ...[...parts.keys()].filter((i) => i > 0 && (isRoot(i) || isCut(i))), parts.length];
      return cuts.slice(1).map((second, i) => `${cuts[i]} ${second}`);
    };
    const curves = parts.map(({ member }) => this.curves(member));
    // A curve leaves a column in line, and still ends the column. Where it runs into a rafter, nothing ends.
    const isSpringing = (i: number): boolean => curves[i - 1] !== curves[i] && paths.carried.has(nodes[i]);
    const isJoint = (i: number): boolean =>
      meeting(i).length > 2 || !inLine(parts[i - 1].member, parts[i].member, nodes[i]) || isSpringing(i);
    // A column that is part of the line is cut at its head alone.
    const isCarried = (i: number): boolean =>
      isSpringing(i) ||
      (paths.carried.has(nodes[i]) &&
        !(paths.carried.has(nodes[i - 1]) && paths.carried.has(nodes[i + 1]) && meeting(i).length === 2));
    const upright = parts.every(({ member }) => standsUp(member));
    const levels = cutAt((i) => (upright ? storeys.isLevel(nodes[i]) : isCarried(i)));
    const hasPost = (i: number): boolean => meeting(i).some((one) => riseFrom(one, nodes[i]) < -STEEP.upright);
    const props = upright ? [] : [(i: number) => propped.has(nodes[i]), hasPost];
    const bays = [
      ...levels,
      ...props.flatMap((isProp) => cutAt((i) => (meeting(i).length > 2 && isProp(i)) || isSpringing(i))),
    ];
    const isStorey = new Set(levels);
    return [...new Set([...bays, ...cutAt(isJoint)])].flatMap((pair) => {
      const [first, second] = pair.split(' ').map(Number);
      const span = this.stretch(line, first, second);
      return span.chord.length > 0
        ? [{ ...span, sway: isStorey.has(pair) && (upright || isWall(span)) ? storeys.swayOf(span) : undefined }]
        : [];
    });
  }

  /** A haunch sways with its leg, if any, from the foot to where the rafter begins. A kink over a wall is eaves instead. */
  private haunchStoreys(line: MemberChain): Span[] {
    const curves = line.parts.map(({ member }) => this.curves(member));
    if (!curves.includes(true)) return [];
    const between = (a: number, b: number): Span => this.stretch(line, Math.min(a, b), Math.max(a, b));
    return haunchesOf(line, curves, (node) => this.storeys.isLevel(node)).flatMap(({ foot, spring, eaves, kinked }) => {
      if (!this.paths.carried.has(line.nodes[foot]) || (kinked && isWall(between(foot, spring)))) return [];
      const storey = between(foot, eaves);
      return storey.beyond ? [] : [{ ...storey, sway: 'all' as const }];
    });
  }

  /** A truss or a roof that overhangs its last support, measured vertically. */
  private overhang(members: FrameMember[], root: number, sense: number): Span {
    const { frame } = this.chains;
    const reach = (node: number): number => sense * (frame.model.nodes[node].x - frame.model.nodes[root].x);
    const tip =
      highest(
        members.flatMap(({ from, to }) => [from, to]),
        reach,
      ) ?? root;
    const beyond = reachable(this.chains, [tip], (_, __, next) => reach(next) > 1e-3 && !isSupported(frame, next));
    return this.span(members, root, tip, { ...LEVEL, length: reach(tip), cos: sense }, beyond);
  }

  /** The rest of a truss or a roof sags with it, so each such member joins the span between its bearers. */
  private withWholeBodies(spans: Span[]): Span[] {
    const { paths, struts } = this;
    const { members, model } = this.chains.frame;
    const keyOf = (member: FrameMember, ends: (number | undefined)[]): string =>
      [
        paths.bodyOf(member),
        ...ends.map((node) => (node === undefined ? '' : Math.round(100 * model.nodes[node].x))),
      ].join();
    const whole = spans.filter(
      ({ from, to, beyond, upright }) => !beyond && !upright && paths.carried.has(from) && paths.carried.has(to),
    );
    const covered = new Set(whole.flatMap((span) => span.members));
    const byKey = new Map(
      whole.map((span) => [
        keyOf(span.members[0], span.chord.cos > 0 ? [span.from, span.to] : [span.to, span.from]),
        span,
      ]),
    );
    const groups = new Map<string, FrameMember[]>();
    for (const member of members) {
      if (covered.has(member) || member.source.tensionOnly || standsUp(member) || struts.loose.has(member)) continue;
      const key = keyOf(member, paths.bearersOf(member));
      const group = byKey.get(key)?.members ?? groups.get(key);
      if (group) group.push(member);
      else groups.set(key, [member]);
    }
    const added = [...groups.values()].flatMap((group) => {
      const [left, right] = paths.bearersOf(group[0]);
      if (left !== undefined && right !== undefined)
        return [this.span(group, left, right, { ...LEVEL, length: model.nodes[right].x - model.nodes[left].x })];
      const root = left ?? right;
      return root === undefined ? [] : [this.overhang(group, root, left === undefined ? -1 : 1)];
    });
    return [...spans, ...added];
  }

  all(): Span[] {
    const { frame } = this.chains;
    const members = frame.members.filter(({ source }) => !source.tensionOnly);
    const lines = intoChains(members, (member, node) =>
      holdsAcross(frame, node, tangentAtNode(member, node)) ? undefined : nextInSpan(this.struts, member, node),
    );
    const spans = this.withWholeBodies(lines.flatMap((line) => this.spansOf(line)));
    const haunches = lines.flatMap((line) => this.haunchStoreys(line));
    const swaying = new Set(haunches.flatMap((storey) => storey.members));
    const isLeg = (span: Span): boolean => span.members.every((member) => swaying.has(member));
    return [...spans.map((span) => (isLeg(span) ? { ...span, sway: undefined } : span)), ...haunches];
  }
}

export const findSpans = (struts: Struts): Span[] => new SpanFinder(struts).all();
