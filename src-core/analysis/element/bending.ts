import { StateVector, transfer } from './beam-series';
import type { Pieces } from './pieces';

/** An end force as start · θ_a + end · θ_b + offset · Δ + fixed, where Δ = w_b − w_a. */
class EndForce {
  start = 0;
  end = 0;
  offset = 0;
  fixed = 0;

  set({ start, end, offset, fixed }: JointedForce): void {
    this.start = start;
    this.end = end;
    this.offset = offset;
    this.fixed = fixed;
  }

  at(start: number, end: number, offset: number): number {
    return this.start * start + this.end * end + this.offset * offset + this.fixed;
  }
}

/** A force in two lengths end to end, which depends on the rotation and the offset of their joint as well. */
class JointedForce {
  constructor(
    public start: number,
    public end: number,
    public offset: number,
    public jointRotation: number,
    public jointOffset: number,
    public fixed: number,
  ) {}

  static ofLeft({ start, end, offset, fixed }: EndForce): JointedForce {
    return new JointedForce(start, 0, 0, end, offset, fixed);
  }

  /** The right length's offset is the whole one less the joint's. */
  static ofRight({ start, end, offset, fixed }: EndForce): JointedForce {
    return new JointedForce(0, end, offset, start, -offset, fixed);
  }

  add(factor: number, other: JointedForce): this {
    this.start += factor * other.start;
    this.end += factor * other.end;
    this.offset += factor * other.offset;
    this.jointRotation += factor * other.jointRotation;
    this.jointOffset += factor * other.jointOffset;
    this.fixed += factor * other.fixed;
    return this;
  }

  withJointAtRest(start: number, end: number, offset: number): number {
    return this.start * start + this.end * end + this.offset * offset + this.fixed;
  }
}

/** What is out of balance at a joint, and so must be 0. The joint's offset is eliminated from the moment. */
interface JointBalance {
  moment: JointedForce;
  shear: JointedForce;
}

/** The columns of a block's transfer matrix: its end's state for a unit θ, M and T at its start, and for its loads. */
const byRotation = new StateVector();
const byMoment = new StateVector();
const byForce = new StateVector();
const byLoad = new StateVector();

/** The bending stiffness of a block, or of several in a row, without end releases. */
export class BendingStiffness {
  readonly startMoment = new EndForce();
  readonly endMoment = new EndForce();
  /** −T at the start, which does work on Δ. */
  readonly shear = new EndForce();

  /** Becomes that of a whole member. Returns how many of its buckling loads, with both ends clamped, have been passed. */
  ofMember(pieces: Pieces): number {
    let passed = 0;
    for (let next = this.ofBlock(pieces, 0); next < pieces.count;) {
      next = nextBlock.ofBlock(pieces, next);
      const { moment, shear } = this.append(nextBlock);
      passed += Number(!(shear.jointOffset > 0)) + Number(!(moment.jointRotation > 0));
    }
    return passed;
  }

  /** Becomes that of the block that starts at piece `first`. Returns the first piece of the next. */
  ofBlock(pieces: Pieces, first: number): number {
    const { list, secondOrder } = pieces;
    byRotation.set(1, 0, 0, 0);
    byMoment.set(0, 1, 0, 0);
    byForce.set(0, 0, 1, 0);
    byLoad.set(0, 0, 0, 0);
    const loaded = pieces.hasTransverseLoad || secondOrder.crookedness !== undefined;
    let next = first;
    for (; next < pieces.count && list[next].block === list[first].block; next++) {
      transfer(list[next], secondOrder, byRotation, false);
      transfer(list[next], secondOrder, byMoment, false);
      transfer(list[next], secondOrder, byForce, false);
      if (loaded) transfer(list[next], secondOrder, byLoad, true);
    }

    // M and T at the start that give the end a unit rotation, or a unit offset: the inverse of a 2 × 2 flexibility.
    const { startMoment, endMoment, shear } = this;
    const determinant = byMoment.rotation * byForce.w - byForce.rotation * byMoment.w;
    startMoment.end = -byForce.w / determinant;
    startMoment.offset = byForce.rotation / determinant;
    shear.end = byMoment.w / determinant;
    shear.offset = -byMoment.rotation / determinant;
    // A rotation of the start, or the loads, would move the end. The forces are those that bring it back.
    startMoment.start = (byRotation.rotation * byForce.w - byForce.rotation * byRotation.w) / determinant;
    startMoment.fixed = (byLoad.rotation * byForce.w - byForce.rotation * byLoad.w) / determinant;
    shear.start = (byMoment.rotation * byRotation.w - byRotation.rotation * byMoment.w) / determinant;
    shear.fixed = (byMoment.rotation * byLoad.w - byLoad.rotation * byMoment.w) / determinant;
    // The end moment is what the transfer matrix makes of those.
    endMoment.start = byRotation.M - startMoment.start * byMoment.M - shear.start * byForce.M;
    endMoment.end = -startMoment.end * byMoment.M - shear.end * byForce.M;
    endMoment.offset = -startMoment.offset * byMoment.M - shear.offset * byForce.M;
    endMoment.fixed = byLoad.M - startMoment.fixed * byMoment.M - shear.fixed * byForce.M;
    return next;
  }

  /** Grows by a block at its end, and condenses the joint between the two. */
  append(right: BendingStiffness): JointBalance {
    const startMoment = JointedForce.ofLeft(this.startMoment);
    const endMoment = JointedForce.ofRight(right.endMoment);
    const endShear = JointedForce.ofRight(right.shear);
    const moment = JointedForce.ofLeft(this.endMoment).add(1, JointedForce.ofRight(right.startMoment));
    const shear = JointedForce.ofLeft(this.shear).add(-1, endShear);
    moment.add(-moment.jointOffset / shear.jointOffset, shear);
    const condensed = (force: JointedForce): JointedForce =>
      force.add(-force.jointOffset / shear.jointOffset, shear).add(-force.jointRotation / moment.jointRotation, moment);
    this.startMoment.set(condensed(startMoment));
    this.endMoment.set(condensed(endMoment));
    this.shear.set(condensed(endShear));
    return { moment, shear };
  }
}

const nextBlock = new BendingStiffness();

/** The state at the start of each block, from the member's θ_a, θ_b and Δ. Its w is measured from the member's start. */
export function blockStarts(pieces: Pieces, start: number, end: number, offset: number): StateVector[] {
  const whole = new BendingStiffness();
  const later: { block: BendingStiffness; joint: JointBalance }[] = [];
  for (let next = whole.ofBlock(pieces, 0); next < pieces.count;) {
    const block = new BendingStiffness();
    next = block.ofBlock(pieces, next);
    later.push({ block, joint: whole.append(block) });
  }

  // Back-substitution: each joint follows from the ends of the length that it was condensed in, the last one first.
  const starts: StateVector[] = [];
  const startOf = ({ startMoment, shear }: BendingStiffness, rotation: number, w: number): StateVector =>
    new StateVector().set(
      rotation,
      -startMoment.at(rotation, end, offset - w),
      -shear.at(rotation, end, offset - w),
      w,
    );
  for (const { block, joint } of later.reverse()) {
    const { moment, shear } = joint;
    const rotation = -moment.withJointAtRest(start, end, offset) / moment.jointRotation;
    const w = -(shear.withJointAtRest(start, end, offset) + shear.jointRotation * rotation) / shear.jointOffset;
    starts.push(startOf(block, rotation, w));
    end = rotation;
    offset = w;
  }
  const first = new BendingStiffness();
  first.ofBlock(pieces, 0);
  return [startOf(first, start, 0), ...starts.reverse()];
}
