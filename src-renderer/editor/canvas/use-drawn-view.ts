import { startTransition, useEffect, useState } from 'react';
import type { Viewport } from '../../../src-core/drawing';
import { getView } from '../view';

/** ms. */
const REDRAW_INTERVAL = 70;

/**
 * The view to draw for. A heavy drawing is redrawn now and then, in a task of its own; in between, `transform` moves
 * the last one to where it belongs.
 */
export function useDrawnView(view: Viewport, heavy: boolean): { drawn: Viewport; transform?: string } {
  const [last, setLast] = useState(view);
  const behind = heavy && last !== view;
  useEffect(() => {
    if (!behind) return;
    const timer = setInterval(() => startTransition(() => setLast(getView())), REDRAW_INTERVAL);
    return () => clearInterval(timer);
  }, [behind]);

  const ratio = view.scale / last.scale;
  // A jump, such as to another model, would leave a blur.
  if (!behind || last.width === 0 || ratio > 4 || ratio < 0.25) return { drawn: view };
  const [x, y] = view.origin.map((now, axis) => now - last.origin[axis] * ratio);
  return { drawn: last, transform: `translate(${x}px, ${y}px) scale(${ratio})` };
}
