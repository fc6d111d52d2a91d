import { eulerLoad } from '../analysis/buckling';
import { indexOf, type FrameMember } from '../analysis/frame';
import { FrameChecker } from '../checking';
import { bucklingFactor, bucklingInPlane, relativeSlenderness, straightness } from '../codes/en1995';
import { criticalStressWithShear, shearFlexibility } from '../codes/research';
import { made, notMade, WrittenSteps, type CheckResult, type MemberCheck, type SectionForces } from '../design';
import { AnalysisError, analysisSettings, type Model } from '../model';
import { evenly, maxOf } from '../numerics';
import { Solutions } from '../solutions';
import type { Study } from '../study';
import { capitalised } from '../text';
import { columnObstacle } from './column';
import { interactionDiagram, strainBasedCapacity } from './interaction';
import type { Curve, StabilityView } from './results';

type Method = StabilityView['methods'][number];

/** One member, checked with other settings than the model's. */
interface Variant {
  check: MemberCheck;
  design: FrameChecker;
}

function variant(solutions: Solutions, member: FrameMember, outOfPlane: 'formula' | 'eigenvalue'): Variant {
  const design = new FrameChecker(solutions, {
    members: [solutions.frame.members[member.index]],
    outOfPlane,
    ownChecksOnly: true,
  });
  return { design, check: design.results('all')[0] };
}

function withSettings(study: Study, analysis: Model['analysis'], shearInBuckling: boolean): Solutions {
  const { model } = study;
  const changed = {
    ...model,
    analysis: { ...model.analysis, ...analysis },
    design: { ...model.design, shearInBuckling },
  };
  const same =
    JSON.stringify(analysisSettings(changed)) === JSON.stringify(analysisSettings(model)) &&
    shearInBuckling === (model.design?.shearInBuckling ?? false);
  return same ? study.solutions : new Solutions(changed);
}

const find = ({ check }: Variant, id: string): CheckResult | undefined =>
  [...check.checks, ...check.comparisons].find((one) => one.id === id);

function secondOrderCheck(study: Study, member: FrameMember): CheckResult | undefined {
  try {
    const solutions = withSettings(
      study,
      { order: 2, stiffness: 'code', imperfections: 'code' },
      study.model.design?.shearInBuckling ?? false,
    );
    return find(variant(solutions, member, 'formula'), 'buckling-in-plane');
  } catch (error) {
    if (!(error instanceof AnalysisError)) throw error;
    return notMade(
      { id: 'buckling-in-plane', title: 'Buckling in the plane', clause: 'EN 1995-1-1, 5.4.4' },
      'not-checked',
      error.message,
    );
  }
}

/** The design force over the strain-based capacity at the same eccentricity. */
function strainBasedCheck(model: Model, p: SectionForces): CheckResult {
  const heading = {
    id: 'strain-based',
    title: 'Strain-based column',
    clause: 'Theiler, Frangi and Steiger (2013)',
    beyondCode: true,
  };
  const obstacle = columnObstacle(p.design.member);
  if (obstacle) return notMade(heading, 'not-applicable', `${capitalised(obstacle)}.`);
  const s = new WrittenSteps();
  const eccentricity = s.put('eccentricity', s.put('M', Math.abs(p.M)) / s.put('N', -p.N), '{M} / {N}');
  const capacity = strainBasedCapacity(model, p, eccentricity);
  if (capacity === undefined) return notMade(heading, 'not-checked', 'The strain-based model did not converge.');
  s.given('capacity', capacity, 'with this eccentricity at both ends, scaled to design level like a strength');
  return made(
    heading,
    s.put('utilisation', -p.N / capacity, '{N} / {capacity}'),
    p.loaded.solved.combination.id,
    p.place.x,
    s,
  );
}

function bucklingCurves(p: SectionForces, longest: number): Curve[] {
  const { material } = p.design;
  const { A } = p.place.section;
  const curve = (label: string, factor: (criticalStress: number) => number): Curve => ({
    label,
    points: evenly(longest, 81).map((slenderness) => [
      slenderness,
      slenderness === 0 ? factor(1e6 * material.fc0k) : factor(eulerLoad(material.E005, slenderness)),
    ]),
  });
  const code = (stress: number): number =>
    bucklingFactor(relativeSlenderness(material.fc0k, stress), straightness(material));
  const alpha = shearFlexibility(p);
  return [
    curve('k_c of EN 1995-1-1', code),
    curve('k_c with shear, Śliwka (2016)', (stress) => code(criticalStressWithShear(stress, A, alpha))),
    curve('Euler', (stress) => Math.min(1, stress / material.fc0k)),
  ];
}

const MARKS = [
  ['buckling-in-plane', 'Y', 'k_c,y'],
  ['buckling-out-of-plane', 'Z', 'k_c,z'],
  ['flexural-torsional', 'FT', 'k_c,FT'],
  ['torsional', 'T', 'k_c,T'],
] as const;

/** A member's stability by every method, whatever the model's settings. */
export function stabilityView(study: Study, id: string): StabilityView {
  const { frame } = study.solutions;
  const member = frame.members[indexOf(frame.memberIndex, id)];
  const firstOrder = variant(withSettings(study, { order: 1 }, false), member, 'formula');
  const formula = variant(study.solutions, member, 'formula');
  const eigenvalue = variant(study.solutions, member, 'eigenvalue');
  const point = firstOrder.design.checkers[0].worstPointOf(bucklingInPlane);
  const { isCurved } = formula.design.checkers[0].design.chain.bracing;
  const isByFormula = formula.design.checkers[0].checks.some(({ rule }) => rule.sideways === 'formula');

  const group = (name: string, entries: [string, CheckResult | undefined][]): Method[] =>
    entries.flatMap(([method, check]) => (check ? [{ group: name, method, check }] : []));
  const methods = [
    ...group('In the plane', [
      ['Steel, (6.61)', find(formula, 'steel-buckling-in-plane')],
      ['Effective length, (6.23)', find(firstOrder, 'buckling-in-plane')],
      [
        'Effective length with shear',
        point && find(variant(withSettings(study, { order: 1 }, true), member, 'formula'), 'buckling-in-plane'),
      ],
      ['Second order with imperfections', point && secondOrderCheck(study, member)],
      ['Amplified moment, Eq. 17', find(firstOrder, 'amplified-in-plane')],
      ['Bowed member, Eq. 22', find(firstOrder, 'bowed-in-plane')],
      ['Strain-based column', point && strainBasedCheck(study.model, point)],
    ]),
    ...group('With the frame, out of its plane', [
      ['General method', isCurved ? find(formula, 'frame-out-of-plane') : undefined],
    ]),
    ...group('Out of the plane', [
      ['Steel, (6.62)', find(formula, 'steel-buckling-out-of-plane')],
      ['Steel, by eigenvalue', isByFormula ? find(eigenvalue, 'steel-buckling-out-of-plane') : undefined],
    ]),
    ...group('About the weak axis', [
      ['Effective length, (6.24)', find(formula, 'buckling-out-of-plane')],
      ['Amplified moment, Eq. 18', find(firstOrder, 'amplified-out-of-plane')],
      ['Bowed member, Eq. 23', find(firstOrder, 'bowed-out-of-plane')],
    ]),
    ...group('Lateral-torsional', [
      ['Formula, (6.33)', find(formula, 'lateral-torsional')],
      ['Eigenvalue, (6.33)', find(eigenvalue, 'lateral-torsional')],
      ['Formula, with compression (6.35)', find(formula, 'lateral-torsional-compression')],
      ['Eigenvalue, with compression (6.35)', find(eigenvalue, 'lateral-torsional-compression')],
    ]),
    ...group('Flexural-torsional and torsional', [
      ['Formula, Eq. 16', find(formula, 'flexural-torsional')],
      ['Thin rectangle, Eq. 20', find(formula, 'flexural-torsional-eq20')],
      ['With G = E/16, Eq. 21', find(formula, 'flexural-torsional-eq21')],
      ['Eigenvalue', find(eigenvalue, 'flexural-torsional')],
      ['Torsional, Eq. 25', find(formula, 'torsional')],
    ]),
  ];

  const { E005, fc0k } = member.build.material;
  const marks = MARKS.flatMap(([check, mode, label]) => {
    const values = find(firstOrder, check)?.values ?? {};
    const relative = values[`lambdaRel${mode}`];
    return relative === undefined
      ? []
      : [{ label, slenderness: relative * Math.PI * Math.sqrt(E005 / fc0k), kc: values[`kc${mode}`] }];
  });
  return {
    member: id,
    methods,
    bucklingCurves: point
      ? bucklingCurves(point, 50 * Math.ceil(maxOf(marks, ({ slenderness }) => slenderness + 1, 150) / 50))
      : [],
    marks,
    interaction: point && member.geometry.curvature === 0 ? interactionDiagram(study.model, point) : null,
    outOfPlane: eigenvalue.check.outOfPlane ?? [],
    warnings: eigenvalue.design.warnings,
  };
}
