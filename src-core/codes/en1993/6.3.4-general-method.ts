import { ENOUGH, type LateralBuckling, type LateralMode } from '../../analysis/buckling';
import type { Side } from '../../analysis/element';
import type { FrameMember } from '../../analysis/frame';
import type { State } from '../../analysis/solve';
import {
  oncePerChain,
  SectionForces,
  WrittenSteps,
  type DesignSituation,
  type LoadedMember,
  type Rule,
} from '../../design';
import { bisect, evenly, highest, maxOf } from '../../numerics';
import { listed } from '../../text';
import {
  bendingRatio,
  bucklingFactor,
  columnCreep,
  compressionRatio,
  curveFactor,
  factorOnCurve,
  lateralBucklingFactor,
  lateralFactorAt,
  straightness,
  weakBendingRatio,
} from '../en1995';
import { steelNeededFactor } from './6.3.4-steel-frames';
import { BALANCED, mechanism, underOwnForces } from './frame-modes';

// The general method of EN 1993-1-1, 6.3.4, on the buckling curves of EN 1995-1-1. N and M stay together, since neither
// alone is in equilibrium at an angled joint.

/** Joins c/k_c, m_y/k_crit and m_z. */
interface Interaction {
  value(axial: number, bending: number, weak: number): number;
  formula(axial: number, bending: number, weak: number): string;
}

const TOGETHER: Interaction = {
  value: (axial, bending, weak) => axial + bending + weak,
  formula: (axial, _, weak) => `${axial > 0 ? '{c} / {kcOp} + ' : ''}{my} / {kcrit}${weak > 0 ? ' + {mz}' : ''}`,
};

/** A second-order moment holds the bow in the plane, which does not add to buckling out of it. */
const APART: Interaction = {
  value: (axial, bending) => Math.max(axial, bending),
  formula: (axial, bending) => (axial > bending ? '{c} / {kcOp}' : '{my} / {kcrit}'),
};

/** (6.24) has the weak-axis moment wherever the formulae apply. */
const ratiosAt = (p: SectionForces, s: WrittenSteps): [number, number, number] => [
  p.N < 0 ? compressionRatio(p, s) : 0,
  bendingRatio(p, s),
  p.design.chain.bracing.beyondFormulae ? weakBendingRatio(p, s) : 0,
];

/** The highest σ_c/f_c,0,k + σ_m/f_m,k along a member. */
function characteristicRatio(situation: DesignSituation, state: State, member: FrameMember): number {
  const { fc0k, fmk } = member.build.material;
  const diagram = state.diagram(member.index);
  const ratio = (x: number, side: Side): number => {
    const { A, Wy, h } = situation.sectionAt(member, x);
    const M = curveFactor(member, h, WrittenSteps.none) * Math.abs(diagram.at('M', x, side));
    return Math.max(0, -diagram.at('N', x, side)) / (A * fc0k) + M / (Wy * fmk);
  };
  const atJumps = maxOf(state.structure.layout.cuts[member.index], (x) => Math.max(ratio(x, -1), ratio(x, 1)));
  const varies = member.build.taper || member.geometry.curvature !== 0;
  const between = [...diagram.peaks(), ...(varies ? evenly(member.length, 33) : [])];
  return fmk > 0 && member.build.properties.Wy > 0 ? maxOf(between, (x) => ratio(x, 1), atJumps) : 0;
}

const ultimateFactors = oncePerChain(({ design: { runs, situation }, solved }) =>
  runs.map((parts) => 1 / maxOf(parts, ({ member }) => characteristicRatio(situation, solved.firstOrder, member), 0)),
);

/**
 * α_ult: by how much the first-order forces could grow before the most stressed section reaches its strength. A leg or a
 * rafter has its own, since that of the haunch would make it seem stocky.
 */
const ultimateFactor = ({ chain, design }: LoadedMember): number => ultimateFactors(chain)[design.run];

/** The forces that a member's slenderness comes from. */
interface Basis {
  lateral: LateralBuckling;
  ultimate: number;
  forces: string;
}

const firstOrderBasis = (loaded: LoadedMember): Basis => ({
  lateral: loaded.solved.lateral,
  ultimate: ultimateFactor(loaded),
  forces: 'first-order',
});

/**
 * A member with next to no force in first order has a slenderness that says nothing of the force that it gains. Where
 * second order at least doubles its stress, the frame's buckling can be found for those forces instead.
 */
function secondOrderBasis(loaded: LoadedMember): Basis | undefined {
  const { solved, state, design } = loaded;
  const { runs, situation } = design.chain;
  const ultimate = 1 / maxOf(runs[design.run], ({ member }) => characteristicRatio(situation, state, member), 0);
  if (state === solved.firstOrder || ultimate > ultimateFactor(loaded) / 2) return undefined;
  return { lateral: underOwnForces(loaded), ultimate, forces: 'second-order' };
}

/** Hinges and holds can part a frame into groups that buckle by themselves. */
function bodyName({ design, solved }: LoadedMember): string {
  const members = solved.lateral.bodies.of(design.member)?.members ?? [];
  if (members.length === 1) return 'this member between its holds,';
  const whole = members.length === solved.firstOrder.structure.frame.members.length;
  return whole
    ? 'the frame'
    : listed(
        members.map(({ source }) => source.id),
        4,
      );
}

const MOST_SLENDER = Math.exp(20);

/** The least critical factor with which a member stays at or below a utilisation. */
function neededFactor(
  loaded: LoadedMember,
  interaction: Interaction,
  utilisation: number,
  ultimate = ultimateFactor(loaded),
): number {
  const { design, state } = loaded;
  const point = new SectionForces(loaded, design.places[0]);
  const peaks = state.diagram(design.member.index).peaks();
  const ratios = [...design.places, ...peaks.map((x) => design.placeAt(x, 1))].map((place) =>
    ratiosAt(point.moveTo(place), WrittenSteps.none),
  );
  const beta = straightness(design.material);
  const holds = ([c, my, mz]: number[], slenderness: number): boolean =>
    interaction.value(c / bucklingFactor(slenderness, beta), my / lateralBucklingFactor(slenderness), mz) <=
    utilisation;
  if (!ratios.every((one) => holds(one, 0))) return Infinity;
  if (ultimate === Infinity) return Number.MIN_VALUE;
  // The most stressed place mostly decides, which spares a search at the others.
  let slenderness = MOST_SLENDER;
  for (const one of [highest(ratios, ([c, my]) => c + my) ?? ratios[0], ...ratios]) {
    if (holds(one, slenderness)) continue;
    slenderness = Math.exp(bisect((log) => holds(one, Math.exp(log)), Math.log(0.3), Math.log(slenderness), 1e-6));
  }
  return (ultimate * (1 + columnCreep(point, WrittenSteps.none))) / slenderness ** 2;
}

/** Whether a member passes with the frame held in another way than the model says. */
export function passesWith(lateral: LateralBuckling, loaded: LoadedMember): boolean {
  const needed = loaded.design.isTimber ? neededFactor(loaded, TOGETHER, 1) : steelNeededFactor(loaded);
  return lateral.reaches(loaded.design.member, Math.min(needed, ENOUGH));
}

function generalMethod(interaction: Interaction): Rule {
  /** A member that fails by its stresses alone gains nothing from a better bound. */
  const toPass = (loaded: LoadedMember, ultimate?: number) => (): number => {
    const factor = neededFactor(loaded, interaction, 1, ultimate);
    return factor < Infinity ? factor : 0;
  };
  const known = new WeakMap<LoadedMember, Basis & LateralMode>();
  const modeOf = (loaded: LoadedMember): Basis & LateralMode => {
    const on = (basis: Basis): Basis & LateralMode => ({
      ...basis,
      ...basis.lateral.modeOf(loaded.design.member, toPass(loaded, basis.ultimate)),
    });
    let mode = known.get(loaded);
    if (mode) return mode;
    mode = on(firstOrderBasis(loaded));
    const other =
      loaded.state !== loaded.solved.firstOrder && mode.factor < toPass(loaded)() && secondOrderBasis(loaded);
    known.set(loaded, (mode = other ? on(other) : mode));
    return mode;
  };
  return {
    id: 'frame-out-of-plane',
    title: 'Buckling of the frame out of its plane',
    clause: 'EN 1993-1-1, 6.3.4',
    beyondCode: true,
    sideways: 'frame',
    aliases: { kc: 'kcOp' },
    idle: () => 'No load makes the member buckle sideways with the frame.',
    staysBelow(loaded, value) {
      const { lateral } = loaded.solved;
      const { member } = loaded.design;
      return (
        !lateral.bodies.of(member) || lateral.reaches(member, neededFactor(loaded, interaction, value), toPass(loaded))
      );
    },
    utilisation(p, s) {
      const { loaded, design } = p;
      const { factor, number, ultimate, forces } = modeOf(loaded);
      if (factor === 0) return mechanism(loaded);
      const doubt = loaded.solved.lateral.isBalanced(design.member) ? BALANCED : undefined;
      if (factor === Infinity || ultimate === Infinity) return doubt;
      const [c, my, mz] = ratiosAt(p, s);
      if (s.active)
        s.given(
          'factorUlt',
          ultimate,
          `1 over the member’s highest sum of ${forces} compressive and bending stress, each over its tabled strength`,
        );
      s.given(
        'factorOp',
        factor,
        number > 0 && s.active
          ? `mode ${number} of ${bodyName(loaded)} out of the plane, the lowest that the member takes, with 5 % moduli`
          : 'a lower bound: the member takes no mode below it',
      );
      const kdef = columnCreep(p, s);
      const slenderness = s.put(
        'lambdaRelOp',
        Math.sqrt((ultimate * (1 + kdef)) / factor),
        loaded.creeps ? '√({factorUlt} · (1 + {kdef}) / {factorOp})' : '√({factorUlt} / {factorOp})',
      );
      const axial = c > 0 ? c / factorOnCurve(p, s, 'Op', slenderness) : 0;
      const bending = my / lateralFactorAt(s, slenderness, 'lambdaRelOp');
      const value = s.put(
        'utilisation',
        interaction.value(axial, bending, mz),
        interaction.formula(axial, bending, mz),
      );
      return value > 1 ? value : (doubt ?? value);
    },
  };
}

export const frameOutOfPlane = generalMethod(TOGETHER);
export const frameOutOfPlaneInSecondOrder = generalMethod(APART);
