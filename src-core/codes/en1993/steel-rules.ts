import { isString } from '../../analysis/buckling';
import { NO_COMPRESSION, type DesignMember, type Heading, type Obstacle, type Rule } from '../../design';
import { SECTION, sectionRule, threadRules } from './6.2-cross-section';
import { IN_PLANE, inPlaneRule, OUT_OF_PLANE, outOfPlaneRule, secondOrderRule } from './6.3.3-interaction';
import { steelBar } from './steel-bar';

const constant = (heading: Heading, outcome?: Obstacle): Rule => ({
  ...heading,
  idle: () => NO_COMPRESSION,
  utilisation: () => outcome,
});

/** The checks of a member of a steel grade, and those that it is held to under second-order forces. */
export function steelRules(design: DesignMember): { checks: Rule[]; secondOrder: Rule[] } {
  const bar = steelBar(design.member);
  if (typeof bar === 'string') {
    const checks = [SECTION, IN_PLANE, OUT_OF_PLANE].map((heading) => constant(heading, { reason: bar }));
    return { checks, secondOrder: checks };
  }
  const strength = [sectionRule(bar), ...threadRules(bar)];
  if (isString(design.member))
    return { checks: [...strength, constant(IN_PLANE), constant(OUT_OF_PLANE)], secondOrder: strength };
  const inPlane = design.member.source.tensionOnly ? constant(IN_PLANE) : inPlaneRule(bar);
  return {
    checks: [...strength, inPlane, outOfPlaneRule(bar, design)],
    secondOrder: [...strength, secondOrderRule(bar, design)],
  };
}
