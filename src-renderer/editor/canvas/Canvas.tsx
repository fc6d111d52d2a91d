import { useEffect, useMemo, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { clamp, draw, type Scene } from '../../../src-core/drawing';
import { useStore } from '../../state/store';
import { useSizeReport } from '../../ui/controls';
import { paletteOf, panBy, resize, sceneOf, Shapes, useView, zoomBy } from '../view';
import { ContextMenu } from './ContextMenu';
import { Grid, Ruler } from './Grid';
import { BendHandle, Highlight, rings } from './Highlight';
import { keyHandlers } from './keys';
import { Overlay } from './Overlay';
import { abandonPress, positionIn, usePointer } from './pointer';
import { useDrawnView } from './use-drawn-view';
import { ValueEditor } from './ValueEditor';

/** With more members, a drawing takes too long to be made anew for each frame of a pan. */
const HEAVY = 300;

/** The same object until something that is drawn changes. */
function useScene(): Scene {
  const loadCases = useStore(useShallow((state) => sceneOf(state).loadCases));
  const rest = useStore(useShallow((state) => ({ ...sceneOf(state), loadCases: undefined })));
  return useMemo(() => ({ ...rest, loadCases }), [rest, loadCases]);
}

/** A wheel or a pinch zooms. Scrolling sideways, as on a touchpad, pans. */
function onWheel(this: Element, event: WheelEvent): void {
  event.preventDefault();
  usePointer.setState({ editing: null });
  const lines = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
  if (event.deltaX !== 0 && !event.ctrlKey) panBy([-event.deltaX * lines, -event.deltaY * lines]);
  else
    zoomBy(Math.exp(clamp(-event.deltaY * lines * (event.ctrlKey ? 0.01 : 0.002), -0.4, 0.4)), positionIn(this, event));
}

export function Canvas() {
  const scene = useScene();
  const view = useView((state) => state.view);
  const palette = useStore(paletteOf);
  const { selection, grid, stale, designStale, slips } = useStore(
    useShallow(
      ({
        selection,
        display: { grid },
        results: {
          stale,
          designStale,
          advice: { slips },
        },
      }) => ({
        selection,
        grid,
        stale,
        designStale,
        slips,
      }),
    ),
  );
  const editing = usePointer((state) => state.editing);
  const menuAt = usePointer((state) => state.menuAt);
  const { drawn, transform } = useDrawnView(view, scene.model.members.length > HEAVY);
  const { shapes, regions } = useMemo(
    () => (drawn.width > 0 ? draw(scene, drawn, palette) : { shapes: [], regions: [] }),
    [scene, drawn, palette],
  );

  const surface = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = surface.current;
    // React's own wheel listener is passive, and could not stop the page from zooming.
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => {
      element?.removeEventListener('wheel', onWheel);
      abandonPress();
    };
  }, []);

  return (
    <div className="canvas">
      <span className="ruler-corner" aria-hidden>
        m
      </span>
      <Ruler view={view} axis="x" />
      <Ruler view={view} axis="y" />
      <div className="sheet" ref={useSizeReport(resize)}>
        <div
          ref={surface}
          className="surface"
          role="application"
          aria-label="Drawing"
          aria-description="N selects the next node and B the next member. Arrows move the selection. Enter applies the tool to it."
          tabIndex={0}
          data-view={[view.scale, ...view.origin].join(' ')}
          data-stale={stale}
          data-design-stale={designStale}
          onContextMenu={(event) => event.preventDefault()}
          {...keyHandlers}
        >
          {grid && view.width > 0 && <Grid view={view} />}
          <svg className="drawing" style={{ transform }}>
            <Shapes shapes={shapes} />
            <Highlight className="selected" model={scene.model} view={drawn} selection={selection} regions={regions} />
            <BendHandle view={drawn} />
            <path
              className="suspect"
              d={rings(
                drawn,
                slips.flatMap(({ at }) => at ?? []),
                11,
              )}
            />
          </svg>
          <Overlay view={view} regions={regions} />
          {editing && <ValueEditor key={JSON.stringify(editing.subject)} region={editing} view={view} />}
          {menuAt && <ContextMenu at={menuAt} />}
        </div>
      </div>
    </div>
  );
}
