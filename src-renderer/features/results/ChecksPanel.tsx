import type { CheckResult, MemberCheck, RestraintDemand } from '../../../src-core/design';
import { byConcern, profileChart, restraintDemands, wantsRemedy } from '../../../src-core/report';
import { listed } from '../../../src-core/text';
import { useStudy } from '../../state/solver';
import { useStore } from '../../state/store';
import { Cautions, CheckItem, CombinationLink, Facts, Fold, Steps } from '../../ui/checks';
import { ChartView } from './ChartView';
import { MemberPanel } from './MemberPanel';
import { Reinforcement } from './Reinforcement';
import { Remedies } from './Remedies';

function Checks({ title, note, checks }: { title: string; note?: string; checks: readonly CheckResult[] }) {
  if (checks.length === 0) return null;
  return (
    <section className="result-section" aria-label={title}>
      <h3>{title}</h3>
      {note && <p className="muted">{note}</p>}
      {checks.map((check) => (
        <CheckItem key={check.id} check={check} />
      ))}
    </section>
  );
}

function RestraintForces({ demand }: { demand: RestraintDemand }) {
  return (
    <section className="result-section" aria-label="Forces on the restraints">
      <h3>Forces on the restraints</h3>
      <Facts rows={restraintDemands(demand)} />
      <Fold summary={<span className="check-name">Working, 9.2.5, {listed(demand.edges)} edge</span>}>
        <p className="muted">
          <CombinationLink id={demand.combination} />
        </p>
        <Steps steps={demand.steps} />
      </Fold>
    </section>
  );
}

function MemberChecks({ brief }: { brief: MemberCheck }) {
  // A large model's results hold the steps of the governing checks only.
  const abridged = brief.checks.some(({ utilisation, steps }) => utilisation !== null && steps.length === 0);
  const whole = useStudy(abridged ? 'memberCheck' : null, brief.id);
  const result = (abridged && !whole.pending && whole.value) || brief;
  const warnings = useStore(({ results }) => results.design?.warnings);
  const checks = result.checks.toSorted(byConcern);
  const profile = profileChart(result);
  return (
    <>
      {wantsRemedy(result) && <Remedies memberId={result.id} />}
      <Checks title="Checks" checks={checks.filter(({ status }) => status !== 'not-applicable')} />
      <Cautions warnings={warnings?.filter(({ member }) => member === result.id) ?? []} />
      <Reinforcement demands={result.reinforcement ?? []} />
      {profile && <ChartView chart={profile} name={result.id} heading="Utilisation along the member" height={140} />}
      {result.restraints && <RestraintForces demand={result.restraints} />}
      <Checks title="Other methods" note="For comparison. They never govern." checks={result.comparisons} />
      <Checks title="Not applicable" checks={checks.filter(({ status }) => status === 'not-applicable')} />
    </>
  );
}

export default function ChecksPanel() {
  return (
    <MemberPanel prompt="Choose a member to see its checks.">{(result) => <MemberChecks brief={result} />}</MemberPanel>
  );
}
