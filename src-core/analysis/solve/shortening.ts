import { AnalysisError } from '../../model';
import { dot, evaluate, highest, largestMagnitude, maxOf } from '../../numerics';
import type { AssumedState, Crookedness } from '../element';
import { HEAD, type FrameMember } from '../frame';
import { State } from './state';

// Second order leaves out that a member gets shorter as it turns and bends, by ∫ (½ β² + β₀ β) dx, where β is the slope of
// its displaced axis and β₀ that of its imperfection. That lowers a shallow arch or roof, and so adds to its thrust until
// it snaps through. Here each member gets that shortening as an even free strain, until the two agree.

const PIECES = 32;
/** The shortening counts where it feeds itself by this share, which it does not in a frame that only sways or bows, */
const FEEDS = 0.1;
/** and where it also adds this share to a compression or a stress. */
const MATTERS = 0.01;
/** A member with less than this share of the frame's highest compressive strain decides nothing. */
const SLIGHT = 0.05;
const SETTLED = 1e-4;
const MOST_ITERATIONS = 150;

/** A second-order state, and the imperfection that is part of its geometry. Any other acts by its forces alone. */
export interface CrookedState {
  state: State;
  crookedness?: AssumedState['crookedness'];
}

function initialSlope({ sway, bow, phase, rate, lean = 0, shape }: Crookedness, x: number, sin: number): number {
  const shaped = shape ? evaluate(shape.slope, x / shape.length) : 0;
  return sway + bow * Math.cos(phase + rate * x) - lean * sin * sin + shaped;
}

/** For each member, its shortening over its length. */
function shorteningOf({ state, crookedness }: CrookedState): Float64Array {
  return Float64Array.from(state.structure.frame.members, (member) => {
    const diagram = state.diagram(member.index);
    const crooked = crookedness?.[member.index];
    const step = member.length / PIECES;
    let sum = 0;
    for (let i = 0; i < PIECES; i++) {
      const x = (i + 0.5) * step;
      const tangent = member.geometry.tangentAt(x);
      const across = (at: number): number =>
        member.geometry.curvature ? diagram.acrossAxis(member, tangent, at) : diagram.at('w', at);
      const slope = (across(x + step / 2) - across(x - step / 2)) / step;
      sum += slope * (slope / 2 + (crooked ? initialSlope(crooked, x, tangent.sin) : 0));
    }
    return sum / PIECES;
  });
}

/** Solves the loads of `plain` again with shorter members, starting from the forces of another state. */
function solveShorter(plain: State, shortening: Float64Array, { conditions, equilibrium }: State): State {
  const { structure, loading } = plain;
  const members = loading.members.slice();
  shortening.forEach((strain, m) => (members[structure.layout.offsets[m] + HEAD.strain] -= strain));
  const start = new State(structure, { ...loading, members }, conditions, equilibrium);
  return structure.secondOrder(start, conditions.crookedness);
}

function withShortening({ state: plain, crookedness }: CrookedState): State {
  let state = plain;
  let assumed = new Float64Array(plain.structure.frame.members.length);
  let last = assumed;
  let share = 1;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const found = shorteningOf({ state, crookedness });
    const change = found.map((strain, m) => strain - assumed[m]);
    if (largestMagnitude(change) <= SETTLED * largestMagnitude(found) + 1e-12) return state;
    // A member that is pulled straight by its own shortening makes the steps swing.
    if (dot(change, last) < -0.5 * dot(last, last)) share /= 2;
    last = change;
    assumed = assumed.map((strain, m) => strain + share * change[m]);
    state = solveShorter(plain, assumed, state);
  }
  throw new AnalysisError('no-convergence', 'The shortening did not settle.');
}

function stressIn(state: State, { index, build }: FrameMember): number {
  const { min, max } = state.diagram(index).extremes('M');
  const { A, Wy } = build.properties;
  return state.compression(index) / A + (Wy > 0 ? Math.max(max, -min) / Wy : 0);
}

function matters(plain: State): boolean {
  const { frame, rigidities } = plain.structure;
  const strainOf = ({ index }: FrameMember): number => plain.compression(index) / rigidities[index].EA;
  const slight = SLIGHT * maxOf(frame.members, strainOf);
  const compressed = frame.members.filter((member) => strainOf(member) > slight);
  const before = shorteningOf({ state: plain });
  const turning = compressed.filter((member) => before[member.index] > MATTERS * strainOf(member));
  if (turning.length === 0) return false;

  const shorter = solveShorter(plain, before, plain);
  const after = shorteningOf({ state: shorter });
  const workOf = (members: FrameMember[], shortening: Float64Array): number =>
    members.reduce((sum, { index, length }) => sum + plain.compression(index) * shortening[index] * length, 0);
  const feeds = (members: FrameMember[]): boolean => workOf(members, after) > (1 + FEEDS) * workOf(members, before);
  const isPushed = ({ index }: FrameMember): boolean =>
    shorter.compression(index) > (1 + MATTERS) * plain.compression(index);
  const isStressed = (member: FrameMember): boolean =>
    stressIn(shorter, member) > (1 + MATTERS) * stressIn(plain, member);
  // A shallow roof may be a small part of its frame, and then shows by its own thrust.
  return (
    turning.some((member) => isPushed(member) && feeds([member])) || (feeds(compressed) && turning.some(isStressed))
  );
}

const thrustIn = ({ state }: CrookedState): number =>
  state.structure.frame.members.reduce((sum, { index, length }) => sum + Math.max(0, -state.axial(index)) * length, 0);

/**
 * One load's second-order states with the shortening, or undefined where that makes no difference to the most
 * compressed of them. Throws if the frame snaps through.
 */
export function shortenedStates(states: readonly CrookedState[]): State[] | undefined {
  const worst = highest(states, thrustIn);
  try {
    return worst && matters(worst.state) ? states.map(withShortening) : undefined;
  } catch (error) {
    if (!(error instanceof AnalysisError) || error.kind === 'mechanism') throw error;
    throw new AnalysisError(
      'buckled',
      'The load is above the critical one: the frame snaps through, as its members shorten by turning and bending. More rise, or stiffer members or ties, would hold it.',
      error.detail,
    );
  }
}
