import { largestMagnitude } from '../../numerics';
import { traceArc, traceElement, type AssumedState, type Diagram, type SolvedElements } from '../element';
import { component, HEAD, headLoad, type FrameMember, type Loading } from '../frame';
import type { Structure } from './structure';

/** The nodal vectors follow the supports' axes. */
export interface Equilibrium extends SolvedElements {
  displacements: Float64Array;
  reactions: Float64Array;
}

/** A structure in equilibrium under one loading. */
export class State {
  private readonly diagrams: (Diagram | undefined)[] = [];
  /** A force or moment below this is rounding. */
  readonly noise: number;

  constructor(
    readonly structure: Structure,
    readonly loading: Loading,
    readonly conditions: AssumedState,
    readonly equilibrium: Equilibrium,
  ) {
    this.noise = 1e-8 * largestMagnitude(equilibrium.forces.values) + 1e-9;
  }

  /** The force along the member's chord at its start: N, if it is straight. */
  axial(member: number): number {
    return this.equilibrium.forces.axial(member);
  }

  isSlack(member: number): boolean {
    return this.conditions.slack?.[member] === 1;
  }

  /** The same first-order forces, with other rods slack in whatever motion follows. */
  withSlack(slack: Uint8Array | undefined): State {
    return new State(this.structure, this.loading, { slack }, this.equilibrium);
  }

  /** The largest compression in a member, or 0. */
  compression(member: number): number {
    const { min } = this.diagram(member).extremes('N');
    return min < -this.noise ? -min : 0;
  }

  /** One of the loads that are constant along a member. */
  memberLoad(member: number, load: keyof typeof HEAD): number {
    return headLoad(this.structure.layout, this.loading, member, HEAD[load]);
  }

  diagram(member: number): Diagram {
    return (this.diagrams[member] ??= this.trace(this.structure.frame.members[member]));
  }

  forgetDiagrams(): void {
    this.diagrams.length = 0;
  }

  /** Follows the member from its start. Unlike `diagram` it keeps nothing. */
  trace(member: FrameMember): Diagram {
    const { structure, equilibrium } = this;
    const { cos, sin } = member.geometry.chord;
    const w = component(structure.frame, equilibrium.displacements, member.from, -sin, cos);
    if (!member.geometry.curvature)
      return traceElement(equilibrium, member, structure, this.loading, this.conditions, w);
    const u = component(structure.frame, equilibrium.displacements, member.from, cos, sin);
    return traceArc(equilibrium, member, structure, this.loading, this.conditions, [u, w]);
  }
}
