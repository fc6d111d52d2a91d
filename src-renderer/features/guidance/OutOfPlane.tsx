import { decisiveForks, type DesignResult } from '../../../src-core/design';
import { setHold } from '../../../src-core/editing';
import { HOLD_MEANINGS } from '../../../src-core/model';
import { listed } from '../../../src-core/text';
import { applyEdit, edit, getState, showFrameBuckling, useStore } from '../../state/store';
import { Button } from '../../ui/controls';
import { Row } from './Row';

const MOST_NAMES = 8;

function AssumedForks({ design }: { design: DesignResult }) {
  const stale = useStore(({ results }) => results.designStale);
  const joints = decisiveForks(design);
  if (joints.length === 0) return null;
  const [them, forks, are] = joints.length === 1 ? ['it', 'a fork', 'Is'] : ['them', 'forks', 'Are'];
  const state = () => applyEdit('state forks', setHold(getState().model, joints, 'fork'));
  return (
    <Row kind="warning">
      <p>
        <strong>
          The checks rely on {forks} assumed at {listed(joints, MOST_NAMES)}.
        </strong>{' '}
        {are} {joints.length === 1 ? 'it' : 'they'} {HOLD_MEANINGS.fork}?
      </p>
      <Button disabled={stale} onClick={state}>
        State {them} as {forks}
      </Button>
      <Button onClick={() => showFrameBuckling('free')}>Show the joints free</Button>
    </Row>
  );
}

function BuckledSideways({ design }: { design: DesignResult }) {
  const warning = design.warnings.find(({ code }) => code === 'buckled-sideways');
  if (!warning) return null;
  return (
    <Row kind="refusal">
      <p>{warning.message}</p>
      <Button onClick={() => showFrameBuckling('forks')}>Show it in 3D</Button>
    </Row>
  );
}

function chooseEigenvalueMethod(): void {
  edit('use the eigenvalue method', (model) => ({ ...model, design: { ...model.design, outOfPlane: 'eigenvalue' } }));
}

function FormulaAlone({ design }: { design: DesignResult }) {
  const members = design.warnings.flatMap(({ code, member }) => (code === 'formula-alone' && member) || []);
  if (members.length === 0) return null;
  return (
    <Row kind="hint">
      <p>
        {listed(members, MOST_NAMES)} {members.length === 1 ? 'fails' : 'fail'} out of the plane by formula alone.
      </p>
      <Button onClick={chooseEigenvalueMethod}>Use the eigenvalue method</Button>
    </Row>
  );
}

/** What the checks out of the plane ask of the engineer. */
export function OutOfPlane() {
  const design = useStore(({ results }) => results.design);
  return (
    design && (
      <>
        <BuckledSideways design={design} />
        <AssumedForks design={design} />
        <FormulaAlone design={design} />
      </>
    )
  );
}
