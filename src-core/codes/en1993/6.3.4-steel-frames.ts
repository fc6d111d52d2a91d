import { isString } from '../../analysis/buckling';
import { type State } from '../../analysis/solve';
import { oncePerLoading, SectionForces, WrittenSteps, type LoadedMember, type Obstacle } from '../../design';
import { bisect, evenly, maxOf } from '../../numerics';
import { modulus, sectionClass } from './5.5-classes';
import { bendingRatio, compressionRatio, lateralFactor, tipsOver } from './6.3-buckling-curves';
import { closedInteraction } from './6.3.3-in-plane';
import { BALANCED, mechanism, underOwnForces } from './frame-modes';
import { steelBar } from './steel-bar';

// The general method for steel: one slenderness, from the frame's mode, on the curves for N and for M. A section with
// no weak axis cannot tip over, so it buckles as a column: the mode gives its N_cr, and (6.62) takes the place of (6.66).

const NONE = WrittenSteps.none;

/** α_ult,k of the member, and of those of its section that it runs on into. For a column it is that of N alone. */
function ultimateIn(p: SectionForces, state: State): number {
  const { member, chain } = p.design;
  const bar = steelBar(member);
  if (typeof bar === 'string') return Infinity;
  const [W] = modulus(p, NONE, bar, 'y');
  const bends = Number(tipsOver(p));
  const alike = chain.chain.parts.filter((part) => steelBar(part.member) === bar);
  const stress = maxOf(alike, ({ member: { index, length } }) => {
    const diagram = state.diagram(index);
    const at = (x: number, side: 1 | -1): number =>
      Math.max(0, -diagram.at('N', x, side)) / p.place.section.A + (bends * Math.abs(diagram.at('M', x, side))) / W;
    const places = [...state.structure.layout.cuts[index], ...diagram.peaks(), ...evenly(length, 9)];
    return maxOf(places, (x) => Math.max(at(x, -1), at(x, 1)));
  });
  return stress > 1e-9 * bar.fy ? bar.fy / stress : Infinity;
}

const ultimateFactor = oncePerLoading((p) => ultimateIn(p, p.loaded.solved.firstOrder));
const ownUltimateFactor = oncePerLoading((p) => ultimateIn(p, p.loaded.state));

/** The least critical factor with which the member passes; Infinity if none is enough. */
const neededFactor = oncePerLoading((p) => {
  const { loaded, design } = p;
  const bar = steelBar(design.member);
  if (typeof bar === 'string' || isString(design.member) || sectionClass(p, NONE) === 4) return 1;
  const peaks = loaded.state.diagram(design.member.index).peaks();
  const points = [...design.places, ...peaks.map((x) => design.placeAt(x, 1))].map((place) =>
    new SectionForces(loaded, place).moveTo(place),
  );
  const isColumn = !tipsOver(p);
  const kzy = isColumn ? closedInteraction(p, NONE, bar) : 1;
  const holds = (lambda: number): boolean => {
    const axial = compressionRatio(p, NONE, bar, 'Z', lambda, 1);
    const chi = isColumn ? 1 : lateralFactor(p, NONE, bar, lambda);
    return points.every((point) => axial * Math.max(0, -point.N) + kzy * bendingRatio(point, NONE, bar, chi) <= 1);
  };
  if (!holds(0.1)) return Infinity;
  const ultimate = ultimateFactor(p, NONE);
  if (ultimate === Infinity) return 1;
  return ultimate / Math.exp(bisect((log) => holds(Math.exp(log)), Math.log(0.1), 20, 1e-6)) ** 2;
});

export const steelNeededFactor = (loaded: LoadedMember): number =>
  neededFactor(new SectionForces(loaded, loaded.design.places[0]), NONE);

/** λ_op; 0 where the member takes no mode. */
export function frameSlenderness(p: SectionForces, s: WrittenSteps): number | Obstacle {
  const { loaded, design } = p;
  const toPass = (): number => (neededFactor(p, NONE) < Infinity ? neededFactor(p, NONE) : 0);
  // A member that only steadies the frame has no first-order force to find its slenderness from.
  const gains = ownUltimateFactor(p, NONE) < ultimateFactor(p, NONE) / 2;
  const lateral = gains ? underOwnForces(loaded) : loaded.solved.lateral;
  const { factor, number } = lateral.modeOf(design.member, toPass);
  if (factor === 0) return mechanism(loaded);
  if (loaded.solved.lateral.isBalanced(design.member)) return BALANCED;
  const ultimate = (gains ? ownUltimateFactor : ultimateFactor)(p, NONE);
  if (factor === Infinity || ultimate === Infinity) return 0;
  s.given(
    'factorUlt',
    ultimate,
    `on the ${gains ? 'second' : 'first'}-order forces, until ${tipsOver(p) ? 'a section reaches its characteristic resistance' : 'the compression reaches the squash load'}`,
  );
  const mode = `mode ${number} of the frame out of its plane, the lowest that the member takes`;
  s.given('factorOp', factor, number > 0 ? mode : 'a lower bound: the member takes no mode below it');
  return s.put('lambdaRelOp', Math.sqrt(ultimate / factor), '√({factorUlt} / {factorOp})', '(6.64)');
}
