import { isGenerated } from '../actions';
import { LOW_FACTOR } from '../analysis/buckling';
import type { FrameChecker, MemberChecker } from '../checking';
import { archesOf, panelGrade, swayAngle, taperedKnees } from '../codes/en1995';
import { frameSpacingOf, hasCutOuts, isSteel, type MaterialProperties } from '../model';
import type { Solutions } from '../solutions';
import { fixed, listed } from '../text';
import { bearingAssumptions, shearAssumption } from './bearing-notes';
import { archSwayLines, curvedLines } from './curved-notes';
import { cutOutLines } from './cut-out-assumptions';
import { floorAssumptions } from './floor-notes';
import { steelLines } from './steel-notes';

type Line = string | false | undefined;

function secondOrderLines({ settings, frame, struts }: Solutions, { analysed }: FrameChecker): Line[] {
  const { order, stiffness, imperfections } = settings;
  const arches = archesOf(struts).length > 0 ? ' and in each arch as a whole, in one half wave and in two' : '';
  const isSpring = (stiffness: number): boolean => stiffness > 0 && stiffness < Infinity;
  const sprung =
    frame.ground.some(isSpring) ||
    frame.members.some(({ startSpring, endSpring }) => isSpring(startSpring) || isSpring(endSpring));
  const design = `design stiffness: timber's mean moduli divided by the partial factor.${sprung ? ' Springs are used as given, so they must be design values.' : ''}`;
  const crooked = `a sway of 1/${fixed(1 / swayAngle(frame), 0)} to either side, by (5.1) from the frame’s height, with a bow of L/400 both ways in each compressed member${arches}; a kink of 1/80 at the joints along such members; and the shape of each low buckling mode in which joints move, to a slope of π/400.`;
  if (order === 1) {
    return [
      'Forces come from mean stiffness.',
      ...(analysed.secondOrder
        ? [
            `The check of second-order effects solves each ultimate combination again, with ${design} At a critical load factor of ${LOW_FACTOR} or more first order decides, and a tenth in excess is allowed.`,
            `That check tries three imperfections in turn: ${crooked}`,
          ]
        : []),
    ];
  }
  return [
    stiffness === 'code' ? `Ultimate combinations use ${design}` : 'Forces come from mean stiffness.',
    imperfections === 'code'
      ? `Each ultimate combination is tried with ${crooked} A given in-plane length enters only where it exceeds the derived one.`
      : 'No imperfections are applied, so the in-plane check keeps its buckling factor. Members that only steady the frame get no force from its lean, unless the loads include it.',
  ];
}

function analysisLines(solutions: Solutions, design: FrameChecker): Line[] {
  const { settings, frame, model, chains } = solutions;
  const { order, shearDeformation } = settings;
  const weighed = model.loadCases.some(({ selfWeight }) => selfWeight);
  const knees = taperedKnees(chains).map((node) => model.nodes[node].id);
  return [
    `The frame is plane and linear elastic, analysed in ${order === 1 ? 'first' : 'second'} order on its centre lines, ${shearDeformation ? 'with' : 'without'} shear deformation.`,
    'Joints and supports that are called rigid or fixed do not slip or turn at all.',
    ...secondOrderLines(solutions, design),
    design.analysed.shortening &&
      'The frame is shallow, so where it counts the ultimate second-order forces include the shortening of members as they turn and bend, which leads to snap-through. Deflections leave it out.',
    design.analysed.finalStiffness &&
      'Parts that creep differently share the load, so the ultimate checks also hold for the first-order forces on final stiffness (2.2.2).',
    design.analysed.creepingColumns &&
      "Where over 70 % of a member's compression is permanent or quasi-permanent, creep lowers its stiffness against buckling (NA.5.9). This rule is not confirmed against the annex.",
    weighed
      ? 'Self-weight comes from mean densities.'
      : 'No self-weight is added: the permanent loads must include it.',
    frame.members.some(({ source }) => source.tensionOnly) &&
      'Tension-only members are hinged at both ends, and their own weight acts at their nodes. Against buckling, a slack one acts wherever the movement stretches it.',
    frame.members.some(({ build }) => build.taper) &&
      "Tapered members are analysed on a straight axis. By formula, they buckle sideways with the mean depth between restraints. The factor for the sawn edge (6.4.2) acts on the section's strength, and not in the buckling checks.",
    ...cutOutLines(model),
    knees.length > 0 && `The knee at ${listed(knees, 8)} is no apex zone, and the joint itself is not checked.`,
  ];
}

function loadLines({ model, situation: { national } }: Solutions): Line[] {
  const ids = (test: (loadCase: (typeof model.loadCases)[number]) => boolean | undefined): string =>
    listed(
      model.loadCases.filter(test).map(({ id }) => id),
      8,
    );
  const uncategorised = ids(({ action, category, psi }) => action === 'imposed' && !category && !psi);
  const snow = ids(({ action, psi }) => action === 'snow' && !psi);
  const patterned = ids(({ pattern }) => pattern);
  const generated = !model.combinations;
  const climatic = ids(
    (loadCase) => (loadCase.action === 'snow' || loadCase.action === 'wind') && !isGenerated(loadCase),
  );
  const absent = (['imposed', 'snow', 'wind'] as const).filter((action) =>
    model.loadCases.every((one) => one.action !== action),
  );
  return [
    absent.length > 0 && `Only the loads that are listed act. There is no ${absent.join(' or ')} load.`,
    climatic &&
      `The snow or wind of ${climatic} is taken as given. Whether it covers drifts, every direction, suction and uplift is not checked.`,
    frameSpacingOf(model) !== undefined &&
      'The frame carries a strip as wide as its spacing, with nothing added for purlins that run on over it.',
    generated &&
      `Combinations follow EN 1990, expression ${national.expression}. The permanent loads are all unfavourable or all favourable together. All snow cases lead together, as do all wind cases and the imposed cases of one category.`,
    generated && uncategorised && `Imposed load ${uncategorised} has no category and is taken as category A.`,
    generated &&
      snow &&
      `Snow load ${snow} takes the national combination factors ${national.psiSnow.join(', ')}; a high or northern site may need others.`,
    patterned &&
      `The load of ${patterned} is patterned member by member${model.members.some(({ rise }) => rise) ? ', and a curved member half by half' : ''}. Its nodal loads always act.`,
  ];
}

function holdLines({ model, chains: { holds } }: Solutions): Line[] {
  const nodes = (hold: string, basis: string): string =>
    listed(
      model.nodes.filter((_, i) => holds[i].hold === hold && holds[i].basis === basis).map(({ id }) => id),
      8,
    );
  const [supports, roots, joints] = [nodes('fork', 'support'), nodes('clamped', 'support'), nodes('fork', 'assumed')];
  return [
    supports && `The support at ${supports} is taken as a fork, held sideways and against twist.`,
    roots && `The cantilever's root at ${roots} is fixed in the plane, and is taken as fixed sideways too.`,
    joints &&
      `The joint at ${joints} states no hold and is taken as a fork. The frame is also checked without such forks.`,
  ];
}

function stabilityLines(solutions: Solutions, checkers: readonly MemberChecker[]): Line[] {
  const { model, situation, combinations } = solutions;
  const gradeOf = (web: MaterialProperties): string | undefined => panelGrade(web, situation.serviceClass);
  const timber = checkers.map(({ design }) => design).filter(({ isTimber }) => isTimber);
  const steel = checkers.filter(({ design }) => isSteel(design.material) && !design.member.source.tensionOnly);
  const ids = (test: (design: (typeof timber)[number]) => boolean): string =>
    listed(
      timber.filter(test).map(({ member }) => member.source.id),
      8,
    );
  const beyond = ids(({ chain }) => chain.bracing.beyondFormulae && !chain.bracing.isCurved);
  const panels = new Set(timber.map(({ member }) => member.build.web).filter((web) => !web.grade && gradeOf(web)));
  const made = (source: string): boolean =>
    checkers.some(
      ({ design, checks }) =>
        design.isTimber && checks.some(({ rule, loaded }) => loaded && rule.clause.startsWith(source)),
    );
  if (timber.length + steel.length === 0) return [];
  return [
    ...holdLines(solutions),
    [...timber, ...steel.map(({ design }) => design)].some(
      ({ member }) => member.source.bucklingLength?.inPlane === undefined,
    ) && "In-plane buckling lengths that are not given come from the frame's buckling modes in each combination.",
    timber.length > 0 &&
      (model.design?.outOfPlane === 'eigenvalue'
        ? 'Flexural-torsional and lateral-torsional critical loads are eigenvalues of each member with its restraints, with 5 % moduli.'
        : 'Out-of-plane critical loads come from formulae with 5 % moduli, and take the restraints as rigid.'),
    made('EN 1993-1-1, 6.3.4') &&
      "The whole frame's buckling out of its plane is checked by the general method of EN 1993-1-1, 6.3.4, on the timber curves, with first-order forces and 5 % moduli. EN 1995-1-1 does not have this check.",
    beyond && `No formula covers a joint that is no fork, so that check alone covers ${beyond} out of the plane.`,
    'Loads on a member bear on its upper edge; on an upright member, on the more restrained edge, or else the one they push against. In the eigenvalues, self-weight, reactions and node loads on timber act on the axis.',
    made('Hassan (2021)') &&
      `Flexural-torsional and torsional buckling are checked by Hassan (2021). EN 1995-1-1 does not have these checks; here they ${model.design?.twistingChecks === 'advise' ? 'only advise, and fail no member' : 'govern like the others'}. They rest on other idealisations than the frame's eigenvalue, so the two differ, and both are made.`,
    `${shearAssumption(model)} Sections have no notches or holes${model.members.some(hasCutOuts) ? ' but those given' : ''}.`,
    ...[...panels].map((web) => `Panel ${web.id} has no grade and is taken as ${gradeOf(web)}.`),
    combinations.some(({ limitState }) => limitState === 'characteristic') &&
      'Deflections are measured from the chord between supports or columns, or from the root of a cantilever, under the characteristic combinations. Creep acts on their quasi-permanent part. A tip that rises only because the span behind it sags has no limit.',
    ...(timber.length > 0 ? bearingAssumptions(solutions.chains, checkers) : []),
  ];
}

export function assumptionsOf(solutions: Solutions, design: FrameChecker): string[] {
  const lines = [
    ...analysisLines(solutions, design),
    ...loadLines(solutions),
    ...stabilityLines(solutions, design.checkers),
    ...steelLines(design.checkers),
    ...curvedLines(design.checkers),
    ...(design.deflections ? archSwayLines(solutions.struts) : []),
    ...floorAssumptions(solutions.model),
    `Connections${solutions.model.design?.fire ? '' : ' and fire'} are not checked.`,
  ];
  return lines.flatMap((line) => (line ? [line] : []));
}
