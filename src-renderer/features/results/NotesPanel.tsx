import type { DesignResult } from '../../../src-core/design';
import { fireScope, omissions, OUT_OF_SCOPE } from '../../../src-core/report';
import { listed } from '../../../src-core/text';
import { select, showPanel } from '../../state/store';
import { Cautions, Status } from '../../ui/checks';
import { Formula } from '../../ui/controls';
import { WithDesign } from './MemberPanel';

function showMembers(members: string[]): void {
  select({ members });
  showPanel('side', 'checks');
}

function Notes({ design }: { design: DesignResult }) {
  const { warnings, assumptions, members } = design;
  return (
    <>
      <section className="result-section">
        <h3>Warnings</h3>
        {warnings.length === 0 && <p className="muted">None.</p>}
        <Cautions warnings={warnings} onMember={(id) => showMembers([id])} />
      </section>
      <section className="result-section">
        <h3>Not checked</h3>
        {omissions(members).map(({ title, reason, members: ids }) => (
          <button key={title + reason} type="button" className="check-row" onClick={() => showMembers(ids)}>
            <Status status="not-checked" />
            <span className="check-name">
              <Formula text={title} />: {listed(ids, 8)}
              <span className="check-clause">{reason}</span>
            </span>
          </button>
        ))}
        <p>
          {OUT_OF_SCOPE} {fireScope(design)}
        </p>
      </section>
      <section className="result-section">
        <h3>Assumptions</h3>
        <ul className="result-list">
          {assumptions.map((assumption) => (
            <li key={assumption}>{assumption}</li>
          ))}
        </ul>
      </section>
    </>
  );
}

export default function NotesPanel() {
  return (
    <WithDesign>
      {(design) => (
        <>
          <h2 className="visually-hidden">Notes</h2>
          <Notes design={design} />
        </>
      )}
    </WithDesign>
  );
}
