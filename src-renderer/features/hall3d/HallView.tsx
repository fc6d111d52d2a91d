import { useDeferredValue, useEffect, useRef, useState, type MouseEvent } from 'react';
import { LIGHT, UTILISATION_BANDS } from '../../../src-core/drawing';
import { getState, select, useHallSettings, useStore } from '../../state/store';
import { appearance } from './appearance';
import { HallToolbar } from './HallToolbar';
import { useBuckling } from './use-buckling';
import { Viewer } from './viewer';
import './hall3d.css';

/** A pointer that has moved further, in px, was orbiting. */
const CLICK_SLOP = 4;

const HINT =
  'Drag to orbit, right-drag to pan, scroll to zoom. Purlins, rails and struts mark the restraints and holds; their sizes are nominal.';

function Legend() {
  return (
    <ul className="hall-legend" aria-label="Utilisation">
      {UTILISATION_BANDS.map(({ band, upTo }) => (
        <li key={band}>
          <i style={{ background: LIGHT[band] }} />
          {Number.isFinite(upTo) ? `≤ ${upTo}` : '> 1, fails ✗'}
        </li>
      ))}
    </ul>
  );
}

export default function HallView() {
  const container = useRef<HTMLDivElement>(null);
  const pressed = useRef({ x: 0, y: 0 });
  const [viewer, setViewer] = useState<Viewer | 'unavailable'>();
  const model = useDeferredValue(useStore((state) => state.model));
  const opened = useStore((state) => state.opened);
  const selected = useStore(({ selection }) => selection.members);
  const design = useStore(({ results }) => (results.designStale ? null : results.design));
  const byUtilisation = useHallSettings(({ colouring }) => colouring === 'utilisation');
  const { shape, whole, caption } = useBuckling();
  const live = viewer instanceof Viewer ? viewer : undefined;

  useEffect(() => {
    if (!container.current) return;
    try {
      const made = new Viewer(container.current);
      setViewer(made);
      return () => made.dispose();
    } catch {
      setViewer('unavailable');
    }
  }, []);
  useEffect(() => live?.resetView(), [live, opened]);
  useEffect(() => live?.show(model, shape, whole), [live, model, shape, whole]);
  useEffect(
    () => live?.paint(appearance({ byUtilisation, design, selected })),
    [live, model, shape, whole, byUtilisation, design, selected],
  );

  function pick({ clientX, clientY, shiftKey }: MouseEvent): void {
    if (!live || Math.hypot(clientX - pressed.current.x, clientY - pressed.current.y) > CLICK_SLOP) return;
    const id = live.memberAt(clientX, clientY);
    const kept = shiftKey ? getState().selection.members : [];
    select({ members: id === null ? kept : kept.includes(id) ? kept.filter((other) => other !== id) : [...kept, id] });
  }

  if (viewer === 'unavailable') {
    return (
      <p className="empty" role="status">
        The 3D view needs WebGL, which is not available here. The drawing, the checks and the report work without it.
      </p>
    );
  }
  return (
    <div className="hall">
      {live && <HallToolbar viewer={live} />}
      <div
        ref={container}
        className="hall-scene"
        role="application"
        aria-label="3D view. The arrow keys pan, and with Shift they orbit."
        tabIndex={0}
        onPointerDown={({ clientX: x, clientY: y }) => (pressed.current = { x, y })}
        onClick={pick}
      />
      <div className="hall-footer">
        <p role="status" className={caption ? undefined : 'muted'}>
          {model.members.length === 0 ? 'There are no members yet.' : (caption ?? HINT)}
        </p>
        {byUtilisation && <Legend />}
      </div>
    </div>
  );
}
