import { isThinWebbed } from '../model/sections';
import type { Runs } from '../stability/runs';
import type { DesignMember } from './design-member';
import type { CheckResult } from './results';
import type { Rule } from './rule';
import { bearingRules, type bearingsByNode } from './rules/bearing';
import { bending, compressionBending, shear, tensionBending, torsion } from './rules/cross-section';
import { ELASTIC_RULES, ELASTIC_SECOND_ORDER } from './rules/elastic';
import { addedCompression, bucklingInPlane, bucklingOutOfPlane } from './rules/flexural-buckling';
import { frameOutOfPlane, frameOutOfPlaneInSecondOrder } from './rules/frame-out-of-plane';
import { lateralTorsional, lateralTorsionalCompression } from './rules/lateral-torsional';
import { forceOnJoints, restraintForces, restraintStiffnessRules } from './rules/restraint-forces';
import { secondOrderComparisons } from './rules/second-order-comparisons';
import { taperedRules } from './rules/tapered';
import { thinWebbedRules } from './rules/thin-webbed';
import { approximations, flexuralTorsional, torsional } from './rules/twisting';

export interface Rulebook {
  checks: Rule[];
  /** What `second-order-effects` holds the member to. */
  secondOrder: Rule[];
  /** Worked with the design forces. */
  comparisons: Rule[];
  /** Worked with the first-order forces. */
  firstOrderComparisons: Rule[];
  demands: Rule[];
}

const BY_FORMULA = [bucklingOutOfPlane, lateralTorsional, lateralTorsionalCompression];
const TWISTING = [flexuralTorsional, torsional];
const OUT_OF_PLANE_COMPARISONS = [
  'amplified-out-of-plane',
  'bowed-out-of-plane',
  ...approximations.map(({ id }) => id),
];

/** The checks out of the plane that take the member's ends for forks. */
export const FORMULA_CHECKS = [...BY_FORMULA, ...TWISTING].map(({ id }) => id);

/** Whether holding the member better sideways could change a result. */
export const isOutOfPlane = ({ id, values }: CheckResult): boolean =>
  [...FORMULA_CHECKS, frameOutOfPlane.id, 'assumed-forks'].includes(id) ||
  (id === 'second-order-effects' && ['kcrit', 'kcZ'].some((term) => term in values));

const REPLACED = 'An end of the member is no fork, so the check of the whole frame takes the place of this formula.';
const replaced = (rule: Rule): Rule =>
  [...FORMULA_CHECKS, ...OUT_OF_PLANE_COMPARISONS].includes(rule.id)
    ? { ...rule, idle: () => REPLACED, utilisation: () => undefined }
    : rule;
const SHAPELESS = { reason: 'A timber member needs a section with a shape; a general one has no stresses.' };

const NONE: Rulebook = { checks: [], secondOrder: [], comparisons: [], firstOrderComparisons: [], demands: [] };

/** Without what does not count in the verdict. */
export const onlyChecks = ({ checks, secondOrder }: Rulebook): Rulebook => ({ ...NONE, checks, secondOrder });

/** The rules that a member is held to. */
export function rulebook(design: DesignMember, runs: Runs, bearings: ReturnType<typeof bearingsByNode>): Rulebook {
  const { section } = design.member.build;
  if (design.material.family === 'elastic')
    return { ...NONE, checks: ELASTIC_RULES, secondOrder: ELASTIC_SECOND_ORDER, demands: [forceOnJoints] };
  if (section.shape === 'general') {
    const checks = [bending, shear].map((rule) => ({ ...rule, utilisation: () => SHAPELESS }));
    return { ...NONE, checks, secondOrder: checks };
  }
  const [ownShear, ...webbed] = isThinWebbed(section) ? thinWebbedRules(design, section) : [shear];
  const { isRestrained, beyondFormulae } = design.run.bracing;
  const plain = [bending, tensionBending, compressionBending, ownShear];
  const special = [...webbed, ...taperedRules(design, runs), ...bearingRules(design, runs, bearings)];
  const advises = design.factors.design.twistingChecks === 'advise';
  const twisting = TWISTING.map((rule): Rule => (advises ? { ...rule, advisory: true } : rule));
  const applying = (rules: Rule[]): Rule[] => (beyondFormulae ? rules.map(replaced) : rules);
  return {
    checks: [
      ...[...plain, torsion, bucklingInPlane],
      ...applying([...BY_FORMULA, ...twisting]),
      frameOutOfPlane,
      ...special,
      ...restraintStiffnessRules(design),
    ],
    secondOrder: [
      ...plain,
      beyondFormulae ? frameOutOfPlaneInSecondOrder : lateralTorsional,
      addedCompression,
      ...special.filter((rule) => !rule.byInPlaneLength),
    ],
    comparisons: applying(isRestrained ? approximations : []),
    firstOrderComparisons: applying(secondOrderComparisons),
    demands: [forceOnJoints, ...(isRestrained ? [restraintForces] : [])],
  };
}
