import type { MemberChains } from '../analysis/frame';
import { ELASTIC_RULES, ELASTIC_SECOND_ORDER } from '../codes/elastic';
import { frameOutOfPlane, frameOutOfPlaneInSecondOrder, steelRules } from '../codes/en1993';
import {
  addedCompression,
  bearingRules,
  bending,
  bucklingInPlane,
  bucklingOutOfPlane,
  compressionBending,
  curvedRules,
  forceOnJoints,
  lateralTorsional,
  lateralTorsionalCompression,
  restraintForces,
  restraintStiffnessRules,
  shear,
  shearRule,
  shearTorsionRules,
  taperedRules,
  tensionBending,
  thinWebbedRules,
  torsion,
  type bearingsByNode,
} from '../codes/en1995';
import {
  approximations,
  flexuralTorsional,
  secondOrderComparisons,
  torsional,
  webColumnRules,
} from '../codes/research';
import type { DesignMember, Rule, SectionForces } from '../design';
import { isSteel, isThinWebbed, type Member } from '../model';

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

function replaced({ member, chain }: DesignMember): string {
  const cause = member.geometry.curvature === 0 ? 'The member runs on into a curve' : 'The member is curved';
  return `${chain.bracing.isCurved ? cause : 'An end of the member is no fork'}, so the check of the whole frame takes the place of this formula.`;
}

const given = (length: keyof NonNullable<Member['bucklingLength']>) => (p: SectionForces) =>
  p.design.member.source.bucklingLength?.[length] !== undefined;
const hasWeakLength = (p: SectionForces): boolean => {
  const gap = p.place.gaps.either;
  return given('outOfPlane')(p) || !(gap?.freeStart || gap?.freeEnd || gap?.curved);
};

/** Where a formula still holds without forks: with a given length, and (6.24) where it is straight between two holds. */
const STILL_HOLDS = new Map<Rule, (p: SectionForces) => boolean>([
  [bucklingOutOfPlane, hasWeakLength],
  [lateralTorsional, given('lateralTorsional')],
  [lateralTorsionalCompression, (p) => given('lateralTorsional')(p) && hasWeakLength(p)],
  ...TWISTING.map((rule) => [rule, given('torsional')] as const),
]);

function withoutForks(rule: Rule): Rule {
  const holds = STILL_HOLDS.get(rule);
  if (rule.sideways !== 'formula') return rule;
  return { ...rule, idle: replaced, utilisation: (p, s) => (holds?.(p) ? rule.utilisation(p, s) : undefined) };
}

const SHAPELESS = { reason: 'A timber member needs a section with a shape; a general one has no stresses.' };

const NONE: Rulebook = { checks: [], secondOrder: [], comparisons: [], firstOrderComparisons: [], demands: [] };

/** Without what does not count in the verdict. */
export const onlyChecks = ({ checks, secondOrder }: Rulebook): Rulebook => ({ ...NONE, checks, secondOrder });

/** The rules that a member is held to. */
export function rulebook(
  design: DesignMember,
  chains: MemberChains,
  bearings: ReturnType<typeof bearingsByNode>,
): Rulebook {
  const { section } = design.member.build;
  if (design.material.family === 'elastic')
    return { ...NONE, checks: ELASTIC_RULES, secondOrder: ELASTIC_SECOND_ORDER, demands: [forceOnJoints] };
  if (isSteel(design.material)) {
    const demands = [forceOnJoints, ...(design.chain.bracing.isRestrained ? [restraintForces] : [])];
    return { ...NONE, ...steelRules(design), demands };
  }
  if (section.shape === 'general') {
    const checks = [bending, shear].map((rule) => ({ ...rule, utilisation: () => SHAPELESS }));
    return { ...NONE, checks, secondOrder: checks };
  }
  const [ownShear, ...webbed] = isThinWebbed(section)
    ? [...thinWebbedRules(design, section), ...webColumnRules(design, section)]
    : [shearRule(design, chains, bearings)];
  const { isRestrained, beyondFormulae, isCurved } = design.chain.bracing;
  const plain = [...curvedRules(design, chains), bending, tensionBending, compressionBending, ownShear];
  const special = [...webbed, ...taperedRules(design, chains), ...bearingRules(design, chains, bearings)];
  const advises = design.situation.settings.twistingChecks === 'advise';
  const applying = (rules: Rule[]): Rule[] => (beyondFormulae ? rules.map(withoutForks) : rules);
  const twisting = applying(TWISTING).map((rule): Rule => (advises ? { ...rule, advisory: true } : rule));
  return {
    checks: [
      ...[...plain, torsion, ...shearTorsionRules(design, chains.frame.model), bucklingInPlane],
      ...applying(BY_FORMULA),
      ...twisting,
      frameOutOfPlane,
      ...special,
      ...restraintStiffnessRules(design),
    ],
    secondOrder: [
      ...plain,
      beyondFormulae ? frameOutOfPlaneInSecondOrder : lateralTorsional,
      ...addedCompression,
      ...special.filter((rule) => !rule.byInPlaneLength),
    ],
    comparisons: applying(isRestrained ? approximations : []),
    firstOrderComparisons: isCurved ? [] : applying(secondOrderComparisons),
    demands: [forceOnJoints, ...(isRestrained ? [restraintForces] : [])],
  };
}
