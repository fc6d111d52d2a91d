import { useDeferredValue, type ReactNode } from 'react';
import type { DesignResult, MemberCheck } from '../../../src-core/design';
import { describeSection } from '../../../src-core/model';
import { byUtilisation, governingCheck } from '../../../src-core/report';
import { formatUtilisation } from '../../../src-core/text';
import { select, useStore } from '../../state/store';
import { Meter, Status } from '../../ui/checks';
import { Formula } from '../../ui/controls';
import './results.css';

const MOST_LISTED = 30;

/** Shows the checks where there are any, faded while they are those of an earlier model. */
export function WithDesign({ children }: { children: (design: DesignResult) => ReactNode }) {
  const latest = useStore(({ results }) => results.design);
  const stale = useStore(({ results }) => results.designStale);
  const failure = useStore(({ results }) => (results.failure ?? results.designFailure)?.message);
  const design = useDeferredValue(latest);
  if (!design || !latest) return <p className="empty">{failure ? `No checks. ${failure}` : 'Checking…'}</p>;
  return <div className={stale || design !== latest ? 'result-panel stale' : 'result-panel'}>{children(design)}</div>;
}

function MemberRow({ result }: { result: MemberCheck }) {
  const { id, verdict, utilisation } = result;
  return (
    <button type="button" className="check-row" onClick={() => select({ members: [id] })}>
      <Status status={verdict} />
      <span className="check-name">
        {id}
        <span className="check-clause">
          <Formula text={governingCheck(result)?.title ?? 'No check could be made'} />
        </span>
      </span>
      {utilisation !== null && <Meter utilisation={utilisation} status={verdict} />}
      <span className="check-figure">{formatUtilisation(utilisation)}</span>
    </button>
  );
}

function Heading({ result: { id, verdict, utilisation } }: { result: MemberCheck }) {
  const about = useStore(({ model }) => {
    const member = model.members.find((one) => one.id === id);
    const section = model.sections.find((one) => one.id === member?.section);
    return member && section && `${describeSection(section)} mm, ${member.material}`;
  });
  return (
    <header className="result-heading">
      <div>
        <h2>Member {id}</h2>
        <p className="muted">{about}</p>
      </div>
      <p className={`result-verdict result-verdict-${verdict}`}>
        <strong className="number">{formatUtilisation(utilisation)}</strong> <Status status={verdict} worded />
      </p>
    </header>
  );
}

interface MemberPanelProps {
  /** Says what choosing a member will show. */
  prompt: string;
  children: (result: MemberCheck) => ReactNode;
}

/** A view of the one selected member; without one, a list to choose from. */
export function MemberPanel({ prompt, children }: MemberPanelProps) {
  const selected = useStore(({ selection }) => selection.members);
  return (
    <WithDesign>
      {({ members }) => {
        const ids = new Set(selected);
        const choice = ids.size > 0 ? members.filter(({ id }) => ids.has(id)) : members;
        if (ids.size === 1 && choice.length === 1) {
          return (
            <div key={choice[0].id}>
              <Heading result={choice[0]} />
              {children(choice[0])}
            </div>
          );
        }
        return (
          <section className="result-section">
            <p className="muted">
              {prompt} {choice.length > MOST_LISTED && `These ${MOST_LISTED} have the highest utilisation.`}
            </p>
            {choice
              .toSorted(byUtilisation)
              .slice(0, MOST_LISTED)
              .map((result) => (
                <MemberRow key={result.id} result={result} />
              ))}
          </section>
        );
      }}
    </WithDesign>
  );
}
