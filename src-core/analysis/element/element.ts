import { HEAD, headLoad, type FrameMember, type Loading } from '../frame';
import { formArc } from './arc-element';
import { StateVector, transfer } from './beam-series';
import { BendingStiffness } from './bending';
import type { ElementTable } from './element-table';
import { Pieces, type AssumedState, type ElasticMembers } from './pieces';
import { SlopeDeflection } from './slope-deflection';

// The exact element of a straight Timoshenko beam-column, with taper, loads and imperfections. One is a whole member.
//
// 1. Deformations. With u along the chord, w across it and θ at the nodes a and b,
//
//      e = u_b − u_a,   ψ = Δ/L = (w_b − w_a)/L,   a = θ_a − ψ,   b = θ_b − ψ.
//
//    Rigid motion then strains nothing exactly, however stiff the member is. The forces that do work on e, a, b and ψ
//    are N at the start, the end moments M_a and M_b, and M_ψ = M_a + M_b − T L, the moment that the end forces leave
//    unbalanced. T is the force across the chord at the start.
//
// 2. Stretching. e = ∫ N/EA dx + ε L, where ε is a free strain, gives N.
//
// 3. Bending, by transfer matrix. The beam-column equations (beam-series.ts) carry θ, M, T and w from the start to the
//    end. Asking that they arrive at θ_b and Δ gives M_a, M_b and T in terms of θ_a, θ_b and Δ (bending.ts). Putting
//    θ_a = a + ψ, θ_b = b + ψ and Δ = ψ L gives the slope-deflection equations. For a prismatic member with a constant N
//    and no shear deformation they are the textbook's,
//
//      M_a = (EI/L) (s a + s c b),   M_b = (EI/L) (s c a + s b),   M_ψ = N L ψ,
//
//    plus the fixed-end moments, with the stability functions s and c, which are 4 and ½ at N = 0.
//
// 4. Hinges and springs at the ends are condensed (slope-deflection.ts), and assembly.ts turns 1 to the nodes' axes.

// Reused from member to member, since a large frame forms millions of elements.
const pieces = new Pieces();
const bending = new BendingStiffness();
const equations = new SlopeDeflection();
const freeEnd = new StateVector();

/** Writes a member's element, and returns how many of its buckling loads between fixed nodes have been passed. */
export function formElement(
  elements: ElementTable,
  member: FrameMember,
  members: ElasticMembers,
  loading: Loading,
  assumed: AssumedState,
): number {
  if (member.geometry.curvature) return formArc(elements, member, members, loading, assumed);
  const { length } = member;
  const { secondOrder } = pieces.cut(member, members, loading, assumed);
  if (pieces.crushed) return Infinity;
  const passed = bending.ofMember(pieces);
  const { startMoment, endMoment, shear } = bending;
  equations.aa = startMoment.start;
  equations.ab = startMoment.end;
  equations.bb = endMoment.end;
  if (secondOrder.factor === 0 || pieces.leastN === pieces.mostN) {
    // Under a constant N a rigid rotation bends nothing. Saying so spares the cancellation in the sums below.
    equations.aPsi = equations.bPsi = 0;
    equations.psiPsi = (assumed.factor ?? 1) * secondOrder.axial * length;
  } else {
    equations.aPsi = startMoment.start + startMoment.end + length * startMoment.offset;
    equations.bPsi = endMoment.start + endMoment.end + length * endMoment.offset;
    equations.psiPsi = equations.aPsi + equations.bPsi + length * (shear.start + shear.end + length * shear.offset);
  }
  // A member that stays straight leans by the sway all the same.
  const leaning = secondOrder.factor === 0 ? secondOrder.axial * (secondOrder.crookedness?.sway ?? 0) : 0;
  setFixedEnds(member, members, loading, startMoment.fixed, endMoment.fixed, shear.fixed + leaning);
  storeStretching(elements, member, members, loading, assumed);
  return passed + storeBending(elements, member, members);
}

/** Gives a first-order element other loads, and keeps its stiffness. */
export function reloadElement(
  elements: ElementTable,
  member: FrameMember,
  members: ElasticMembers,
  loading: Loading,
  assumed: AssumedState,
): void {
  if (member.geometry.curvature) {
    formArc(elements, member, members, loading, assumed);
    return;
  }
  const { list, secondOrder } = pieces.cut(member, members, loading, assumed);
  // The loads bend a member whose start is at rest and unstressed. The fixed-end moments turn its ends back.
  freeEnd.set(0, 0, 0, 0);
  if (pieces.hasTransverseLoad) for (let i = 0; i < pieces.count; i++) transfer(list[i], secondOrder, freeEnd, true);
  const a = -freeEnd.w / member.length;
  const b = freeEnd.rotation + a;
  const { aa, ab, bb } = elements.readUnreleased(member.index, equations);
  const start = aa * a + ab * b;
  const end = ab * a + bb * b;
  setFixedEnds(member, members, loading, -start, freeEnd.M - end, (start + end) / member.length);
  storeStretching(elements, member, members, loading, assumed);
  storeBending(elements, member, members);
}

/** From M_a, M_b and −T of the clamped member. A moment that is applied at an end acts inside any hinge there. */
function setFixedEnds(
  { index, length }: FrameMember,
  { layout }: ElasticMembers,
  loading: Loading,
  startMoment: number,
  endMoment: number,
  shear: number,
): void {
  equations.fixedA = startMoment - headLoad(layout, loading, index, HEAD.startMoment);
  equations.fixedB = endMoment - headLoad(layout, loading, index, HEAD.endMoment);
  equations.fixedPsi = equations.fixedA + equations.fixedB + length * shear;
}

function storeStretching(
  elements: ElementTable,
  member: FrameMember,
  { layout, rigidities }: ElasticMembers,
  loading: Loading,
  assumed: AssumedState,
): void {
  const { index, length } = member;
  const { EA } = rigidities[index];
  const slack = assumed.slack?.[index] === 1;
  const prismaticLength = member.build.taper ? pieces.stretch(member, 1, 0) : length;
  const strain = slack ? 0 : headLoad(layout, loading, index, HEAD.strain);
  const fixed = -(pieces.stretch(member, 0, 1) + EA * strain * length) / prismaticLength;
  elements.setAxial(index, slack ? 0 : EA / prismaticLength, fixed);
  elements.setLoadSums(index, -pieces.endN, pieces.endT);
}

/** Returns how many more buckling loads the end releases bring below the load. */
function storeBending(elements: ElementTable, member: FrameMember, { rigidities }: ElasticMembers): number {
  const { springFactor } = rigidities[member.index];
  elements.setUnreleased(member.index, equations);
  const passed =
    equations.releaseStart(member.startSpring * springFactor) + equations.releaseEnd(member.endSpring * springFactor);
  elements.setReleased(member.index, equations);
  return passed;
}
