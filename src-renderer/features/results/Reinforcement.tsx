import type { ReinforcementDemand } from '../../../src-core/design';
import { LEFT_TO_ENGINEER, reinforcementNeeds } from '../../../src-core/report';
import { CombinationLink, Facts, Fold, Steps } from '../../ui/checks';

export function Reinforcement({ demands }: { demands: readonly ReinforcementDemand[] }) {
  return demands.map((demand, i) => {
    const title = `Reinforcement ${demand.stated ? 'of' : 'needed at'} ${demand.name}`;
    return (
      <section key={i} className="result-section" aria-label={title}>
        <h3>{title}</h3>
        <Facts rows={reinforcementNeeds(demand)} />
        <Fold summary={<span className="check-name">Working</span>}>
          <p className="muted">
            <CombinationLink id={demand.combination} />
          </p>
          <Steps steps={demand.steps} />
        </Fold>
        {i === demands.length - 1 && <p className="muted">{LEFT_TO_ENGINEER}</p>}
      </section>
    );
  });
}
