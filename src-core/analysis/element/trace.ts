import { coefficients } from '../../numerics';
import { HEAD, headLoad, type FrameMember, type Loading } from '../frame';
import { StateVector, transferWithCurves, type Piece } from './beam-series';
import { blockStarts } from './bending';
import { Diagram, stretchOf, type Stretch } from './diagram';
import type { ElementTable } from './element-table';
import type { Deformations, EndForces } from './member-vectors';
import { Pieces, type AssumedState, type ElasticMembers } from './pieces';
import { SlopeDeflection } from './slope-deflection';

/** The members' part of a solution. */
export interface SolvedElements {
  elements: ElementTable;
  deformations: Deformations;
  forces: EndForces;
}

// Reused from member to member.
const pieces = new Pieces();
const unreleased = new SlopeDeflection();
const state = new StateVector();

/** The rotations of the member's own ends from the chord. Behind a hinge or a spring they are not the nodes'. */
export function endRotations(
  { index, startSpring, endSpring }: FrameMember,
  { rigidities }: ElasticMembers,
  { elements, deformations }: SolvedElements,
): [number, number] {
  const a = deformations.startRotation(index);
  const b = deformations.endRotation(index);
  if (startSpring === Infinity && endSpring === Infinity) return [a, b];
  const { springFactor } = rigidities[index];
  return elements
    .readUnreleased(index, unreleased, deformations.elongation(index))
    .rotationsBehind(startSpring * springFactor, endSpring * springFactor, a, b, deformations.chordRotation(index));
}

function axialCurve({ n0, n1, n2 }: Piece, atMemberStart: number): number[] {
  const N = coefficients(n2 !== 0 ? 3 : n1 !== 0 ? 2 : 1);
  N[0] = atMemberStart + n0;
  if (N.length > 1) N[1] = n1;
  if (N.length > 2) N[2] = n2;
  return N;
}

/** Follows a solved member from its start, which is displaced by `w` across it. */
export function traceElement(
  solved: SolvedElements,
  member: FrameMember,
  members: ElasticMembers,
  loading: Loading,
  assumed: AssumedState,
  w: number,
): Diagram {
  const { index, length } = member;
  const { deformations, forces } = solved;
  const psi = deformations.chordRotation(index);
  const rotations = endRotations(member, members, solved);
  const startRotation = rotations[0] + psi;
  const { secondOrder } = pieces.cut(member, members, loading, assumed);
  // Rounding grows along a member in tension, so each block starts afresh.
  const starts = pieces.blocks > 1 ? blockStarts(pieces, startRotation, rotations[1] + psi, psi * length) : [];

  // A member that stays straight is solved without N, whose share of the end force must then be left out.
  const leaning = secondOrder.factor === 0 ? secondOrder.axial * (psi + (secondOrder.crookedness?.sway ?? 0)) : 0;
  const T = (forces.startMoment(index) + forces.endMoment(index) - forces.chordMoment(index)) / length + leaning;
  const M = -forces.startMoment(index) - headLoad(members.layout, loading, index, HEAD.startMoment);
  state.set(startRotation, M, T, w);

  const stretches = new Array<Stretch>(pieces.count);
  for (let i = 0, block = 0; i < pieces.count; i++) {
    const piece = pieces.list[i];
    if (piece.block !== block) {
      const start = starts[(block = piece.block)];
      state.set(start.rotation, start.M, start.T, w + start.w);
    }
    const curves = transferWithCurves(piece, secondOrder, state);
    stretches[i] = stretchOf(piece.x, piece.length, axialCurve(piece, forces.axial(index)), curves.M, curves.w);
  }
  return new Diagram(stretches);
}
