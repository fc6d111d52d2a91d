import { useState, type ReactNode } from 'react';
import { combinationName } from '../../../src-core/actions';
import { STATUS_LABELS, type CheckResult, type Step } from '../../../src-core/design';
import { againstLimit, BEYOND_CODE, formula, positionText, stepText } from '../../../src-core/report';
import { formatUtilisation } from '../../../src-core/text';
import { setDisplay, useStore } from '../../state/store';
import { Formula } from '../controls';
import { Rich } from './Rich';
import { Meter, Status } from './Status';
import './checks.css';

/** About how many characters fit beside a symbol in the panel. */
const LINE_LENGTH = 42;

export function Steps({ steps }: { steps: readonly Step[] }) {
  return (
    <ol className="check-steps">
      {steps.map((step, index) => (
        <li key={index}>
          {step.clause && <span className="check-step-clause">{step.clause}</span>}
          <Rich text={[formula(step.symbol), ' ', stepText(step, LINE_LENGTH)]} />
          {step.note && <span className="check-step-note">{step.note}</span>}
        </li>
      ))}
    </ol>
  );
}

/** A combination's name, which puts its diagrams on the drawing, and its factors. */
export function CombinationLink({ id }: { id: string }) {
  const factors = useStore(({ model, results }) => {
    const combination = results.combinations.find((one) => one.id === id);
    return combination && combinationName(combination, model.loadCases);
  });
  if (factors === undefined) return id;
  const show = () => setDisplay({ source: { kind: 'combination', id } });
  return (
    <>
      <button type="button" className="check-link" title="Show this combination on the drawing" onClick={show}>
        {id}
      </button>{' '}
      = {factors}
    </>
  );
}

/** Its content is only built while it is open, which keeps a drag light. */
export function Fold({ summary, children }: { summary: ReactNode; children: ReactNode }) {
  const [shown, setShown] = useState(false);
  return (
    <div className="check-fold">
      <button type="button" className="check-row" aria-expanded={shown} onClick={() => setShown(!shown)}>
        {summary}
      </button>
      {shown && <div className="check-working">{children}</div>}
    </div>
  );
}

interface CheckItemProps {
  check: CheckResult;
  /** In place of the check's title. The row is then one line, with the clause inside. */
  method?: string;
}

export function CheckItem({ check, method }: CheckItemProps) {
  const { status, utilisation, title, clause, beyondCode, combination, x, reason } = check;
  const source = (
    <span className="check-clause">
      {clause} {beyondCode && <span className="check-beyond">beyond the code</span>}{' '}
      {check.advisory && <span className="check-beyond">advisory</span>}
    </span>
  );
  const summary = (
    <>
      <Status status={status} />
      <span className="check-name">
        <Formula text={method ?? title} />
        {method && beyondCode && `\u00a0${BEYOND_CODE}`}
      </span>
      {utilisation !== null && <Meter utilisation={utilisation} status={status} />}
      {utilisation !== null && <span className="check-figure">{formatUtilisation(utilisation)}</span>}
      {!method && source}
    </>
  );
  if (utilisation === null) {
    return (
      <div className="check-row">
        {summary}
        <span className="check-clause">
          {STATUS_LABELS[status]}. {reason}
        </span>
      </div>
    );
  }
  return (
    <Fold summary={summary}>
      {method && source}
      <p className="muted">
        {combination !== null && <CombinationLink id={combination} />}
        {x !== null && `${combination === null ? 'At' : ', at'} ${positionText(x)}`}
      </p>
      {reason && <p className="muted">{reason}</p>}
      <Steps steps={check.steps} />
      {check.unconfirmed && (
        <p className="muted">
          Not confirmed in a source: <Formula text={check.unconfirmed.join(' ')} />
        </p>
      )}
      <p className="check-outcome">
        <strong className="number">{againstLimit(utilisation)}</strong> <Status status={status} worded />
      </p>
    </Fold>
  );
}
