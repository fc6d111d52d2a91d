import { HEAD, isPinEnded, type FrameMember, type Layout, type Loading, type Rigidity } from '../frame';
import { Stressing, type Crookedness } from './beam-series';
import { bendingRows, LOAD, loadResponse, ROW } from './bending';
import { Pieces } from './pieces';

/**
 * A member deforms by its elongation, by the rotations a and b of its ends from the chord, and by the chord's rotation
 * ψ. Their forces are N at the start, the two end moments, and the moment that the end forces leave unbalanced. Rigid
 * motion then strains nothing exactly, however stiff the member is.
 */
export const ELEMENT = {
  axial: 0,
  /** The symmetric stiffness in a, b and ψ, with the end releases condensed. */
  aa: 1,
  ab: 2,
  bb: 3,
  aPsi: 4,
  bPsi: 5,
  psiPsi: 6,
  /** The fixed-end values of the four forces. */
  fixed: 7,
  /** The loads' sums along the axis and the normal, which the end node takes. */
  endLoad: 11,
  /** Before the releases: aa, ab, bb, aψ, bψ, and the fixed-end moments. */
  inner: 13,
  size: 20,
} as const;

/** The members' state beyond their loads. */
export interface Conditions {
  /** N at each member's start, for second order. */
  axial?: Float64Array;
  /** On those forces, when buckling loads are counted. */
  factor?: number;
  crookedness?: readonly (Crookedness | undefined)[];
  /** 1 for each tension-only member that is slack. */
  slack?: Uint8Array;
}

/** A structure's members with one stiffness basis. */
export interface Beams {
  layout: Layout;
  rigidities: Rigidity[];
}

export const stressing = new Stressing();
const pieces = new Pieces();
const rows = new Float64Array(3 * ROW);

/** A pin-ended member in even tension with no load across it stays straight, however slender. */
function staysStraight(member: FrameMember, beams: Beams, loading: Loading): boolean {
  const head = beams.layout.offsets[member.index];
  return (
    isPinEnded(member) &&
    !pieces.hasTransverseLoad &&
    pieces.leastN === pieces.mostN &&
    loading.members[head + HEAD.startMoment] === 0 &&
    loading.members[head + HEAD.endMoment] === 0
  );
}

/** Cuts the member for its conditions, and sets `stressing`. Both results are reused by the next call. */
export function prepare(member: FrameMember, beams: Beams, loading: Loading, conditions: Conditions): Pieces {
  const { index } = member;
  stressing.geometric = stressing.axial = 0;
  stressing.crookedness = undefined;
  pieces.cut(member, beams.rigidities[index], beams.layout, loading);
  if (!conditions.axial || conditions.slack?.[index]) return pieces;
  const axial = conditions.axial[index];
  if (member.source.tensionOnly && axial + pieces.leastN < 0) return pieces;
  stressing.axial = axial;
  stressing.crookedness = conditions.crookedness?.[index];
  const bowed = Boolean(stressing.crookedness?.bow || stressing.crookedness?.shape);
  if (axial >= 0 && !bowed && staysStraight(member, beams, loading)) return pieces;
  stressing.geometric = conditions.factor ?? 1;
  return pieces.divide(member, beams.rigidities[index], beams.layout, loading, stressing);
}

/** Puts a spring, or a hinge, between one end and its node. Returns 1 if that lets the member buckle. */
function release(element: Float64Array, at: number, end: 0 | 1, spring: number): number {
  if (spring === Infinity) return 0;
  const own = at + (end === 0 ? ELEMENT.aa : ELEMENT.bb);
  const other = at + (end === 0 ? ELEMENT.bb : ELEMENT.aa);
  const ownPsi = at + ELEMENT.aPsi + end;
  const otherPsi = at + ELEMENT.bPsi - end;
  const ownFixed = at + ELEMENT.fixed + 1 + end;
  const pivot = element[own] + spring;
  const toOther = element[at + ELEMENT.ab] / pivot;
  const toPsi = element[ownPsi] / pivot;
  element[other] -= toOther * element[at + ELEMENT.ab];
  element[otherPsi] -= toOther * element[ownPsi];
  element[at + ELEMENT.psiPsi] -= toPsi * element[ownPsi];
  element[at + ELEMENT.fixed + 2 - end] -= toOther * element[ownFixed];
  element[at + ELEMENT.fixed + 3] -= toPsi * element[ownFixed];
  const kept = spring / pivot;
  element[own] *= kept;
  element[at + ELEMENT.ab] *= kept;
  element[ownPsi] *= kept;
  element[ownFixed] *= kept;
  return pivot > 0 ? 0 : 1;
}

/** Writes the loads' part from `rows`, and condenses the releases into the stiffness kept as `inner`. */
function finish(element: Float64Array, member: FrameMember, beams: Beams, loading: Loading, slack: boolean): number {
  const at = member.index * ELEMENT.size;
  const { EA, springFactor } = beams.rigidities[member.index];
  const head = beams.layout.offsets[member.index];
  const flexibility = member.build.taper ? pieces.stretch(member, 1, 0) : member.length;
  const strain = slack ? 0 : loading.members[head + HEAD.strain];
  element[at + ELEMENT.axial] = slack ? 0 : EA / flexibility;
  element[at + ELEMENT.fixed] = -(pieces.stretch(member, 0, 1) + EA * strain * member.length) / flexibility;
  element[at + ELEMENT.endLoad] = -pieces.endN;
  element[at + ELEMENT.endLoad + 1] = pieces.endT;

  const start = rows[LOAD] - loading.members[head + HEAD.startMoment];
  const end = rows[ROW + LOAD] - loading.members[head + HEAD.endMoment];
  element[at + ELEMENT.inner + 5] = element[at + ELEMENT.fixed + 1] = start;
  element[at + ELEMENT.inner + 6] = element[at + ELEMENT.fixed + 2] = end;
  element[at + ELEMENT.fixed + 3] = start + end + member.length * rows[2 * ROW + LOAD];
  for (let i = 0; i < 5; i++) element[at + ELEMENT.aa + i] = element[at + ELEMENT.inner + i];
  return (
    release(element, at, 0, member.startSpring * springFactor) +
    release(element, at, 1, member.endSpring * springFactor)
  );
}

/** Writes a member's record, and returns how many of its buckling loads between fixed nodes have been passed. */
export function formElement(
  element: Float64Array,
  member: FrameMember,
  beams: Beams,
  loading: Loading,
  conditions: Conditions,
): number {
  const at = member.index * ELEMENT.size;
  const { length } = member;
  prepare(member, beams, loading, conditions);
  if (pieces.crushed) return Infinity;
  const passed = bendingRows(pieces, stressing, rows);
  const inner = at + ELEMENT.inner;
  element[inner] = rows[0];
  element[inner + 1] = rows[1];
  element[inner + 2] = rows[ROW + 1];
  const factor = conditions.factor ?? 1;
  if (stressing.geometric === 0 || pieces.leastN === pieces.mostN) {
    element[inner + 3] = element[inner + 4] = 0;
    element[at + ELEMENT.psiPsi] = factor * stressing.axial * length;
  } else {
    const turning = (row: number): number => rows[row * ROW] + rows[row * ROW + 1] + length * rows[row * ROW + 2];
    element[inner + 3] = turning(0);
    element[inner + 4] = turning(1);
    element[at + ELEMENT.psiPsi] = turning(0) + turning(1) + length * turning(2);
  }
  // A member that stays straight leans by the sway all the same.
  if (stressing.geometric === 0) rows[2 * ROW + LOAD] += stressing.axial * (stressing.crookedness?.sway ?? 0);
  return passed + finish(element, member, beams, loading, conditions.slack?.[member.index] === 1);
}

/** Gives a first-order record other loads, and keeps its stiffness. */
export function reloadElement(
  element: Float64Array,
  member: FrameMember,
  beams: Beams,
  loading: Loading,
  conditions: Conditions,
): void {
  const inner = member.index * ELEMENT.size + ELEMENT.inner;
  const { rotation, M, w } = loadResponse(prepare(member, beams, loading, conditions), stressing);
  const a = -w / member.length;
  const b = rotation + a;
  const start = element[inner] * a + element[inner + 1] * b;
  const end = element[inner + 1] * a + element[inner + 2] * b;
  rows[LOAD] = -start;
  rows[ROW + LOAD] = M - end;
  rows[2 * ROW + LOAD] = (start + end) / member.length;
  finish(element, member, beams, loading, conditions.slack?.[member.index] === 1);
}

/** The rotations of the member's own ends from the chord, given those of its nodes. */
export function innerRotations(
  element: Float64Array,
  member: FrameMember,
  beams: Beams,
  a: number,
  b: number,
  psi: number,
): [number, number] {
  if (member.startSpring === Infinity && member.endSpring === Infinity) return [a, b];
  const inner = member.index * ELEMENT.size + ELEMENT.inner;
  const { springFactor } = beams.rigidities[member.index];
  const equation = (end: 0 | 1, spring: number, node: number): [own: number, other: number, value: number] =>
    spring === Infinity
      ? [1, 0, node]
      : [
          element[inner + 2 * end] + spring,
          element[inner + 1],
          spring * node - element[inner + 3 + end] * psi - element[inner + 5 + end],
        ];
  const first = equation(0, member.startSpring * springFactor, a);
  const second = equation(1, member.endSpring * springFactor, b);
  const determinant = first[0] * second[0] - first[1] * second[1];
  return [
    (first[2] * second[0] - first[1] * second[2]) / determinant,
    (first[0] * second[2] - second[1] * first[2]) / determinant,
  ];
}
