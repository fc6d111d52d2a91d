import { WrittenSteps, type CheckResult, type Finding, type ReinforcementDemand, type Rule } from '../../design';

// Reinforcement takes all the tension across the grain, and the wood none.

interface Site extends Pick<ReinforcementDemand, 'kind' | 'name'> {
  /** Left out, where the force is highest. */
  x?: number;
  /** The model states no reinforcement here, so it is asked for only if one of these checks fails. */
  onFailureOf?: readonly string[];
}

interface ReinforcementRule extends Rule {
  site: Site;
}

/** No check: its "utilisation" is the force to be carried, and it writes the `anchorage`. */
export const reinforcementRule = (site: Site, force: Rule['utilisation']): ReinforcementRule => ({
  id: 'reinforcement',
  title: 'Force on the reinforcement',
  clause: 'DIN EN 1995-1-1/NA, NA.6.8',
  local: site.kind !== 'curve',
  site,
  idle: () => '',
  utilisation: force,
});

const isReinforcement = (rule: Rule): rule is ReinforcementRule => 'site' in rule;

/** What a member's reinforcement must carry. There is no figure for a place that some combination leaves uncovered. */
export function reinforcementDemands(findings: readonly Finding[], checks: CheckResult[]): ReinforcementDemand[] {
  return findings.flatMap((finding) => {
    const { rule, obstacle } = finding;
    if (!isReinforcement(rule) || obstacle) return [];
    const { kind, name, x, onFailureOf } = rule.site;
    if (onFailureOf && !checks.some(({ id, status }) => status === 'fail' && onFailureOf.includes(id))) return [];
    const p = finding.worstPoint();
    if (!p) return [];
    const s = new WrittenSteps();
    p.loaded.writePremises(s);
    return {
      kind,
      name,
      stated: !onFailureOf,
      x: x ?? p.place.x,
      combination: p.loaded.solved.combination.id,
      force: Number(rule.utilisation(p, s)),
      unit: kind === 'notch' || kind === 'hole' ? 'kN' : 'kN/m',
      anchorage: s.values.anchorage,
      steps: s.steps,
    };
  });
}
