import { coefficients, largestMagnitude } from '../../numerics';
import {
  blockStarts,
  Carried,
  carry,
  deflectionSeries,
  Diagram,
  innerRotations,
  momentSeries,
  prepare,
  stressing,
  stretchOf,
  trimmed,
  type Conditions,
  type Stretch,
} from '../element';
import { component, HEAD, type FrameMember, type Loading } from '../frame';
import type { Structure } from './structure';

/** Nodal vectors follow the supports' axes; member vectors hold the four values of `ELEMENT`. */
export interface Equilibrium {
  elements: Float64Array;
  displacements: Float64Array;
  deformations: Float64Array;
  forces: Float64Array;
  reactions: Float64Array;
}

const carried = new Carried();

/** A structure in equilibrium under one loading. */
export class State {
  private readonly diagrams: (Diagram | undefined)[] = [];
  /** A force or moment below this is rounding. */
  readonly noise: number;

  constructor(
    readonly structure: Structure,
    readonly loading: Loading,
    readonly conditions: Conditions,
    readonly equilibrium: Equilibrium,
  ) {
    this.noise = 1e-8 * largestMagnitude(equilibrium.forces) + 1e-9;
  }

  /** N at the member's start. */
  axial(member: number): number {
    return this.equilibrium.forces[4 * member];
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
    return this.loading.members[this.structure.layout.offsets[member] + HEAD[load]];
  }

  diagram(member: number): Diagram {
    return (this.diagrams[member] ??= this.trace(this.structure.frame.members[member]));
  }

  forgetDiagrams(): void {
    this.diagrams.length = 0;
  }

  /** Follows the member from its start. Unlike `diagram` it keeps nothing. */
  trace(member: FrameMember): Diagram {
    const { structure } = this;
    const { elements, displacements, deformations, forces } = this.equilibrium;
    const at = 4 * member.index;
    const psi = deformations[at + 3];
    const rotations = innerRotations(elements, member, structure, deformations[at + 1], deformations[at + 2], psi);
    const w = component(structure.frame, displacements, member.from, -member.sin, member.cos);
    const pieces = prepare(member, structure, this.loading, this.conditions);
    const starts =
      pieces.blocks > 1
        ? blockStarts(pieces, stressing, rotations[0] + psi, rotations[1] + psi, psi * member.length)
        : [];

    // A member that stays straight is solved without N, whose share of the end force must then be left out.
    const leaning = stressing.geometric === 0 ? stressing.axial * (psi + (stressing.crookedness?.sway ?? 0)) : 0;
    const T = (forces[at + 1] + forces[at + 2] - forces[at + 3]) / member.length + leaning;
    carried.set(rotations[0] + psi, -forces[at + 1] - this.memberLoad(member.index, 'startMoment'), T, w);

    const stretches = new Array<Stretch>(pieces.count);
    for (let i = 0, block = 0; i < pieces.count; i++) {
      const piece = pieces.list[i];
      if (piece.block !== block) {
        const start = starts[(block = piece.block)];
        carried.set(start.rotation, start.M, start.T, w + start.w);
      }
      const terms = carry(piece, stressing, carried, true);
      const axial = coefficients(piece.n2 !== 0 ? 3 : piece.n1 !== 0 ? 2 : 1);
      axial[0] = forces[at] + piece.n0;
      if (axial.length > 1) axial[1] = piece.n1;
      if (axial.length > 2) axial[2] = piece.n2;
      stretches[i] = stretchOf(
        piece.x,
        piece.length,
        axial,
        trimmed(momentSeries, terms),
        trimmed(deflectionSeries, terms),
      );
    }
    return new Diagram(stretches);
  }
}
