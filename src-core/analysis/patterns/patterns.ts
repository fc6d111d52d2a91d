import { factorOf, tooManyCombinations } from '../../actions';
import { LIMITS, type Combination } from '../../model';
import { distinctSorted, evenly, maxOf } from '../../numerics';
import type { Diagram, Side } from '../element';
import { LoadingBuilder, type Frame, type FrameMember, type Loading } from '../frame';
import type { Warning } from '../results';
import { QUANTITIES, reactionsOf, type State, type Structure } from '../solve';
import { patchesOf, withPatches, type Patch } from './patches';

/** For each patch: 1 on, −1 off, 0 either. */
type Pattern = Int8Array;

/** Adds to a loading what its own forces give rise to. */
type Completion = (loading: Loading) => Loading;

/** Up to this many patches every subset is tried; more where superposition does not hold. */
const ALL_SUBSETS = { linear: 3, nonlinear: 6 };
/** Up to this many the search is exact. Beyond, an influence below `COARSE` of a member's largest is ignored. */
const EXACT = 20;
const COARSE = 1e-3;

/** Collects the patterns that make each of many effects largest and smallest, sharing one where they agree. */
class PatternSet {
  readonly patterns: Pattern[];

  constructor(
    private readonly size: number,
    private readonly tolerance: number,
  ) {
    this.patterns = [new Int8Array(size).fill(1), new Int8Array(size).fill(-1)];
  }

  /** Each row holds one effect's influences. The rows are of one kind, and share a scale. */
  cover(rows: number[][]): void {
    const least = Math.max(1e-11, this.tolerance * maxOf(rows, (row) => maxOf(row, Math.abs)));
    for (const row of rows) {
      const telling = [...row.keys()].filter((patch) => Math.abs(row[patch]) > least);
      for (const sense of [1, -1]) {
        let pattern = this.patterns.find((other) => telling.every((patch) => other[patch] * sense * row[patch] >= 0));
        if (!pattern) this.patterns.push((pattern = new Int8Array(this.size)));
        for (const patch of telling) pattern[patch] = sense * Math.sign(row[patch]);
      }
    }
    if (this.patterns.length > LIMITS.combinations)
      throw tooManyCombinations('the patterned cases need too many patterns');
  }
}

function coverMember(set: PatternSet, member: FrameMember, states: State[], exact: boolean): void {
  const diagrams = states.map((state) => state.trace(member));
  const cuts = states[0].structure.layout.cuts[member.index];
  const ends = cuts.flatMap((x): [number, Side][] => [
    [x, -1],
    [x, 1],
  ]);
  const cover = (zeros: number[], effect: (diagram: Diagram, x: number, side: Side) => number): void => {
    // Between two zeros no influence changes sign, so one point there speaks for all.
    const marks = distinctSorted([...cuts, ...zeros], 1e-7 * member.length);
    const places = [...ends, ...marks.slice(1).map((x, i): [number, Side] => [(x + marks[i]) / 2, 1])];
    set.cover(places.map(([x, side]) => diagrams.map((diagram) => effect(diagram, x, side))));
  };
  const grid = evenly(member.length, 9);
  for (const quantity of QUANTITIES) {
    cover(exact ? diagrams.flatMap((diagram) => diagram.zeros(quantity)) : grid, (diagram, x, side) =>
      diagram.at(quantity, x, side),
    );
  }
  const { A, Wy } = member.build.properties;
  for (const edge of [-1, 1])
    cover(grid, (diagram, x, side) => (diagram.at('N', x, side) * Wy) / A + edge * diagram.at('M', x, side));
  const { chord, curvature } = member.geometry;
  const across = (diagram: Diagram, x: number): number =>
    curvature ? diagram.acrossAxis(member, chord, x) : diagram.at('w', x);
  cover(grid, (diagram, x) => {
    const t = x / member.length;
    return across(diagram, x) - (1 - t) * across(diagram, 0) - t * across(diagram, member.length);
  });
  // A span's deflection is vertical, which on an arc is not w.
  if (curvature) cover(grid, (diagram, x) => diagram.acrossAxis(member, { cos: 1, sin: 0 }, x));
}

/** One first-order solution for each patch gives the influences, and their signs give the worst patterns. */
function worstPatterns(patches: Patch[], structure: Structure, completion: Completion): Pattern[] {
  if (patches.length * structure.frame.members.length > LIMITS.memberResults) {
    throw tooManyCombinations('too many members carry patterned loads');
  }
  const states = patches.map(({ loads }) => {
    const builder = new LoadingBuilder(structure.frame, structure.layout);
    for (const load of loads) builder.add(load, 1);
    return structure.solveLinear(completion(builder.loading));
  });
  const exact = patches.length <= EXACT;
  const set = new PatternSet(patches.length, exact ? 1e-9 : COARSE);
  for (const member of structure.frame.members) coverMember(set, member, states, exact);
  const reactions = states.map(reactionsOf);
  for (const key of ['fx', 'fy', 'm'] as const)
    set.cover(reactions[0].map((_, support) => reactions.map((own) => own[support][key])));
  // These loads act on their member alone, and leave no trace in the plane.
  set.cover(
    patches.flatMap(({ loads }, i) =>
      loads.some(({ type }) => type === 'out-of-plane') ? [patches.map((_, j) => Number(i === j))] : [],
    ),
  );
  return set.patterns;
}

const everySubset = (count: number): Pattern[] =>
  Array.from({ length: 2 ** count }, (_, subset) =>
    Int8Array.from({ length: count }, (_, i) => ((subset >> i) & 1 ? -1 : 1)),
  );

/** Spells out the patterns of each combination. The fully loaded one keeps its id. */
export function expandPatterns(
  combinations: Combination[],
  frame: Frame,
  structure: () => Structure,
  linear: boolean,
  completion: Completion,
): { combinations: Combination[]; warnings: Warning[] } {
  const patterned = frame.model.loadCases.filter(({ pattern }) => pattern);
  const patches = patterned.flatMap((loadCase) => patchesOf(loadCase, frame));
  if (patches.length === 0) return { combinations, warnings: [] };
  const complete = patches.length <= ALL_SUBSETS[linear ? 'linear' : 'nonlinear'];
  const patterns = complete ? everySubset(patches.length) : worstPatterns(patches, structure(), completion);

  const ids = new Set(combinations.map(({ id }) => id));
  const expanded: Combination[] = [];
  for (const combination of combinations) {
    const open = patterned.filter(
      ({ id }) => factorOf(combination, id) !== 0 && !Object.hasOwn(combination.loaded ?? {}, id),
    );
    const seen = new Set<string>();
    for (const pattern of open.length > 0 ? patterns : patterns.slice(0, 1)) {
      const loaded = withPatches(
        combination,
        open,
        patches.filter((_, i) => pattern[i] >= 0),
      );
      if (seen.size === seen.add(JSON.stringify(loaded)).size) continue;
      let id = `${combination.id}.${seen.size - 1}`;
      while (ids.has(id)) id += '′';
      expanded.push(seen.size === 1 ? combination : { ...combination, id, ...loaded });
    }
    if (expanded.length > LIMITS.combinations)
      throw tooManyCombinations(`with their patterns they make more than ${LIMITS.combinations} combinations`);
  }
  const doubts = [
    !complete &&
      !linear &&
      'The load patterns were chosen from first-order influences with every rod taut; not every subset was tried.',
    patches.length > EXACT && `The load patterns ignore influences below ${100 * COARSE} % of a member's largest.`,
  ];
  return {
    combinations: expanded,
    warnings: doubts.flatMap((message) => (message ? [{ code: 'patterns', message }] : [])),
  };
}
