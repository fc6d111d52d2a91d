import { AnalysisError, unlessBuckled } from '../../model';
import { listed } from '../../text';
import { globalPair, LoadingBuilder, type Frame } from '../frame';
import { mechanismError } from './mechanism';
import { State } from './state';

/** For this many rounds all wrong rods change at once. That is quick but can cycle; one at a time cannot. */
const BOLD_ROUNDS = 6;

/** The mean force that a rod has, or would have if it were taut. */
function tautForce(state: State, rod: number): number {
  const { length } = state.structure.frame.members[rod];
  if (!state.isSlack(rod) && state.equilibrium.elements.axialLoad(rod) === 0) return state.axial(rod);
  const strain = state.equilibrium.deformations.elongation(rod) / length - state.memberLoad(rod, 'strain');
  return state.structure.rigidities[rod].EA * strain;
}

function elongationIn(motion: Float64Array, { members }: Frame, rod: number): number {
  const { from, to, geometry } = members[rod];
  const { cos, sin } = geometry.chord;
  return cos * (motion[2 * to] - motion[2 * from]) + sin * (motion[2 * to + 1] - motion[2 * from + 1]);
}

/** A rod that goes slack lets the frame move until others become taut. Returns those, the soonest first. */
function nextTaut(state: State, released: number, motion: Float64Array, rods: readonly number[]): number[] {
  const { frame, rigidities } = state.structure;
  const drive = -elongationIn(motion, frame, released);
  const rate = (rod: number): number => elongationIn(motion, frame, rod) / drive;
  const travel = (rod: number): number =>
    (-tautForce(state, rod) * frame.members[rod].length) / rigidities[rod].EA / rate(rod);
  return rods.filter((rod) => state.isSlack(rod) && rate(rod) > 1e-6).sort((a, b) => travel(a) - travel(b));
}

function flipped({ conditions, structure }: State, rods: readonly number[]): Uint8Array {
  const slack = conditions.slack?.slice() ?? new Uint8Array(structure.frame.members.length);
  for (const rod of rods) slack[rod] ^= 1;
  return slack;
}

/** Where all cannot change, as when gravity shortens both diagonals of a bay, as many change as may. */
function allThatMay(state: State, wrong: number[]): number[] {
  const { skeleton } = state.structure;
  if (!skeleton.mechanismWithout(flipped(state, wrong))) return wrong;
  const taken = wrong.filter((rod) => state.isSlack(rod));
  for (const rod of wrong)
    if (!state.isSlack(rod) && !skeleton.mechanismWithout(flipped(state, [...taken, rod]))) taken.push(rod);
  return taken;
}

/** How the nodes move as a taut rod gives way, as global x and y pairs. */
function givingWay({ structure, conditions }: State, rod: number): Float64Array {
  const { frame, layout } = structure;
  const builder = new LoadingBuilder(frame, layout);
  builder.add({ type: 'strain', member: frame.members[rod].source.id, strain: -1 }, 1);
  const { displacements } = structure.solveLinear(builder.loading, conditions.slack).equilibrium;
  return Float64Array.from(frame.model.nodes.flatMap((_, node) => globalPair(frame, displacements, node)));
}

/** The state with other rods slack; undefined if the frame then has nothing to stand on. */
type Solve = (slack: Uint8Array, before: State) => State | undefined;

/** Changes one rod. If the frame cannot stand that way, it moves until enough others are taut. */
function changeOne(state: State, rod: number, solve: Solve, rods: readonly number[]): State {
  const { frame, skeleton } = state.structure;
  const slack = flipped(state, [rod]);
  const outcome = unlessBuckled(() => solve(slack, state));
  if (outcome instanceof State) return outcome;
  const motion = skeleton.mechanismWithout(slack) ?? givingWay(state, rod);
  const relief = state.isSlack(rod) ? [] : nextTaut(state, rod, motion, rods);
  for (let count = 1; count <= relief.length; count++) {
    const relieved = unlessBuckled(() => solve(flipped(state, [rod, ...relief.slice(0, count)]), state));
    if (relieved instanceof State) return relieved;
  }
  const ids = skeleton.rods.filter((one) => slack[one]).map((one) => frame.members[one].source.id);
  throw outcome ?? mechanismError(frame, motion, ` with ${listed(ids, 12)} slack`);
}

/** Solves again until, of the given rods, no taut one is compressed and no slack one is stretched. */
export function settleRods(state: State, solve: Solve, rods: readonly number[] = state.structure.skeleton.rods): State {
  if (rods.length === 0) return state;
  for (let round = 0; round < 50 + 10 * rods.length; round++) {
    const current = state;
    const wrong = rods.filter((rod) => (current.isSlack(rod) ? 1 : -1) * tautForce(current, rod) > current.noise);
    if (wrong.length === 0) return current;
    const bold = round < BOLD_ROUNDS;
    if (bold) wrong.sort((a, b) => tautForce(current, a) - tautForce(current, b));
    const together = bold && wrong.length > 1 ? allThatMay(current, wrong) : [];
    const outcome = together.length > 0 && unlessBuckled(() => solve(flipped(current, together), current));
    state = outcome instanceof State ? outcome : changeOne(current, wrong[0], solve, rods);
  }
  throw new AnalysisError('no-convergence', 'The tension-only members did not settle as taut or slack.');
}
