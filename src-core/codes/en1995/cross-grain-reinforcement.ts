import { SectionForces, WrittenSteps, type DesignMember, type Obstacle, type Outcome, type Rule } from '../../design';
import { fromUnit } from '../../model';
import { THICKEST_LAMELLA } from './6.4.3-curve-factors';
import { reinforcementRule } from './reinforcement';
import { bendingStress } from './stresses';

// An apex or a curve whose tension across the grain is carried by screws or glued rods.

const ZONES = [
  { kind: 'apex', checks: ['apex-tension', 'apex-shear-tension'] },
  { kind: 'curve', checks: ['curved-tension', 'curved-shear-tension'] },
] as const;

/** The checks that reinforcement takes the place of. */
export const CROSS_GRAIN_CHECKS: readonly string[] = ZONES.flatMap(({ checks }) => checks);

const REPLACED = 'The member is reinforced, so the force on the reinforcement takes the place of this check.';

/** Out of its range a rule lets a failure stand, so what it does not cover is asked with next to no load. */
function obstacleOf(rule: Rule, p: SectionForces): Obstacle | undefined {
  const light = new SectionForces(p.loaded, p.place).set(p.place, 0, 0, 1e-9 * Math.sign(p.M));
  const outcome = rule.utilisation(light, WrittenSteps.none);
  return typeof outcome === 'number' ? undefined : outcome;
}

const IN_FIRE = { reason: 'The charred wood needs its reinforcement, whose strength in fire is not checked.' };

/** In fire, it passes only where the wood does without the reinforcement. */
const woodAlone = (rule: Rule): Rule => ({
  ...rule,
  utilisation(p, s) {
    const outcome = rule.utilisation(p, s);
    return typeof outcome === 'number' && outcome > 1 ? IN_FIRE : outcome;
  },
});

/** The rule with only its obstacles left: what it does not cover has no known force either. */
export function reinforced(rule: Rule, { situation }: DesignMember): Rule {
  if (!CROSS_GRAIN_CHECKS.includes(rule.id)) return rule;
  if (situation.charred) return woodAlone(rule);
  const { id, title, clause, local } = rule;
  return { id, title, clause, local, idle: () => REPLACED, utilisation: (p) => obstacleOf(rule, p) };
}

function forcePerMetre(p: SectionForces, s: WrittenSteps, tension: Rule, apex: boolean): Outcome {
  if (tension.utilisation(p, WrittenSteps.none) === undefined) return undefined;
  const obstacle = obstacleOf(tension, p);
  if (obstacle) return obstacle;
  const working = new WrittenSteps('values');
  tension.utilisation(p, working);
  const { b, h } = p.place.section;
  const { lamella } = p.design.member.source;
  const kp = s.given('kp', working.values.kp, 'as in the check of tension across the grain', '(6.56)');
  const stress = s.put('sigmaT90', kp * bendingStress(p, s), '{kp} · {sigmaMy}', '(6.54)');
  const force = s.put('qt90', stress * s.put('b', b), '{sigmaT90} · {b}');
  s.note(
    apex
      ? 'in the middle half of the apex zone, which is h long; two thirds of it in the outer quarters'
      : 'along the curve; a rod takes this times its spacing, shared with those beside it',
  );
  const outer = s.given('lamella', fromUnit(lamella ?? THICKEST_LAMELLA, 'mm'), lamella ? 'a lamella' : 'assumed');
  s.put('anchorage', s.put('h', h) / 2 - outer, '{h} / 2 − {lamella}');
  return force;
}

export function crossGrainDemands({ member }: DesignMember, rules: readonly Rule[]): Rule[] {
  return ZONES.flatMap(({ kind, checks }) => {
    const tension = rules.find(({ id }) => id === checks[0]);
    if (!tension) return [];
    const site = { kind, name: `the ${kind}`, ...(!member.source.reinforced && { onFailureOf: checks }) };
    return reinforcementRule(site, (p, s) => forcePerMetre(p, s, tension, kind === 'apex'));
  });
}
