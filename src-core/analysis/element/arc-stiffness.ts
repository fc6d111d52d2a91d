import { angleToChord, type ArcPieces } from './arc-pieces';
import { ArcState, transferAlongArc } from './arc-series';
import type { FrameMember } from '../frame';

/**
 * A length of an arc has four motions: the rotations of its start and its end, and the end's offsets along the
 * member's chord and across it. The forces that do work on them are the end moments and the force at the member's start.
 */
export const MOTION = { start: 0, end: 1, along: 2, across: 3, fixed: 4 } as const;
const { start: START, end: END, along: ALONG, across: ACROSS, fixed: FIXED } = MOTION;
const WIDTH = 5;

/** Two lengths end to end have the rotation and the offsets of their joint as well, after the fixed forces' column. */
const JOINT = 5;
const JOINED = 8;
const OF_LEFT = [START, JOINT, JOINT + 1, JOINT + 2, FIXED];
const OF_RIGHT = [JOINT, END, ALONG, ACROSS, FIXED];

const state = new ArcState();
/** The transfer matrix: the end's θ, offsets and M, for a unit M and forces at the start, a unit θ, and the loads. */
const reach = Array.from({ length: 5 }, () => new Float64Array(4));
const [byMoment, byAlong, byAcross, byRotation, byLoad] = reach;
const scratch = new Float64Array(JOINED * JOINED);

/** The stiffness of a block of an arc, or of several in a row, without end releases. */
export class ArcStiffness {
  private readonly values = new Float64Array(4 * WIDTH);

  /** The force that goes with one `MOTION`, for a unit of another or for the loads. */
  entry(force: number, motion: number): number {
    return this.values[WIDTH * force + motion];
  }

  /** Becomes that of a whole member. Returns how many of its buckling loads, with both ends clamped, have been passed. */
  ofMember(member: FrameMember, pieces: ArcPieces): number {
    let passed = 0;
    for (let next = this.ofBlock(member, pieces, 0); next < pieces.count;) {
      next = nextBlock.ofBlock(member, pieces, next);
      passed += this.append(nextBlock, scratch);
    }
    return passed;
  }

  /** Becomes that of the block that starts at piece `first`. Returns the first piece of the next. */
  ofBlock(member: FrameMember, { list, count }: ArcPieces, first: number): number {
    let next = first;
    while (next < count && list[next].block === list[first].block) next++;
    const from = angleToChord(member, list[first].x);
    const to = angleToChord(member, next < count ? list[next].x : member.length);
    const [startCos, startSin, cos, sin] = [Math.cos(from), Math.sin(from), Math.cos(to), Math.sin(to)];
    for (let c = 0; c < reach.length; c++) {
      state.set(c === 3 ? 1 : 0, c === 0 ? 1 : 0, c === 1 ? 1 : 0, c === 2 ? 1 : 0, startCos, startSin);
      const column = reach[c];
      for (let i = first; i < next; i++) transferAlongArc(list[i], state, column === byLoad);
      column[0] = state.rotation;
      column[1] = cos * state.u - sin * state.w;
      column[2] = sin * state.u + cos * state.w;
      column[3] = state.M;
    }

    // The start's M and forces that give the end a unit motion: the inverse of a 3 × 3 flexibility. A rotation of the
    // start, or the loads, would move the end, and the forces are those that bring it back.
    this.invert(START, -1, byMoment, byAlong, byAcross);
    this.invert(ALONG, 1, byAlong, byAcross, byMoment);
    this.invert(ACROSS, 1, byAcross, byMoment, byAlong);
    const { values } = this;
    for (let motion = 0; motion < WIDTH; motion++) {
      values[WIDTH * END + motion] =
        (motion === START ? byRotation[3] : motion === FIXED ? byLoad[3] : 0) -
        values[WIDTH * START + motion] * byMoment[3] +
        values[WIDTH * ALONG + motion] * byAlong[3] +
        values[WIDTH * ACROSS + motion] * byAcross[3];
    }
    return next;
  }

  /** One force's row, by Cramer's rule: the cross product of the other two columns over the determinant. */
  private invert(force: number, sign: number, own: Float64Array, a: Float64Array, b: Float64Array): void {
    const x = a[1] * b[2] - a[2] * b[1];
    const y = a[2] * b[0] - a[0] * b[2];
    const z = a[0] * b[1] - a[1] * b[0];
    const scale = sign / (own[0] * x + own[1] * y + own[2] * z);
    const { values } = this;
    const row = WIDTH * force;
    values[row + END] = scale * x;
    values[row + ALONG] = scale * y;
    values[row + ACROSS] = scale * z;
    values[row + START] = -scale * (x * byRotation[0] + y * byRotation[1] + z * byRotation[2]);
    values[row + FIXED] = -scale * (x * byLoad[0] + y * byLoad[1] + z * byLoad[2]);
  }

  /** Grows by a block at its end, and condenses the joint in `both`. Returns how many of its pivots are not positive. */
  append(right: ArcStiffness, both: Float64Array): number {
    const { values } = this;
    both.fill(0);
    for (let i = 0; i < FIXED; i++)
      for (let j = 0; j < WIDTH; j++) both[JOINED * OF_RIGHT[i] + OF_RIGHT[j]] = right.values[WIDTH * i + j];
    // The right length's offsets are the whole ones less the joint's.
    for (let offset = ALONG; offset <= ACROSS; offset++) {
      const joint = OF_LEFT[offset];
      for (let j = 0; j < JOINED; j++) both[JOINED * joint + j] = -both[JOINED * offset + j];
      for (let i = 0; i < JOINED; i++) both[JOINED * i + joint] = -both[JOINED * i + offset];
    }
    for (let i = 0; i < FIXED; i++)
      for (let j = 0; j < WIDTH; j++) both[JOINED * OF_LEFT[i] + OF_LEFT[j]] += values[WIDTH * i + j];

    let passed = 0;
    for (let last = JOINED - 1; last >= JOINT; last--) {
      const pivot = both[JOINED * last + last];
      if (!(pivot > 0)) passed++;
      for (let i = 0; i < last; i++) {
        const share = both[JOINED * i + last] / pivot;
        for (let j = 0; j < last; j++) both[JOINED * i + j] -= share * both[JOINED * last + j];
      }
    }
    for (let i = 0; i < FIXED; i++) for (let j = 0; j < WIDTH; j++) values[WIDTH * i + j] = both[JOINED * i + j];
    return passed;
  }
}

const nextBlock = new ArcStiffness();

/** A joint between blocks: its θ and M, and its offsets from the member's start. */
export interface ArcJoint {
  rotation: number;
  M: number;
  along: number;
  across: number;
}

/** The joint at the start of each block but the first, from the member's four motions. */
export function arcJoints(member: FrameMember, pieces: ArcPieces, motions: readonly number[]): ArcJoint[] {
  const whole = new ArcStiffness();
  const later: { block: ArcStiffness; both: Float64Array }[] = [];
  for (let next = whole.ofBlock(member, pieces, 0); next < pieces.count;) {
    const [block, both] = [new ArcStiffness(), new Float64Array(JOINED * JOINED)];
    next = block.ofBlock(member, pieces, next);
    whole.append(block, both);
    later.push({ block, both });
  }

  // Back-substitution: each joint follows from the ends of the length that it was condensed in, the last one first.
  const known = [...motions, 1, 0, 0, 0];
  const joints = later.reverse().map(({ block, both }): ArcJoint => {
    for (let i = JOINT; i < JOINED; i++) {
      let sum = 0;
      for (let j = 0; j < i; j++) sum += both[JOINED * i + j] * known[j];
      known[i] = -sum / both[JOINED * i + i];
    }
    const [rotation, along, across] = known.slice(JOINT);
    const own = [rotation, known[END], known[ALONG] - along, known[ACROSS] - across, 1];
    known.splice(END, 3, rotation, along, across);
    return { rotation, M: -own.reduce((sum, amount, j) => sum + amount * block.entry(START, j), 0), along, across };
  });
  return joints.reverse();
}
