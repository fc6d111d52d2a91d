import type { HoldDemand } from '../../../src-core/design';
import { holdDemands } from '../../../src-core/report';
import { CombinationLink, Fold, Steps } from './CheckItem';
import { Facts } from './Facts';

/** What a node's hold must provide, for whoever designs the bracing. */
export function HoldForces({ demand }: { demand: HoldDemand }) {
  return (
    <section aria-label="Forces on the hold">
      <Facts rows={holdDemands(demand)} />
      <Fold summary={<span className="check-name">Working, 9.2.5</span>}>
        <p className="muted">
          <CombinationLink id={demand.combination} />
        </p>
        <Steps steps={demand.steps} />
      </Fold>
    </section>
  );
}
