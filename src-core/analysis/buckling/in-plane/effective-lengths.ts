import { maxOf } from '../../../numerics';
import { isCurved, type MemberChain, type Struts } from '../../frame';
import { leaningStates, type State } from '../../solve';
import { loneStruts } from './lone-struts';
import { modeImperfection, type ModeImperfection } from './mode-imperfection';
import { bowIn, movesJoints, partsIn } from './mode-shares';
import { BucklingProblem, type BucklingBases, type Mode } from './problem';

/** How one strut buckles in the plane. */
interface StrutBuckling {
  /** The critical load factor of its mode. If no mode was found, a lower bound; Infinity if there is none. */
  factor: number;
  /** Counted from 1; 0 where no mode was found. */
  mode: number;
  /** The factor is that of the strut by itself, between its hinges. Its mode has no number. */
  alone?: true;
  /** The mode's bow along the strut's normal: only its sign, and its size beside other struts', have meaning. */
  bow: number;
}

export interface FrameBuckling {
  /** The lowest critical load factor; Infinity where nothing is in compression. */
  factor: number;
  /** Whether some rod acts in one direction alone. */
  oneWay: boolean;
  /** Each member's largest first-order compression. */
  compression: readonly number[];
  /** Along each compressed curved strut, the mean compression. It is close to that at an arch's quarter points. */
  meanCompression: Map<MemberChain, number>;
  struts: Map<MemberChain, StrutBuckling>;
  /** The modes in which joints move that are tried as imperfections. */
  imperfections: ModeImperfection[];
}

/** Below this critical factor, second-order effects add more than a tenth. */
export const LOW_FACTOR = 10;

/** Whether second-order effects count in full. A rod that acts one way may have slack that no critical factor shows. */
export const isSensitive = ({ factor, oneWay }: FrameBuckling): boolean => factor < LOW_FACTOR || oneWay;

/** Modes this close are judged together, since any mix of equal modes is a mode too. */
const CLOSE = 1.02;
/** The search stops at this many modes times unknowns. */
const EFFORT = 60_000;
const LONE_UNKNOWNS = 4;
/** The lowest mode that is found is always tried. Below `factor` so are the next few, and then any that is the first to move some strut. */
const IMPERFECTIONS = { factor: 30, few: 3, most: 8 };

interface Assignment {
  struts: Map<MemberChain, StrutBuckling>;
  swaying: { mode: Mode; number: number }[];
}

function assignModes(
  problem: BucklingProblem,
  { factors, mode }: ReturnType<BucklingProblem['solve']>,
  compressed: MemberChain[],
  lone: ReadonlySet<MemberChain>,
): Assignment {
  const { struts, swaying }: Assignment = { struts: new Map(), swaying: [] };
  const moved = new Set<MemberChain>();
  const modes: Mode[] = [];
  for (let first = 0, end = 0; first < factors.length; first++) {
    const isDone = swaying.length > 0 && struts.size + lone.size === compressed.length;
    if (isDone && factors[first] > IMPERFECTIONS.factor) break;
    const before = end;
    for (; end < factors.length && factors[end] <= CLOSE * factors[first]; end++) modes[end] = mode(end);
    // The rest of a set that has just been judged adds nothing.
    if (end === before) continue;
    const close = modes.slice(first, end);
    const { driving, taking } = partsIn(problem, close, compressed);
    for (const strut of taking.filter((one) => !struts.has(one) && !lone.has(one))) {
      const bow = close.map((one) => bowIn(problem, one, strut)).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
      struts.set(strut, { factor: factors[first], mode: first + 1, bow });
    }

    const room = swaying.length === 0 || (factors[first] < IMPERFECTIONS.factor && swaying.length < IMPERFECTIONS.most);
    if (!room || (swaying.length >= IMPERFECTIONS.few && driving.every((strut) => moved.has(strut)))) continue;
    for (let i = before; i < end && swaying.length < IMPERFECTIONS.most; i++) {
      if (!movesJoints(problem, modes[i], compressed)) continue;
      swaying.push({ mode: modes[i], number: i + 1 });
      for (const strut of driving) moved.add(strut);
    }
  }
  return { struts, swaying };
}

/** Over the length that is in compression. */
function meanCompressionOf({ state, terms, compression }: BucklingProblem, { parts }: MemberChain): number {
  let [sum, length] = [0, 0];
  for (const { member } of parts) {
    const { x, weights } = terms[member.index].basis;
    for (let g = 0; g < x.length; g++) {
      const N = state.diagram(member.index).at('N', x[g]);
      if (N >= 0) continue;
      sum -= N * weights[g];
      length += weights[g];
    }
  }
  return length > 0 ? sum / length : maxOf(parts, ({ member }) => compression[member.index]);
}

/** Searches for ever more modes, until each strut takes one. A strut that takes none gets a bound. */
function searchModes(
  problem: BucklingProblem,
  compressed: MemberChain[],
  lone: ReadonlySet<MemberChain>,
): Assignment & { factor: number } {
  const most = Math.max(3, Math.floor(EFFORT / (problem.size + LONE_UNKNOWNS * lone.size)));
  for (
    let count = Math.min(most, 1 + 2 * Math.max(1, compressed.length - lone.size));
    ;
    count = Math.min(most, 3 * count)
  ) {
    const solution = problem.solve(count);
    const { struts, swaying } = assignModes(problem, solution, compressed, lone);
    const { factors, rest } = solution;
    const [factor, last] = [factors[0] ?? rest, factors.at(-1) ?? rest];
    const missing = compressed.filter((strut) => !struts.has(strut) && !lone.has(strut));
    if (missing.length > 0 && rest < Infinity && count < most) continue;
    const bound = rest < Infinity ? Math.min(rest, last) : rest;
    for (const strut of missing) struts.set(strut, { factor: bound, mode: 0, bow: 0 });
    return { factor, struts, swaying };
  }
}

function bucklingOneWay(bases: BucklingBases, state: State, { all }: Struts): FrameBuckling {
  const lone = loneStruts(bases.structure, state, all);
  const problem = new BucklingProblem(bases, state, new Set(lone.keys()));
  const { compression } = problem;
  const compressed = all.filter(({ parts }) => parts.some(({ member }) => compression[member.index] > 0));
  const { factor, struts, swaying } = searchModes(problem, compressed, new Set(lone.values()));

  const alone = [...lone].map(([member, strut]) => ({ strut, factors: problem.factorsAlone(member) }));
  const others = alone.flatMap(({ factors }) => factors);
  const numbered = (mode: number, own: number): number => mode && mode + others.filter((one) => one < own).length;
  for (const own of struts.values()) own.mode = numbered(own.mode, own.factor);
  for (const { strut, factors } of alone)
    struts.set(strut, { factor: factors[0] ?? Infinity, mode: 0, bow: 0, alone: true });
  return {
    factor: -maxOf(others, (one) => -one, -factor),
    oneWay: false,
    compression,
    meanCompression: new Map(compressed.filter(isCurved).map((strut) => [strut, meanCompressionOf(problem, strut)])),
    struts,
    imperfections: swaying.map(({ mode, number }) => modeImperfection(problem, mode, numbered(number, mode.factor))),
  };
}

/** For each compressed strut, the lowest mode of a first-order state that it takes, whichever way the frame leans. */
export function frameBuckling(bases: BucklingBases, state: State, struts: Struts): FrameBuckling {
  const [right, left] = leaningStates(state).map((leaning) => bucklingOneWay(bases, leaning, struts));
  if (!left) return right;
  const swaying = ({ imperfections }: FrameBuckling): number => imperfections[0]?.factor ?? Infinity;
  const weaker = swaying(left) < swaying(right) ? left : right;
  const lower = ([strut, own]: [MemberChain, StrutBuckling]): [MemberChain, StrutBuckling] => {
    const other = left.struts.get(strut) ?? own;
    return [strut, other.factor < own.factor ? other : own];
  };
  return {
    ...weaker,
    factor: Math.min(left.factor, right.factor),
    oneWay: true,
    struts: new Map([...right.struts].map(lower)),
  };
}
