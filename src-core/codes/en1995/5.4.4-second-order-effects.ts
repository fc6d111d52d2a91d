import { isSensitive, LOW_FACTOR } from '../../analysis/buckling';
import { globalPair } from '../../analysis/frame';
import type { State } from '../../analysis/solve';
import {
  Finding,
  made,
  notMade,
  searchAlong,
  type CheckResult,
  type DesignMember,
  type Heading,
  type LoadedMember,
  type Rule,
  type WrittenSteps,
} from '../../design';
import { highest } from '../../numerics';

export const SECOND_ORDER_EFFECTS: Heading = {
  id: 'second-order-effects',
  title: 'Second-order effects',
  clause: 'EN 1995-1-1, 5.4.4',
};
/** m. */
const NOTABLE = 1e-3;
const NOT_NEEDED = 'Nothing in the frame can buckle in its plane.';
/** At a critical factor of 10 and above, first order is commonly allowed to miss a tenth. */
const ALLOWED = 1.1;

/** The utilisation with second-order forces, where it is over 1 and passes by that allowance alone. */
export const excessAllowed = ({ id, status, values }: CheckResult): number | undefined =>
  id === SECOND_ORDER_EFFECTS.id && status === 'pass' && values.utilisation > 1 ? values.utilisation : undefined;

/** A combination whose second-order analysis buckles. */
export interface Collapse {
  combination: string;
  /** The share of its load that the frame carries. */
  factor: number;
  /** Those that give way; empty if no mode names any. */
  members: ReadonlySet<string>;
}

function collapsed({ combination, factor, members }: Collapse, design: DesignMember, s: WrittenSteps): CheckResult {
  if (members.size > 0 && !members.has(design.member.source.id)) {
    const reason = `Other members buckle in ${combination}, so there are no second-order forces.`;
    return { ...notMade(SECOND_ORDER_EFFECTS, 'not-checked', reason), combination };
  }
  s.given('collapse', factor, 'the frame buckles in second order with design stiffness, at this share of the load');
  return made(
    SECOND_ORDER_EFFECTS,
    s.put('utilisation', 1 / factor, '1 / {collapse}'),
    combination,
    design.member.length / 2,
    s,
  );
}

/** How far the frame has moved, from which a reader can follow what second order adds. */
function writeMovement({ structure: { frame }, equilibrium }: State, s: WrittenSteps): void {
  const nodes = frame.model.nodes.map(({ id }, node) => ({
    id,
    moved: globalPair(frame, equilibrium.displacements, node),
  }));
  (['movedX', 'movedY'] as const).forEach((term, axis) => {
    const most = highest(nodes, ({ moved }) => Math.abs(moved[axis]));
    if (most && Math.abs(most.moved[axis]) >= NOTABLE)
      s.given(term, most.moved[axis], `node ${most.id}, the most in second order`);
  });
}

/**
 * One member under the second-order forces of a first-order model. k_c covers a member that buckles, but not the post,
 * brace, tie or beam that steadies the others.
 */
export class SecondOrderEffects {
  private sensitive: Finding[] | undefined;
  private stiff: Finding[] | undefined;

  constructor(
    private readonly design: DesignMember,
    private readonly rules: readonly Rule[],
  ) {}

  consider(loaded: LoadedMember, profile: Float64Array): void {
    const counts = isSensitive(loaded.solved.buckling);
    const findings = (this[counts ? 'sensitive' : 'stiff'] ??= this.rules.map((rule) => new Finding(rule, counts)));
    searchAlong(loaded, findings, profile);
  }

  private worst(): { finding: Finding; utilisation: number } | undefined {
    const all = [...(this.sensitive ?? []), ...(this.stiff ?? [])].map((finding) => ({
      finding,
      utilisation: finding.value / (finding.governs ? 1 : ALLOWED),
    }));
    const worst = highest(all, ({ utilisation }) => utilisation);
    return worst && worst.utilisation > 1 ? worst : (all.find(({ finding }) => finding.obstacle) ?? worst);
  }

  get deciding(): Finding | undefined {
    return this.worst()?.finding;
  }

  get utilisation(): number {
    return this.worst()?.utilisation ?? 0;
  }

  result(collapse: Collapse | undefined, s: WrittenSteps): CheckResult {
    if (collapse) return collapsed(collapse, this.design, s);
    const finding = this.worst()?.finding;
    if (!finding) return notMade(SECOND_ORDER_EFFECTS, 'not-applicable', NOT_NEEDED);
    const { title, clause } = finding.rule;
    const heading = {
      ...SECOND_ORDER_EFFECTS,
      clause: `${SECOND_ORDER_EFFECTS.clause} with ${clause.replace('EN 1995-1-1, ', '')}`,
    };
    if (finding.loaded) writeMovement(finding.loaded.state, s);
    const result = { ...finding.result(this.design, s), ...heading };
    s.note(`${title.toLowerCase()}, with the second-order forces`);
    const { utilisation, combination, x } = result;
    if (finding.governs || utilisation === null || combination === null || x === null) return result;
    s.given(
      'allowed',
      ALLOWED,
      `the critical factor is ${LOW_FACTOR} or more, so first order decides (as in EN 1993-1-1, 5.2.1(3)). The program’s own guard is that it misses no more than a tenth`,
    );
    return made(heading, s.put('beyondAllowed', utilisation / ALLOWED, '{utilisation} / {allowed}'), combination, x, s);
  }
}
