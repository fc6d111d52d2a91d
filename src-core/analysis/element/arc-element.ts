import { truncatedSeries } from '../../numerics';
import { HEAD, headLoad, type FrameMember, type Loading } from '../frame';
import { angleToChord, ArcPieces } from './arc-pieces';
import { ArcState, crossed, transferAlongArc } from './arc-series';
import { arcJoints, ArcStiffness, MOTION } from './arc-stiffness';
import { Diagram, stretchOf, type Stretch } from './diagram';
import type { ElementTable } from './element-table';
import type { AssumedState, ElasticMembers } from './pieces';
import { ArcEquations } from './slope-deflection';
import { endRotations, type SolvedElements } from './trace';

// The exact element of a circular arc. It has the deformations and forces of a straight one (element.ts), measured on
// its chord: N is the force along the chord at the start. The difference is that e bends it, so all four are coupled.

// Reused from member to member.
const pieces = new ArcPieces();
const stiffness = new ArcStiffness();
const equations = new ArcEquations();
const state = new ArcState();

/** Writes a curved member's element, and returns how many of its buckling loads between fixed nodes have been passed. */
export function formArc(
  elements: ElementTable,
  member: FrameMember,
  members: ElasticMembers,
  loading: Loading,
  assumed: AssumedState,
): number {
  const { index, geometry } = member;
  if (pieces.cut(member, members, loading, assumed).crushed) return Infinity;
  let passed = stiffness.ofMember(member, pieces);
  const { start, end, along, across, fixed } = MOTION;
  const chord = geometry.chord.length;
  // In first order a rigid rotation strains nothing. Saying so spares the cancellation in the sum.
  const byTurning = (force: number): number =>
    pieces.factor === 0
      ? 0
      : stiffness.entry(force, start) + stiffness.entry(force, end) + chord * stiffness.entry(force, across);
  equations.aa = stiffness.entry(start, start);
  equations.ab = stiffness.entry(start, end);
  equations.bb = stiffness.entry(end, end);
  equations.ee = stiffness.entry(along, along);
  equations.eA = stiffness.entry(along, start);
  equations.eB = stiffness.entry(along, end);
  equations.aPsi = byTurning(start);
  equations.bPsi = byTurning(end);
  equations.ePsi = byTurning(along);
  equations.psiPsi = equations.aPsi + equations.bPsi + chord * byTurning(across);
  equations.fixedAxial = stiffness.entry(along, fixed);
  equations.fixedA = stiffness.entry(start, fixed) - headLoad(members.layout, loading, index, HEAD.startMoment);
  equations.fixedB = stiffness.entry(end, fixed) - headLoad(members.layout, loading, index, HEAD.endMoment);
  equations.fixedPsi = equations.fixedA + equations.fixedB + chord * stiffness.entry(across, fixed);

  const angle = angleToChord(member, member.length);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  elements.setLoadSums(index, -pieces.endN * cos - pieces.endT * sin, pieces.endT * cos - pieces.endN * sin);
  elements.setUnreleasedArc(index, equations);
  const { springFactor } = members.rigidities[index];
  passed += equations.releaseStart(member.startSpring * springFactor);
  passed += equations.releaseEnd(member.endSpring * springFactor);
  elements.setReleasedArc(index, equations);
  return passed;
}

/** Follows a solved curved member from its start, which is displaced along the chord and across it. */
export function traceArc(
  solved: SolvedElements,
  member: FrameMember,
  members: ElasticMembers,
  loading: Loading,
  assumed: AssumedState,
  [along, across]: readonly [number, number],
): Diagram {
  const { index } = member;
  const { deformations, forces } = solved;
  const chord = member.geometry.chord.length;
  const psi = deformations.chordRotation(index);
  const [a, b] = endRotations(member, members, solved);
  pieces.cut(member, members, loading, assumed);
  const M = -forces.startMoment(index) - headLoad(members.layout, loading, index, HEAD.startMoment);
  const joints = [{ rotation: a + psi, M, along: 0, across: 0 }];
  // Rounding grows along a member in tension, so each block starts afresh.
  if (pieces.blocks > 1)
    joints.push(...arcJoints(member, pieces, [a + psi, b + psi, deformations.elongation(index), psi * chord]));

  const stretches = new Array<Stretch>(pieces.count);
  for (let i = 0, block = -1; i < pieces.count; i++) {
    const piece = pieces.list[i];
    if (piece.block !== block) {
      const joint = joints[(block = piece.block)];
      const angle = angleToChord(member, piece.x);
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      state.set(joint.rotation, joint.M, forces.axial(index), forces.across(index, chord), cos, sin);
      state.u = (along + joint.along) * cos + (across + joint.across) * sin;
      state.w = (across + joint.across) * cos - (along + joint.along) * sin;
    }
    const terms = transferAlongArc(piece, state, true);
    const curve = (series: Float64Array): number[] => truncatedSeries(series, terms);
    stretches[i] = stretchOf(piece.x, piece.length, curve(crossed.N), curve(crossed.M), curve(crossed.w));
    stretches[i].u = curve(crossed.u);
  }
  return new Diagram(stretches);
}
