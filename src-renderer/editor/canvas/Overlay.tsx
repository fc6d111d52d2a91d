import type { ReactNode } from 'react';
import type { Pixel, Region, Viewport } from '../../../src-core/drawing';
import { useStore } from '../../state/store';
import { TOOLS, useChain, useOptions } from '../tools';
import { aimAt, editableAt, pointerHandlers, typedTarget, usePointer } from './pointer';
import * as feedback from './feedback';

function Callout({ view, at, children }: { view: Viewport; at: Pixel; children: ReactNode }) {
  const across = at[0] > view.width - 280 ? { right: view.width - at[0] + 14 } : { left: at[0] + 16 };
  const down =
    at[1] > Math.max(view.height - 210, view.height / 2) ? { bottom: view.height - at[1] + 14 } : { top: at[1] + 18 };
  return (
    <div className="callout" role="tooltip" style={{ ...across, ...down }}>
      {children}
    </div>
  );
}

function useFeedback(view: Viewport, regions: Region[]): feedback.Feedback {
  const { tool, dialog } = useStore();
  const { at, free, activity, editing, menuAt, grabbing } = usePointer();
  const { anchor, typed } = useChain();
  useOptions();

  const typedTo = typed ? typedTarget() : undefined;
  if (typedTo) return feedback.whileTyping(view, anchor, typedTo);
  if (activity?.kind === 'pan' || grabbing) return { cursor: activity ? 'grabbing' : 'grab' };
  if (!at || editing || menuAt || dialog) return { marks: anchor && feedback.rubberBand(view, anchor, anchor) };
  const aim = aimAt(at, regions, free);
  if (activity?.kind === 'drag') return feedback.whileDragging(aim, activity.snap);
  if (activity?.kind === 'box') return feedback.whileBoxing(aim, activity.from);
  const value = editableAt(aim);
  if (value) return feedback.overValue(value);
  if (tool === 'select') return feedback.whileSelecting(aim, regions);
  return feedback.whileAiming(aim, TOOLS[tool].offer?.(aim), anchor);
}

/** All that follows the pointer. It lies over the drawing, which need not be drawn again when the pointer moves. */
export function Overlay({ view, regions }: { view: Viewport; regions: Region[] }) {
  const { marks, callout, at, cursor } = useFeedback(view, regions);
  return (
    <>
      <svg className="overlay" style={{ cursor }} aria-hidden {...pointerHandlers(regions)}>
        {marks}
      </svg>
      {callout && at && (
        <Callout view={view} at={at}>
          {callout}
        </Callout>
      )}
    </>
  );
}
