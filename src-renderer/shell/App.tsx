import { Tooltip } from 'radix-ui';
import { createElement, useState, type ReactNode } from 'react';
import { ResultBar } from '../editor/panel';
import { StatusLine } from '../features/guidance';
import { findDialog } from '../state/commands';
import { closeDialog, notify, useStore } from '../state/store';
import { Boundary, Notices } from '../ui/controls';
import { Header } from './Header';
import { remember, remembered } from './preferences';
import { Slot } from './Slot';
import { Splitter } from './Splitter';

interface PaneProps {
  pane: 'right' | 'bottom';
  label: string;
  initial: number;
  min: number;
  children: ReactNode;
}

function Pane({ pane, label, initial, min, children }: PaneProps) {
  const [size, setSize] = useState(() => Number(remembered(`pane.${pane}`)) || initial);
  const resize = (next: number) => {
    setSize(next);
    remember(`pane.${pane}`, String(next));
  };
  const max = Math.round(pane === 'right' ? innerWidth * 0.5 : innerHeight * 0.7);
  return (
    <section
      className={`pane pane-${pane}`}
      aria-label={label}
      style={pane === 'right' ? { width: size } : { height: size }}
    >
      <Splitter
        label={`Size of ${label.toLowerCase()}`}
        pane={pane}
        size={size}
        min={min}
        max={max}
        onResize={resize}
      />
      {children}
    </section>
  );
}

function OpenDialog() {
  const id = useStore((state) => state.dialog?.id);
  const dialog = id === undefined ? undefined : findDialog(id);
  const fail = (message: string) => {
    closeDialog();
    notify(message, 'error');
  };
  return (
    dialog && (
      <Boundary key={id} name="The dialog" onError={fail}>
        {createElement(dialog)}
      </Boundary>
    )
  );
}

export function App() {
  return (
    <Tooltip.Provider delayDuration={350} disableHoverableContent>
      <div className="app">
        <Header />
        <main className="workspace">
          <div className="centre">
            <div className="stage">
              <Slot slot="main" label="Views" actions={<ResultBar />} />
            </div>
            <Pane pane="bottom" label="Tables" initial={innerHeight > 900 ? 260 : 180} min={33}>
              <Slot slot="bottom" label="Tables" />
            </Pane>
          </div>
          <Pane pane="right" label="Details" initial={innerWidth > 1600 ? 420 : 350} min={300}>
            <Slot slot="side" label="Details" />
          </Pane>
        </main>
        <StatusLine />
      </div>
      <OpenDialog />
      <Notices />
    </Tooltip.Provider>
  );
}
