import { ChevronDown } from 'lucide-react';
import { memo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { analysisSettings, describeCombination, LIMIT_STATE_LABELS, type Combination } from '../../../src-core/model';
import { runCommand } from '../../state/commands';
import { setDisplay, useStore, type Source } from '../../state/store';
import { Button, Menu, Segmented } from '../../ui/controls';
import { DIAGRAMS, setOrder, showSource } from '../view';
import { layerCommands } from './view-commands';

const valueOf = ({ kind, id }: Source): string => `${kind}:${id}`;

const Sources = memo(function Sources({ cases, combinations }: { cases: string[]; combinations: Combination[] }) {
  const limitStates = [...new Set(combinations.map(({ limitState }) => limitState))];
  return (
    <>
      <optgroup label="Envelopes">
        {limitStates.map((id) => (
          <option key={id} value={valueOf({ kind: 'envelope', id })}>
            {LIMIT_STATE_LABELS[id]} envelope
          </option>
        ))}
      </optgroup>
      <optgroup label="Load cases">
        {cases.map((id) => (
          <option key={id} value={valueOf({ kind: 'case', id })}>
            Load case {id}
          </option>
        ))}
      </optgroup>
      {limitStates.map((state) => (
        <optgroup key={state} label={`${LIMIT_STATE_LABELS[state]} combinations`}>
          {combinations
            .filter(({ limitState }) => limitState === state)
            .map((combination) => (
              <option key={combination.id} value={valueOf({ kind: 'combination', id: combination.id })}>
                {combination.id} = {describeCombination(combination)}
              </option>
            ))}
        </optgroup>
      ))}
    </>
  );
});

function SourceChoice() {
  const cases = useStore(useShallow(({ model }) => model.loadCases.map(({ id }) => id)));
  const combinations = useStore(({ results }) => results.combinations);
  // A choice shows at once, and the solver's own when it has answered.
  const source = useStore(
    ({ display, results }) => results.source && ((results.stale && display.source) || results.source),
  );
  const choose = (value: string) => {
    const [kind] = value.split(':');
    showSource({ kind, id: value.slice(kind.length + 1) } as Source);
  };
  return (
    <select
      className="source"
      aria-label="Results of"
      value={source ? valueOf(source) : ''}
      disabled={!source}
      onChange={(event) => choose(event.target.value)}
    >
      {source ? <Sources cases={cases} combinations={combinations} /> : <option value="">No results</option>}
    </select>
  );
}

function Layers() {
  const checked = useStore(useShallow((state) => layerCommands.map((command) => command.checked?.(state))));
  const enabled = useStore(useShallow((state) => layerCommands.map((command) => command.enabled?.(state) ?? true)));
  const items = layerCommands.map((command, i) => ({
    label: command.label,
    checked: checked[i],
    disabled: !enabled[i],
    run: () => runCommand(command),
  }));
  return (
    <Menu items={items}>
      <Button variant="quiet">
        Show <ChevronDown size={13} aria-hidden />
      </Button>
    </Menu>
  );
}

const ORDERS = [
  { value: '1', label: '1st order', name: '1st order analysis' },
  { value: '2', label: '2nd order', name: '2nd order analysis' },
];

export function ResultBar() {
  const drawing = useStore(({ panels }) => (panels.main ?? 'drawing') === 'drawing');
  const diagram = useStore(({ display }) => display.diagram);
  const order = useStore(({ model }) => analysisSettings(model).order);
  return (
    <div className="result-bar">
      {drawing && (
        <>
          <Segmented
            label="Diagram"
            value={diagram}
            options={DIAGRAMS}
            onChange={(next) => setDisplay({ diagram: next })}
          />
          <SourceChoice />
        </>
      )}
      <Segmented
        label="Order"
        value={String(order)}
        options={ORDERS}
        onChange={(next) => setOrder(next === '1' ? 1 : 2)}
      />
      {drawing && <Layers />}
    </div>
  );
}
