import { ChevronDown } from 'lucide-react';
import { useShallow } from 'zustand/react/shallow';
import { analysisSettings } from '../../../src-core/model';
import { runCommand } from '../../state/commands';
import { useStore } from '../../state/store';
import { Button, Menu, Segmented } from '../../ui/controls';
import { DIAGRAMS, setOrder, showDiagram } from '../view';
import { SourceChoice } from './SourceChoice';
import { layerCommands } from './view-commands';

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
          <Segmented label="Diagram" value={diagram} options={DIAGRAMS} onChange={showDiagram} />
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
