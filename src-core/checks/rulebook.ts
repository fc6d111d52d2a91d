import { isThinWebbed } from '../model/sections';
import type { Runs } from '../stability/runs';
import type { DesignMember } from './design-member';
import type { Rule } from './rule';
import { bearingRules, type bearingsByNode } from './rules/bearing';
import { bending, compressionBending, shear, tensionBending, torsion } from './rules/cross-section';
import { ELASTIC_RULES, ELASTIC_SECOND_ORDER } from './rules/elastic';
import { addedCompression, bucklingInPlane, bucklingOutOfPlane } from './rules/flexural-buckling';
import { lateralTorsional, lateralTorsionalCompression } from './rules/lateral-torsional';
import { restraintForces, restraintStiffnessRules } from './rules/restraint-forces';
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

const STABILITY = [
  bucklingInPlane,
  bucklingOutOfPlane,
  lateralTorsional,
  lateralTorsionalCompression,
  flexuralTorsional,
  torsional,
];
const SHAPELESS = { reason: 'A timber member needs a section with a shape; a general one has no stresses.' };

const NONE: Rulebook = { checks: [], secondOrder: [], comparisons: [], firstOrderComparisons: [], demands: [] };

/** Without what does not count in the verdict. */
export const onlyChecks = ({ checks, secondOrder }: Rulebook): Rulebook => ({ ...NONE, checks, secondOrder });

export const isCheckedAsTimber = ({ material, member }: DesignMember): boolean =>
  material.family !== 'elastic' && member.build.section.shape !== 'general';

/** The rules that a member is held to. */
export function rulebook(design: DesignMember, runs: Runs, bearings: ReturnType<typeof bearingsByNode>): Rulebook {
  const { section } = design.member.build;
  if (design.material.family === 'elastic')
    return { ...NONE, checks: ELASTIC_RULES, secondOrder: ELASTIC_SECOND_ORDER };
  if (section.shape === 'general') {
    const checks = [bending, shear].map((rule) => ({ ...rule, utilisation: () => SHAPELESS }));
    return { ...NONE, checks, secondOrder: checks };
  }
  const [ownShear, ...webbed] = isThinWebbed(section) ? thinWebbedRules(design, section) : [shear];
  const { isRestrained } = design.run.bracing;
  const plain = [bending, tensionBending, compressionBending, ownShear];
  const special = [...webbed, ...taperedRules(design, runs), ...bearingRules(design, runs, bearings)];
  return {
    checks: [...plain, torsion, ...STABILITY, ...special, ...restraintStiffnessRules(design)],
    secondOrder: [...plain, lateralTorsional, addedCompression, ...special.filter((rule) => !rule.byInPlaneLength)],
    comparisons: isRestrained ? approximations : [],
    firstOrderComparisons: secondOrderComparisons,
    demands: isRestrained ? [restraintForces] : [],
  };
}
