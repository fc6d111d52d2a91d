import { superposeDeflections, type Diagram } from '../../analysis/element';
import { component, cosBetween, sinBetween, type FrameMember, type UnitVector } from '../../analysis/frame';
import type { State } from '../../analysis/solve';
import { evenly, findPeak } from '../../numerics';
import type { Span } from './spans';

/** States with factors, whose displacements add up. */
type Sum = readonly (readonly [State, number])[];

/** An arc is searched at this many points, and then around the best. */
const ARC_SAMPLES = 17;

/** A sum of states' displacements, with each member's diagram made once. */
export class Displaced {
  private readonly diagrams: Diagram[] = [];

  constructor(readonly sum: Sum) {}

  diagram({ index, length }: FrameMember): Diagram {
    if (this.sum.length === 1) return this.sum[0][0].diagram(index);
    return (this.diagrams[index] ??= superposeDeflections(
      this.sum.map(([state, factor]) => [state.diagram(index), factor]),
      length,
    ));
  }

  /** A node's displacement along an axis, or across it. */
  node(node: number, { cos, sin }: UnitVector, across: 0 | 1): number {
    let total = 0;
    for (let i = 0; i < this.sum.length; i++) {
      const { structure, equilibrium } = this.sum[i][0];
      total +=
        this.sum[i][1] *
        component(structure.frame, equilibrium.displacements, node, across ? -sin : cos, across ? cos : sin);
    }
    return total;
  }

  /** The displacement across a span, from its chord or from its root, is scale · (w − offset − slope · x) on a member. */
  across({ from, to, chord, beyond }: Span, member: FrameMember): { scale: number; offset: number; slope: number } {
    const { nodes } = this.sum[0][0].structure.frame.model;
    const start = this.node(from, chord, 1);
    const rotation = beyond ? 0 : (this.node(to, chord, 1) - start) / chord.length;
    const scale = cosBetween(chord, member.geometry.chord);
    const lift = sinBetween(chord, member.geometry.chord);
    const baseline = (node: number): number => {
      const along = (nodes[node].x - nodes[from].x) * chord.cos + (nodes[node].y - nodes[from].y) * chord.sin;
      return (start + rotation * along - lift * this.node(node, member.geometry.chord, 0)) / scale;
    };
    const offset = baseline(member.from);
    return { scale, offset, slope: (baseline(member.to) - offset) / member.length };
  }

  /** The same displacement along an arc. */
  private acrossArc({ from, to, chord, beyond }: Span, member: FrameMember): (x: number) => number {
    const root = this.sum[0][0].structure.frame.model.nodes[from];
    const start = this.node(from, chord, 1);
    const rotation = beyond ? 0 : (this.node(to, chord, 1) - start) / chord.length;
    const diagram = this.diagram(member);
    return (x) => {
      const point = member.geometry.pointAt(x);
      const along = (point.x - root.x) * chord.cos + (point.y - root.y) * chord.sin;
      return diagram.acrossAxis(member, chord, x) - start - rotation * along;
    };
  }

  private widenByArc(peaks: [Peak, Peak], span: Span, member: FrameMember): void {
    const across = this.acrossArc(span, member);
    const places = evenly(member.length, ARC_SAMPLES);
    const values = places.map(across);
    peaks.forEach((peak, against) => {
      const sense = against ? -1 : 1;
      values.forEach((value, i) => {
        const [before, after] = [Math.max(0, i - 1), Math.min(places.length - 1, i + 1)];
        if (sense * value < Math.max(sense * values[before], sense * values[after])) return;
        const inner = findPeak((x) => sense * across(x), places[before], places[after]);
        for (const found of [{ x: places[i], value: sense * value }, inner])
          if (found.value > peak.value) Object.assign(peak, found, { member });
      });
    });
  }

  at(span: Span, member: FrameMember, x: number): number {
    if (member.geometry.curvature) return this.acrossArc(span, member)(x);
    const { scale, offset, slope } = this.across(span, member);
    return scale * (this.diagram(member).at('w', x) - offset - slope * x);
  }

  /** The largest displacement along the chord's normal, and the largest against it. */
  peaks(span: Span): [Peak, Peak] {
    const peaks: [Peak, Peak] = [
      { value: 0, member: span.members[0], x: 0 },
      { value: 0, member: span.members[0], x: 0 },
    ];
    for (const member of span.members) {
      if (member.geometry.curvature) {
        this.widenByArc(peaks, span, member);
        continue;
      }
      const { scale, offset, slope } = this.across(span, member);
      if (Math.abs(scale) < 0.1) continue;
      const { min, xMin, max, xMax } = this.diagram(member).extremes('w', offset, slope);
      const [along, against] = scale > 0 ? peaks : [peaks[1], peaks[0]];
      if (Math.abs(scale) * max > along.value) Object.assign(along, { value: Math.abs(scale) * max, member, x: xMax });
      if (Math.abs(scale) * -min > against.value)
        Object.assign(against, { value: Math.abs(scale) * -min, member, x: xMin });
    }
    return peaks;
  }
}

export interface Peak {
  value: number;
  member: FrameMember;
  x: number;
}

/** A characteristic combination, and its quasi-permanent part on mean and on final stiffness. */
export interface ServiceSituation {
  combination: string;
  characteristic: State;
  lasting: State;
  crept: State;
  /** Which of its loads act, if not all. */
  part?: string;
}

export type Age = 'instantaneous' | 'final' | 'quasiPermanent';

/** A situation's displacements at loading and after creep. */
export function displacedIn({ characteristic, lasting, crept }: ServiceSituation): Record<Age, Displaced> {
  return {
    instantaneous: new Displaced([[characteristic, 1]]),
    final: new Displaced([
      [characteristic, 1],
      [crept, 1],
      [lasting, -1],
    ]),
    quasiPermanent: new Displaced([[crept, 1]]),
  };
}

export function partOf(situation: ServiceSituation, part: string, under: (state: State) => State): ServiceSituation {
  const [characteristic, lasting, crept] = [situation.characteristic, situation.lasting, situation.crept].map(under);
  return { combination: situation.combination, characteristic, lasting, crept, part };
}
