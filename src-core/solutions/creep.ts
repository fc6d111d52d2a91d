import { actionOf, casePsi, factorOf, lastingDesignPart, leadingCases } from '../actions';
import { combineLoads, sectionAt } from '../analysis/frame';
import type { State } from '../analysis/solve';
import { isTimber, type Combination, type LoadCase } from '../model';
import { highest, largestMagnitude, maxOf } from '../numerics';
import type { Solutions } from './solutions';

/** DIN EN 1995-1-1/NA, NA.5.9: above this share of lasting load, a compressed member creeps. */
const LASTING_SHARE = 0.7;
const NO_MEMBERS: ReadonlySet<number> = new Set();

/** The highest stress over strength in the timber. */
function stressRatio(state: State): number {
  const timber = state.structure.frame.members.filter(({ build }) => isTimber(build.material));
  return maxOf(timber, (member) => {
    const [N, M] = (['N', 'M'] as const).map((force) => state.diagram(member.index).extremes(force));
    const { A, Wy } = sectionAt(member, M.max > -M.min ? M.xMax : M.xMin);
    return (Math.max(-N.min, N.max) / A + (Wy > 0 ? Math.max(-M.min, M.max) / Wy : 0)) / member.build.material.fmk;
  });
}

function forcesDiffer({ equilibrium: { forces } }: State, { equilibrium: other }: State): boolean {
  const tolerance = 1e-6 * largestMagnitude(forces.values) + 1e-9;
  return forces.values.some((force, i) => Math.abs(force - other.forces.values[i]) > tolerance);
}

/** Whether some parts of the frame creep more than others. */
function creepsUnlike({ frame, situation }: Solutions): boolean {
  const isSpring = (stiffness: number): boolean => stiffness > 0 && stiffness < Infinity;
  const kdefs = new Set(frame.ground.some(isSpring) ? [0] : []);
  for (const { build, startSpring, endSpring } of frame.members) {
    kdefs.add(situation.kdef(build.material)).add(situation.kdef(build.web));
    if (isSpring(startSpring) || isSpring(endSpring)) kdefs.add(2 * situation.kdef(build.material));
  }
  return kdefs.size > 1;
}

/** What creep does in the ultimate combinations. */
export class UltimateCreep {
  private unlike: boolean | undefined;
  private readonly stressRatios = new Map<LoadCase, number>();

  constructor(private readonly solutions: Solutions) {}

  private stressRatioOf(loadCase: LoadCase): number {
    let ratio = this.stressRatios.get(loadCase);
    if (ratio !== undefined) return ratio;
    const { mean } = this.solutions.stiffnesses;
    ratio = stressRatio(mean.solveLinear(combineLoads(mean.frame, mean.layout, { factors: { [loadCase.id]: 1 } })));
    this.stressRatios.set(loadCase, ratio);
    return ratio;
  }

  /** 2.3.2.2(2): that of the action that stresses the timber most, or of the leading one if that is higher. */
  private psi2(combination: Combination): number {
    const { model, situation } = this.solutions;
    const acting = model.loadCases.filter(({ id }) => factorOf(combination, id) !== 0);
    const casesOf = (one: LoadCase): LoadCase[] => acting.filter((other) => actionOf(other) === actionOf(one));
    const stress = (cases: LoadCase[]): number =>
      cases.reduce((sum, one) => sum + Math.abs(factorOf(combination, one.id)) * this.stressRatioOf(one), 0);
    const deciding = [...(highest(acting.map(casesOf), stress) ?? []), ...leadingCases(combination, acting)];
    return maxOf(deciding, (loadCase) => casePsi(loadCase, situation.national)[2], 0);
  }

  /** 2.2.2(1): the first-order state on final stiffness, where creep moves force from one part to another. */
  redistributed(combination: Combination): { state: State; psi2: number } | undefined {
    this.unlike ??= creepsUnlike(this.solutions);
    const psi2 = this.unlike ? this.psi2(combination) : 0;
    if (psi2 === 0) return undefined;
    const mean = this.solutions.firstOrder(combination);
    const state = this.solutions.stiffnesses.final(psi2).firstOrder(mean.loading);
    return forcesDiffer(mean, state) ? { state, psi2 } : undefined;
  }

  /** The members whose stiffness against buckling is divided by 1 + k_def. */
  creepingColumns(combination: Combination): ReadonlySet<number> {
    const { situation, model, frame } = this.solutions;
    if (!situation.national.creepInColumns || situation.serviceClass === 1) return NO_MEMBERS;
    const whole = this.solutions.firstOrder(combination);
    const { structure, conditions } = whole;
    const part = lastingDesignPart(combination, model.loadCases, situation.national);
    const lasting = structure.solveLinear(combineLoads(frame, structure.layout, part), conditions.slack);
    const creeps = (member: number): boolean =>
      whole.compression(member) > 0 && lasting.compression(member) > LASTING_SHARE * whole.compression(member);
    return new Set(
      frame.members
        .filter(({ build }) => situation.kdef(build.material) > 0)
        .map(({ index }) => index)
        .filter(creeps),
    );
  }
}
