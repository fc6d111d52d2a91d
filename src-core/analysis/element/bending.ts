import { Carried, carry, type Stressing } from './beam-series';
import type { Pieces } from './pieces';

/**
 * The bending stiffness of a member without its end releases. The unknowns are the end rotations θ_a and θ_b and the
 * offset Δ = w_b − w_a; their forces are the two end moments and −T at the start. Rows have a fourth entry, the
 * fixed-end force.
 */
export type BendingRows = Float64Array;

export const ROW = 4;
export const LOAD = 3;

const byRotation = new Carried();
const byMoment = new Carried();
const byForce = new Carried();
const byLoad = new Carried();

/** Solves one block, which starts at piece `first`, by shooting. Returns the first piece of the next. */
function blockRows(pieces: Pieces, first: number, stressing: Stressing, rows: BendingRows): number {
  byRotation.set(1, 0, 0, 0);
  byMoment.set(0, 1, 0, 0);
  byForce.set(0, 0, 1, 0);
  byLoad.set(0, 0, 0, 0);
  const loaded = pieces.hasTransverseLoad || stressing.crookedness !== undefined;
  let next = first;
  for (; next < pieces.count && pieces.list[next].block === pieces.list[first].block; next++) {
    const piece = pieces.list[next];
    carry(piece, stressing, byRotation, false);
    carry(piece, stressing, byMoment, false);
    carry(piece, stressing, byForce, false);
    if (loaded) carry(piece, stressing, byLoad, true);
  }
  const determinant = byMoment.rotation * byForce.w - byForce.rotation * byMoment.w;
  for (let column = 0; column < ROW; column++) {
    const cause = column === 0 ? byRotation : column === LOAD ? byLoad : undefined;
    const rotation = cause ? -cause.rotation : column === 1 ? 1 : 0;
    const offset = cause ? -cause.w : column === 2 ? 1 : 0;
    const M = (rotation * byForce.w - byForce.rotation * offset) / determinant;
    const T = (byMoment.rotation * offset - rotation * byMoment.w) / determinant;
    rows[column] = -M;
    rows[ROW + column] = (cause ? cause.M : 0) + M * byMoment.M + T * byForce.M;
    rows[2 * ROW + column] = -T;
  }
  return next;
}

/** Two blocks side by side have the unknowns θ_a, θ_b, Δ, then θ and Δ at their joint, then the load. */
export const JOINED = 6;
const joined = new Float64Array(5 * JOINED);
const nextRows = new Float64Array(3 * ROW);
const LEFT = [0, 3, 4, 5];
const RIGHT = [3, 1, 2, 5];

/** Appends a block and eliminates the joint. Returns the number of negative pivots. */
function append(rows: BendingRows, right: BendingRows): number {
  joined.fill(0);
  // The right block's offset is Δ less the left one's.
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < ROW; j++) joined[RIGHT[i] * JOINED + RIGHT[j]] = right[i * ROW + j];
    joined[RIGHT[i] * JOINED + 4] = -right[i * ROW + 2];
  }
  for (let j = 0; j < JOINED; j++) joined[4 * JOINED + j] = -joined[2 * JOINED + j];
  for (let i = 0; i < 3; i++) for (let j = 0; j < ROW; j++) joined[LEFT[i] * JOINED + LEFT[j]] += rows[i * ROW + j];

  let negative = 0;
  for (let pivot = 4; pivot >= 3; pivot--) {
    if (!(joined[pivot * JOINED + pivot] > 0)) negative++;
    for (let i = 0; i < pivot; i++) {
      const factor = joined[i * JOINED + pivot] / joined[pivot * JOINED + pivot];
      for (let j = 0; j < JOINED; j++) joined[i * JOINED + j] -= factor * joined[pivot * JOINED + j];
    }
  }
  for (let i = 0; i < 3; i++)
    for (let j = 0; j < ROW; j++) rows[i * ROW + j] = joined[i * JOINED + (j === LOAD ? 5 : j)];
  return negative;
}

/** What it takes to find a block's starting values: its own rows, and the pivot rows of the joint before it. */
export interface BlockRecord {
  rows: number[];
  joint: number[];
}

/** Fills `rows`, and returns how many buckling loads of the member, with both ends clamped, have been passed. */
export function bendingRows(pieces: Pieces, stressing: Stressing, rows: BendingRows, records?: BlockRecord[]): number {
  let passed = 0;
  let next = blockRows(pieces, 0, stressing, rows);
  records?.push({ rows: [...rows], joint: [] });
  while (next < pieces.count) {
    next = blockRows(pieces, next, stressing, nextRows);
    passed += append(rows, nextRows);
    records?.push({ rows: [...nextRows], joint: [...joined.subarray(3 * JOINED)] });
  }
  return passed;
}

/** The values at the start of each block, from the member's end rotations and offset. */
export function blockStarts(
  pieces: Pieces,
  stressing: Stressing,
  start: number,
  end: number,
  offset: number,
): Carried[] {
  const records: BlockRecord[] = [];
  bendingRows(pieces, stressing, new Float64Array(3 * ROW), records);
  const starts: Carried[] = [];
  for (const { rows, joint } of records.reverse()) {
    const known = (at: number): number =>
      joint[at] * start + joint[at + 1] * end + joint[at + 2] * offset + joint[at + 5];
    const rotation = joint.length ? -known(0) / joint[3] : start;
    const before = joint.length ? -(known(JOINED) + joint[JOINED + 3] * rotation) / joint[JOINED + 4] : 0;
    const force = (at: number): number =>
      rows[at] * rotation + rows[at + 1] * end + rows[at + 2] * (offset - before) + rows[at + LOAD];
    starts.push(new Carried().set(rotation, -force(0), -force(2 * ROW), before));
    end = rotation;
    offset = before;
  }
  return starts.reverse();
}

/** The end values under the loads alone, from a start that is at rest and unstressed. For one block only. */
export function loadResponse(pieces: Pieces, stressing: Stressing): Carried {
  byLoad.set(0, 0, 0, 0);
  if (!pieces.hasTransverseLoad) return byLoad;
  for (let i = 0; i < pieces.count; i++) carry(pieces.list[i], stressing, byLoad, true);
  return byLoad;
}
