import { highest, maxOf } from '../../numerics';
import { alongChain, isSupported, type ChainPart, type FrameMember, type MemberChain } from '../frame';
import type { Station } from './stations';
import type { VerticalMode, Vibrations } from './vibrations';

/** A place's flexibility in m/kN, as the joist's own bending and the give of what carries the span. */
export interface Yielding {
  member: FrameMember;
  x: number;
  bending: number;
  give: number;
}

export interface JoistSpan {
  members: FrameMember[];
  from: number;
  to: number;
  length: number;
  isOverhang: boolean;
  /** Where a force deflects it most, and by how many m/kN. */
  softest: { member: FrameMember; x: number; flexibility: number };
  /** Along the span, and at its softest place. */
  yielding: () => Yielding[];
}

/** A beam that is continuous over its supports, as it vibrates. */
export interface Joist {
  spans: JoistSpan[];
  /** Hz. */
  frequency: number;
  /** The span that moves most, with where it does, and the even mass in t/m that has the same energy in the mode. */
  leading: { span: JoistSpan; member: FrameMember; x: number; mass: number };
}

interface Probe {
  station: Station;
  part: ChainPart;
  along: number;
  flexibility: number;
}

/** The top of the parabola through the softest probe and its neighbours. */
function softestOf(probes: Probe[]): JoistSpan['softest'] {
  const best = highest(probes, ({ flexibility }) => flexibility) ?? probes[0];
  const { member, x } = best.station;
  const before = probes.findLast(({ along }) => along < best.along - 1e-3);
  const after = probes.find(({ along }) => along > best.along + 1e-3);
  if (!before || !after) return { member, x, flexibility: best.flexibility };
  const slopeTo = ({ flexibility, along }: Probe): number => (flexibility - best.flexibility) / (along - best.along);
  const bend = (slopeTo(after) - slopeTo(before)) / (after.along - before.along);
  const slope = slopeTo(after) - bend * (after.along - best.along);
  const shift = bend < 0 ? -slope / (2 * bend) : 0;
  return {
    member,
    x: Math.min(member.length, Math.max(0, x + (best.part.reversed ? -shift : shift))),
    flexibility: best.flexibility + (slope * shift) / 2,
  };
}

/** The give is that of the line between the span's ends. */
function yieldingOf(vibrations: Vibrations, probes: Probe[], softest: JoistSpan['softest']): Yielding[] {
  const [first, last] = [probes[0], probes[probes.length - 1]];
  const places = probes.map(({ station, along, flexibility }): Yielding => {
    const [start, end] = vibrations.influence(station, [first.station, last.station]);
    const give = Math.max(0, start + ((end - start) * (along - first.along)) / (last.along - first.along));
    return { member: station.member, x: station.x, bending: Math.max(0, flexibility - give), give };
  });
  const { give } = highest(places, (one) => one.bending + one.give) ?? places[0];
  return [...places, { member: softest.member, x: softest.x, bending: softest.flexibility - give, give }];
}

/** A joint that gives way by this share of the spans beside it, as under a post, does not carry the joist. */
const YIELDING = 0.5;

function spansOf(vibrations: Vibrations, { parts, nodes }: MemberChain): JoistSpan[] {
  const { chains, stations } = vibrations;
  const probes = parts.map((part) =>
    stations[part.member.index]
      .map((station) => ({
        station,
        part,
        along: alongChain(part, station.x),
        flexibility: vibrations.flexibility(station),
      }))
      .sort((a, b) => a.along - b.along),
  );
  const softnessBeside = (i: number): number => {
    const { chain } = chains.of(parts[i].member.index);
    const beside = probes.filter((_, k) => chains.of(parts[k].member.index).chain === chain);
    return maxOf(beside.flat(), ({ flexibility }) => flexibility);
  };
  const carries = (node: number, i: number): boolean =>
    chains.frame.ground[3 * node + 1] > 0 ||
    ((isSupported(chains.frame, node) || chains.membersAt[node].length > 2) &&
      probes[i][0].flexibility < YIELDING * Math.max(softnessBeside(i - 1), softnessBeside(i)));
  const ends = [...nodes.keys()].filter((i) => i === 0 || i === parts.length || carries(nodes[i], i));
  return ends.slice(1).map((last, k) => {
    const members = parts.slice(ends[k], last).map(({ member }) => member);
    const [from, to] = [nodes[ends[k]], nodes[last]];
    const own = probes.slice(ends[k], last).flat();
    const softest = softestOf(own);
    let yielding: Yielding[] | undefined;
    return {
      members,
      from,
      to,
      length: members.reduce((sum, { length }) => sum + length, 0),
      isOverhang: chains.isBareTip(from) || chains.isBareTip(to),
      softest,
      yielding: () => (yielding ??= yieldingOf(vibrations, own, softest)),
    };
  });
}

function leadingOf({ stations }: Vibrations, spans: JoistSpan[], { movement }: VerticalMode): Joist['leading'] {
  const stationsOf = ({ members }: JoistSpan): Station[] => members.flatMap(({ index }) => stations[index]);
  const square = (station: Station): number => movement(station) ** 2;
  // An overhang leads only where no span moves with it.
  const span = highest(spans, (one) => maxOf(stationsOf(one), square) * (one.isOverhang ? 1e-4 : 1)) ?? spans[0];
  const own = stationsOf(span);
  const weighted = (key: 'mass' | 'length'): number => own.reduce((sum, one) => sum + one[key] * square(one), 0);
  const { member, x } = highest(own, square) ?? own[0];
  return { span, member, x, mass: weighted('mass') / weighted('length') };
}

/** Undefined if none of the frame's low modes is the beam's. */
export function joistOf(vibrations: Vibrations, beam: MemberChain): Joist | undefined {
  const mode = vibrations.lowestModeOf(beam.parts.map(({ member }) => member));
  if (!mode) return undefined;
  const spans = spansOf(vibrations, beam);
  return { spans, frequency: mode.frequency, leading: leadingOf(vibrations, spans, mode) };
}
