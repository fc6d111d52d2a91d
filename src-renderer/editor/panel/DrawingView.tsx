import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { UTILISATION_BANDS } from '../../../src-core/drawing';
import { formatLoadFactor, trimmed } from '../../../src-core/text';
import { limitStateOf } from '../../state/solver';
import { setDisplay, showPanel, useStore } from '../../state/store';
import { Button, CommandButton, Segmented } from '../../ui/controls';
import { Canvas } from '../canvas';
import { TOOL_IDS } from '../tools';
import { captionOf, modeIndex, paletteOf } from '../view';
import { ToolBar } from './ToolBar';
import './drawing.css';

function Modes() {
  const factors = useStore(
    useShallow(({ results }) => results.modes?.map(({ factor }) => formatLoadFactor(factor)) ?? []),
  );
  const chosen = useStore(modeIndex);
  const options = factors.map((label, i) => ({ value: String(i), label, name: `Mode ${i + 1}, factor ${label}` }));
  if (options.length === 0) return null;
  return (
    <>
      <span className="muted">Factors</span>
      <Segmented
        label="Mode"
        value={String(chosen)}
        options={options}
        onChange={(i) => setDisplay({ mode: Number(i) })}
      />
    </>
  );
}

const AGES = [
  { value: 'final', label: 'Final' },
  { value: 'instantaneous', label: 'Instantaneous' },
];

function DeflectionChoices() {
  const creeps = useStore(({ results }) => limitStateOf(results.source, results.combinations) === 'characteristic');
  const creep = useStore(({ display }) => display.creep);
  return (
    <>
      {creeps && (
        <Segmented
          label="Creep"
          value={creep ? 'final' : 'instantaneous'}
          options={AGES}
          onChange={(age) => setDisplay({ creep: age === 'final' })}
        />
      )}
      <Button
        title="Each span's deflection from its chord, against its limit"
        onClick={() => showPanel('bottom', 'deflections')}
      >
        By span
      </Button>
    </>
  );
}

function Legend() {
  const palette = useStore(paletteOf);
  return UTILISATION_BANDS.map(({ band, upTo }) => (
    <span key={band} className="legend">
      <i style={{ background: palette[band], color: palette.paper }} aria-hidden>
        {band === 'fail' && '××'}
      </i>
      {band === 'fail' ? 'over 1, fails' : `up to ${trimmed(upTo)}`}
    </span>
  ));
}

function CaptionBar() {
  const caption = useStore(captionOf);
  const diagram = useStore(({ display, results }) => (results.source ? display.diagram : 'none'));
  const [title, ...rest] = caption.split(' · ');
  return (
    <div className="context-bar">
      <p className="caption" title={caption}>
        <strong>{title}</strong> <span className="muted">{rest.join(' · ')}</span>
      </p>
      {diagram === 'w' && <DeflectionChoices />}
      {diagram === 'buckling' && <Modes />}
      {diagram === 'utilisation' && <Legend />}
    </div>
  );
}

/** `children` go in a strip under the drawing. */
export function DrawingView({ children }: { children: ReactNode }) {
  const selecting = useStore(({ tool }) => tool === 'select');
  return (
    <div className="drawing-view">
      <div className="tool-strip" role="group" aria-label="Tools">
        {TOOL_IDS.map((tool) => (
          <CommandButton key={tool} id={`tool-${tool}`} side="right" />
        ))}
        <span />
        {['zoom-in', 'zoom-out', 'fit'].map((id) => (
          <CommandButton key={id} id={id} side="right" />
        ))}
      </div>
      {selecting ? <CaptionBar /> : <ToolBar />}
      <Canvas />
      {children}
    </div>
  );
}
