import { Box } from 'lucide-react';
import type { OutOfPlaneFactors } from '../../../src-core/design';
import { BEYOND_CODE_NOTE, bucklingChart, interactionChart, lowestFactors } from '../../../src-core/report';
import type { StabilityView } from '../../../src-core/stability';
import { formatLoadFactor } from '../../../src-core/text';
import { useStudy } from '../../state/solver';
import { showMemberBuckling, useStore } from '../../state/store';
import { Cautions, CheckItem, Fold } from '../../ui/checks';
import { Button } from '../../ui/controls';
import { ChartView } from './ChartView';
import { MemberPanel } from './MemberPanel';
import { StrainBasedColumn } from './StrainBasedColumn';

const LOADINGS = { axial: 'N alone', bending: 'M alone', combined: 'Both' };

function Methods({ methods }: Pick<StabilityView, 'methods'>) {
  return [...new Set(methods.map(({ group }) => group))].map((group) => (
    <section key={group} className="result-section" aria-label={group}>
      <h3>{group}</h3>
      {methods
        .filter((one) => one.group === group)
        .map(({ method, check }) => (
          <CheckItem key={`${method} ${check.id}`} check={check} method={method} />
        ))}
    </section>
  ));
}

function Factors({ all }: { all: OutOfPlaneFactors[] }) {
  const lowest = lowestFactors(all);
  if (lowest.length === 0) return null;
  const loadings = Object.keys(LOADINGS) as (keyof typeof LOADINGS)[];
  return (
    <section className="result-section" aria-label="Critical load factors out of the plane">
      <h3>Critical load factors out of the plane</h3>
      {lowest.length < all.length && <p className="muted">The lowest of {all.length} combinations.</p>}
      <table className="result-table">
        <thead>
          <tr>
            <th>Combination</th>
            {loadings.map((loading) => (
              <th key={loading} className="result-right">
                {LOADINGS[loading]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lowest.map((factors) => (
            <tr key={factors.id}>
              <td>{factors.id}</td>
              {loadings.map((loading) => (
                <td key={loading} className="result-right">
                  {formatLoadFactor(factors[loading])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Button icon={Box} onClick={showMemberBuckling}>
        See it buckle in 3D
      </Button>
    </section>
  );
}

function Stability({ memberId }: { memberId: string }) {
  const { value: view, error, pending } = useStudy('stabilityView', memberId);
  if (!view) return <p className="empty">{error ?? 'Calculating…'}</p>;
  const applying = view.methods.filter(({ check }) => check.status !== 'not-applicable');
  const others = view.methods.filter((method) => !applying.includes(method));
  const [curves, interaction] = [bucklingChart(view), interactionChart(view)];
  return (
    <>
      <div className={pending ? 'stale' : undefined}>
        {applying.length === 0 && <p className="empty">No method of stability applies to this member.</p>}
        <Methods methods={applying} />
        {others.length > 0 && (
          <Fold summary={<span className="check-name muted">Methods that do not apply</span>}>
            <Methods methods={others} />
          </Fold>
        )}
        {view.methods.some(({ check }) => check.beyondCode) && (
          <p className="check-clause">{BEYOND_CODE_NOTE} Only the methods on the Checks tab govern.</p>
        )}
        <Cautions warnings={view.warnings} />
        <Factors all={view.outOfPlane} />
        {curves && <ChartView chart={curves} name={memberId} />}
        {interaction && <ChartView chart={interaction} name={memberId} />}
        {view.interaction && <p className="check-clause">{view.interaction.note}</p>}
      </div>
      {!others.some(({ check }) => check.id === 'strain-based') && <StrainBasedColumn memberId={memberId} />}
    </>
  );
}

export default function StabilityPanel() {
  // Every method takes too long to follow a drag.
  const dragging = useStore(({ gesture }) => gesture !== null);
  return (
    <MemberPanel prompt="Choose a member to see how it buckles.">
      {({ id }) => (dragging ? <p className="empty">Shown when the drag ends.</p> : <Stability memberId={id} />)}
    </MemberPanel>
  );
}
