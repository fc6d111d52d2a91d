import { useState } from 'react';
import { addLoadCase, setFrameSpacing, updateLoadCase } from '../../../src-core/editing';
import { frameSpacingOf, oppositeOf, sensesFor, unitOfLoad, type LoadCase, type Sense } from '../../../src-core/model';
import { capitalised, trimmed } from '../../../src-core/text';
import { applyEdit, edit, getState, setDisplay, useStore } from '../../state/store';
import { Segmented } from '../../ui/controls';
import { commit, parseQuantity } from '../../ui/fields';
import { useOptions } from '../tools';
import { activeLoadCase } from '../view';
import { Amount, Choice, leaveOnEnter } from './ToolFields';

const ACTIONS: LoadCase['action'][] = ['permanent', 'imposed', 'snow', 'wind'];

function chooseCase(choice: string): void {
  const action = ACTIONS.find((name) => choice === `new:${name}`);
  const added = action && addLoadCase(getState().model, action);
  if (added) applyEdit('add load case', added);
  setDisplay({ loadCase: added ? added.id : choice.slice('case:'.length) });
  if (action === 'snow') useOptions.setState({ lineDirection: 'down, on plan' });
  if (action === 'wind') useOptions.setState({ lineDirection: 'to the right', pointDirection: 'to the right' });
}

function CaseChoice() {
  const cases = useStore(({ model }) => model.loadCases);
  const id = useStore(activeLoadCase);
  const active = cases.find((loadCase) => loadCase.id === id);
  const options: [string, string][] = [
    ...cases.map(({ id, action }): [string, string] => [`case:${id}`, `${id}, ${action}`]),
    ...ACTIONS.map((action): [string, string] => [`new:${action}`, `New ${action} case`]),
  ];
  const weigh = (on: boolean) =>
    edit('change self-weight', (model) =>
      updateLoadCase(model, id ?? '', (old) => ({ ...old, selfWeight: on || undefined })),
    );
  return (
    <>
      <Choice label="Load case" value={`case:${id}`} options={options} onChange={chooseCase} />
      {active?.action === 'permanent' && (
        <label>
          <input
            type="checkbox"
            checked={active.selfWeight ?? false}
            onChange={(event) => weigh(event.target.checked)}
          />
          Self-weight
        </label>
      )}
    </>
  );
}

type DirectionOption = 'lineDirection' | 'pointDirection';

function DirectionChoice({ option, senses }: { option: DirectionOption; senses: Sense[] }) {
  return (
    <Choice
      label="Direction of new loads"
      value={useOptions((options) => options[option])}
      options={senses.map((sense) => [sense, capitalised(sense)])}
      onChange={(sense) => useOptions.setState({ [option]: sense })}
    />
  );
}

/** A size that was typed with a minus sign becomes a size and the other direction. */
const unsign = (size: 'q' | 'p' | 'force', direction: DirectionOption) => (): void =>
  useOptions.setState((now) => (now[size] < 0 ? { [size]: -now[size], [direction]: oppositeOf(now[direction]) } : now));

/** The model's own, so it is taken on Enter or on leaving, as one step to undo. */
function SpacingField() {
  const spacing = useStore(({ model }) => frameSpacingOf(model));
  const [text, setText] = useState<string>();
  const [fault, setFault] = useState<string>();
  const take = () => {
    if (text === undefined) return;
    const value = parseQuantity(text);
    setFault(
      value === undefined ? 'Not a number' : commit('change frame spacing', (now) => setFrameSpacing(now, value)),
    );
    setText(undefined);
  };
  const message = fault ?? (spacing === undefined && text === undefined ? 'Needed' : undefined);
  return (
    <label>
      × spacing
      <input
        className="amount"
        aria-label="Frame spacing"
        aria-invalid={message !== undefined}
        autoFocus={spacing === undefined}
        value={text ?? (spacing === undefined ? '' : trimmed(spacing, 6))}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={leaveOnEnter}
        onBlur={take}
      />
      m{message && <span className="fault">{message}</span>}
    </label>
  );
}

const UNITS = [
  { value: 'line', label: 'kN/m' },
  { value: 'area', label: 'kN/m²' },
] as const;

export function LineLoadOptions() {
  const spread = useOptions((options) => options.spread);
  const size = spread === 'line' ? 'q' : 'p';
  return (
    <>
      <Amount
        key={size}
        label={`Size of ${spread} load`}
        option={size}
        unit=""
        onLeave={unsign(size, 'lineDirection')}
      />
      <Segmented
        label="Unit of new loads"
        value={spread}
        options={UNITS}
        onChange={(spread) => useOptions.setState({ spread })}
      />
      {spread === 'area' && <SpacingField />}
      <DirectionChoice option="lineDirection" senses={sensesFor(spread)} />
      <CaseChoice />
    </>
  );
}

export function PointLoadOptions() {
  const unit = useOptions(({ pointDirection }) => unitOfLoad('node', pointDirection));
  return (
    <>
      <Amount label="Size of point load" option="force" unit={unit} onLeave={unsign('force', 'pointDirection')} />
      <DirectionChoice option="pointDirection" senses={sensesFor('node')} />
      <CaseChoice />
    </>
  );
}
