import { applyClimate } from '../../../src-core/actions';
import { fixSlip, missingParts, type MissingPart, type Slip } from '../../../src-core/editing';
import { describeProblem } from '../../../src-core/model';
import { counted } from '../../../src-core/text';
import { chooseTool, TOOLS } from '../../editor/tools';
import { setOrder, showCriticalMode } from '../../editor/view';
import { menuCommands, runCommand } from '../../state/commands';
import { recalculate } from '../../state/solver';
import { applyEdit, getState, messageOf, notify, useStore, type Failure, type ToolId } from '../../state/store';
import { Button, Menu } from '../../ui/controls';
import { OutOfPlane } from './OutOfPlane';
import { Row } from './Row';
import { useShallow } from 'zustand/react/shallow';
import './guidance.css';

const MOST_SHOWN = 3;

export const FAILURE_TITLES: Record<Failure['kind'], string> = {
  unfinished: 'Not finished yet',
  invalid: 'The model cannot be analysed',
  mechanism: 'The frame is a mechanism',
  buckled: 'The frame buckles under this load',
  'no-convergence': 'The analysis did not settle',
  cancelled: 'Cancelled',
  crashed: 'The calculation failed',
};

function ToolButton({ tool }: { tool: ToolId }) {
  const active = useStore((state) => state.tool === tool);
  const { icon, label, shortcut } = TOOLS[tool];
  return (
    !active && (
      <Button icon={icon} onClick={() => chooseTool(tool)}>
        {label} <kbd>{shortcut}</kbd>
      </Button>
    )
  );
}

function Starters({ submenu, label }: { submenu: string; label: string }) {
  const commands = menuCommands('File').filter((command) => command.submenu === submenu);
  return (
    <Menu items={commands.map((command) => ({ label: command.label, run: () => runCommand(command) }))}>
      <Button>{label}</Button>
    </Menu>
  );
}

const TOOL_FOR: Partial<Record<MissingPart['kind'], ToolId>> = {
  members: 'member',
  supports: 'support',
  loads: 'line-load',
};

function Missing() {
  const [kind, message, ...later] = useStore(
    useShallow(({ model, gesture }) => {
      const [first, ...rest] = missingParts(gesture?.model ?? model);
      return first ? [first.kind, first.message, ...rest.map((part) => part.message)] : [];
    }),
  );
  if (!kind) return null;
  const tool = TOOL_FOR[kind as MissingPart['kind']];
  return (
    <Row kind="hint">
      <p>
        <strong>{message}</strong> <span className="muted">{later.join(' ')}</span>
      </p>
      {tool && <ToolButton tool={tool} />}
      {kind === 'members' && <Starters submenu="New from template" label="Templates" />}
      {kind === 'members' && <Starters submenu="Examples" label="Examples" />}
    </Row>
  );
}

function Refusal({ failure: { kind, message, problems } }: { failure: Failure }) {
  const lines = problems?.slice(0, MOST_SHOWN).map(describeProblem) ?? [message];
  const secondOrder = useStore(({ model }) => model.analysis?.order === 2);
  // While a frame is being drawn, a mechanism is only a frame that is not finished.
  const drawing = useStore(({ tool }) => tool !== 'select');
  return (
    <Row kind={kind === 'cancelled' || (kind === 'mechanism' && drawing) ? 'warning' : 'refusal'}>
      <p>
        {kind === 'invalid' && <strong>{FAILURE_TITLES[kind]}: </strong>}
        {lines.join('; ')}
      </p>
      {kind === 'mechanism' && <ToolButton tool="support" />}
      {kind === 'mechanism' && <ToolButton tool="hinge" />}
      {kind === 'no-convergence' && secondOrder && <Button onClick={() => setOrder(1)}>Use first order</Button>}
      {(kind === 'cancelled' || kind === 'crashed') && <Button onClick={recalculate}>Calculate again</Button>}
    </Row>
  );
}

function Slips() {
  const slips = useStore(({ results }) => results.advice.slips);
  const fix = (answer: Pick<Slip, 'fixLabel' | 'fix'>) => {
    const { model, results } = getState();
    if (results.model === model) applyEdit(answer.fixLabel.toLowerCase(), fixSlip(model, answer));
  };
  return slips.slice(0, MOST_SHOWN).map(({ message, fixLabel, otherwise }, i) => (
    <Row key={i} kind="warning">
      <p>{message}</p>
      <Button onClick={() => fix(slips[i])}>{fixLabel}</Button>
      {otherwise && <Button onClick={() => fix(otherwise)}>{otherwise.fixLabel}</Button>}
      {i === MOST_SHOWN - 1 && slips.length > MOST_SHOWN && (
        <span className="guidance-more muted">{counted(slips.length - MOST_SHOWN, 'more slip')}</span>
      )}
    </Row>
  ));
}

function updateClimate(): void {
  try {
    applyEdit('update snow and wind', applyClimate(getState().model));
  } catch (error) {
    notify(messageOf(error), 'error');
  }
}

function Climate() {
  const outdated = useStore(({ results }) => results.advice.outdatedClimate);
  return (
    outdated && (
      <Row kind="warning">
        <p>The snow and wind loads no longer match the frame.</p>
        <Button onClick={updateClimate}>Update them</Button>
      </Row>
    )
  );
}

/** In first order the forces can be found all the same, but the frame would not carry them. */
function Unstable() {
  const message = useStore(({ results }) => results.design?.warnings.find(({ code }) => code === 'buckled')?.message);
  return (
    message && (
      <Row kind="refusal">
        <p>{message}</p>
        <Button onClick={showCriticalMode}>Show how it buckles</Button>
      </Row>
    )
  );
}

/** What is missing or wrong, each with the way on. */
export function Guidance() {
  const failure = useStore(({ results }) => results.failure ?? results.designFailure);
  const open = useStore(({ opened }) => opened > 0);
  return (
    <section className="guidance" aria-label="Guidance" aria-live="polite">
      {open && <Missing />}
      {failure && failure.kind !== 'unfinished' && <Refusal failure={failure} />}
      <Slips />
      <Unstable />
      <OutOfPlane />
      <Climate />
    </section>
  );
}
