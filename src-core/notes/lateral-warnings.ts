import type { Warning } from '../analysis/results';
import type { FrameChecker, MemberChecker } from '../checking';
import { Finding, LoadedChain, LoadedMember, searchAlong, type CheckResult, type MemberCheck } from '../design';
import { describeSidewaysBuckling, EDGES } from '../model';
import { maxOf, zeros } from '../numerics';
import type { Solutions } from '../solutions';
import { formatUtilisation, listed } from '../text';

/** In a larger model no member is tried by eigenvalue as well. */
const MOST_COMPARED = 500;

function buckledSideways({ lateralLoadFactor: lowest }: FrameChecker): Warning[] {
  if (!lowest || lowest.factor >= 1) return [];
  return [
    {
      code: 'buckled-sideways',
      combination: lowest.combination,
      message: `The frame ${describeSidewaysBuckling(lowest)}.`,
    },
  ];
}

/** The frame's analysis knows only the restraints that the model has, whatever lengths are given. */
function unseenRestraints({ checkers, lateralLoadFactor: lowest }: FrameChecker): Warning[] {
  const isBuckled = lowest !== null && lowest.factor < 1;
  const implies = ({ design: { member, chain } }: MemberChecker): boolean => {
    const { bucklingLength: given = {}, restraints } = member.source;
    const { outOfPlane = Infinity, lateralTorsional = Infinity, torsional = Infinity } = given;
    const isBare = EDGES.every((edge) => (restraints?.[edge] ?? 'none') === 'none');
    // Fixed ends alone could explain half the length, so such a one is named only where the frame buckles.
    if (isBare && outOfPlane < 0.5 * member.length) return true;
    const gap = chain.longestGap?.gap;
    return (
      isBuckled && gap !== undefined && Math.min(outOfPlane, lateralTorsional, torsional) < 0.999 * (gap.to - gap.from)
    );
  };
  const ids = checkers.filter(implies).map(({ design }) => design.member.source.id);
  if (ids.length === 0) return [];
  const outcome = isBuckled
    ? "Add them: the frame's buckling out of its plane is found without them"
    : 'Add them, or flexural-torsional buckling goes unchecked';
  const message = `The given out-of-plane length of ${listed(ids, 8)} implies restraints that the model lacks. ${outcome}.`;
  return [{ code: 'unseen-restraints', message }];
}

function assumedForks({ model }: Solutions, design: FrameChecker): Warning[] {
  const nodes = design.neededForks().map((node) => model.nodes[node].id);
  if (nodes.length === 0) return [];
  const buckled = design.assumedForks?.buckled;
  const members = [...design.onAssumedForks].map((checker) => checker.design.member.source.id);
  const outcome = buckled
    ? `the frame ${describeSidewaysBuckling(buckled)}`
    : `${listed(members, 6)} would fail out of the plane`;
  const forks = `${nodes.length === 1 ? 'a fork' : 'forks'} at ${listed(nodes, 12)}`;
  const message = `The checks rely on ${forks}, which the model does not state. With the unstated joints free, ${outcome}.`;
  return [{ code: 'assumed-forks', nodes, message }];
}

/** A formula's check in the same combination, with eigenvalues. */
function byEigenvalue({ rule, loaded }: Finding): number {
  if (!loaded) return 0;
  const { design, solved, state } = loaded;
  const finding = new Finding(rule, false);
  const chain = new LoadedChain(design.chain, { ...solved, eigenvalue: true });
  searchAlong(new LoadedMember(design, chain, state), [finding], zeros(design.places.length));
  return finding.obstacle ? Infinity : Math.max(0, finding.value);
}

function formulaAlone(
  design: FrameChecker,
  checker: MemberChecker,
  { id, checks, utilisation }: MemberCheck,
): Warning[] {
  const failing = checks.filter(({ status }) => status === 'fail');
  const byFormula = (check: CheckResult): boolean => design.sideways(checker, check) === 'formula';
  if (utilisation === null || failing.length === 0 || !failing.every(byFormula)) return [];
  const findings = checker.checks.filter(({ rule, governs }) => governs && rule.sideways === 'formula');
  const other = maxOf(
    new Set([...findings, ...failing.flatMap((check) => checker.findingOf(check) ?? [])]),
    byEigenvalue,
  );
  if (other > Math.max(1, 0.8 * utilisation)) return [];
  const message = `Member ${id} fails by the out-of-plane formulae alone, at ${formatUtilisation(utilisation)}. By eigenvalue the same checks give ${formatUtilisation(other)} in those combinations, so consider that method.`;
  return [{ code: 'formula-alone', member: id, message }];
}

function advice({ id, checks }: MemberCheck): Warning[] {
  return checks
    .filter(({ status }) => status === 'warning')
    .map(({ title, utilisation, combination }) => ({
      code: 'twisting-advice',
      member: id,
      ...(combination && { combination }),
      message: `Member ${id}: ${title.toLowerCase()} by Hassan (2021) is at ${formatUtilisation(utilisation)}. The design settings make that advice, so it fails nothing.`,
    }));
}

/** What the checks out of the plane leave to the engineer. */
export function lateralWarnings(
  solutions: Solutions,
  design: FrameChecker,
  members: readonly MemberCheck[],
): Warning[] {
  const compared = solutions.model.design?.outOfPlane !== 'eigenvalue' && members.length <= MOST_COMPARED;
  return [
    ...buckledSideways(design),
    ...unseenRestraints(design),
    ...assumedForks(solutions, design),
    ...(compared ? design.checkers.flatMap((checker, i) => formulaAlone(design, checker, members[i])) : []),
    ...members.flatMap(advice),
  ];
}
