import { memo } from 'react';
import { toPixel, toWorld, type Viewport } from '../../../src-core/drawing';
import { trimmed } from '../../../src-core/text';
import { gridStep, roundStep } from '../view';

/** The multiples of a step that are in view along one axis, each with its position in px. */
function marks(view: Viewport, axis: 'x' | 'y', step: number): { value: number; at: number }[] {
  const [low, high] = [toWorld(view, [0, view.height])[axis], toWorld(view, [view.width, 0])[axis]];
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => {
    const value = (first + i) * step;
    return { value, at: Math.round(toPixel(view, { x: value, y: value })[axis === 'x' ? 0 : 1] - 0.5) + 0.5 };
  });
}

function lines(view: Viewport, step: number): string {
  const upright = marks(view, 'x', step).map(({ at }) => `M${at} 0v${view.height}`);
  return [...upright, ...marks(view, 'y', step).map(({ at }) => `M0 ${at}h${view.width}`)].join('');
}

export const Grid = memo(function Grid({ view }: { view: Viewport }) {
  const step = gridStep(view);
  return (
    <svg className="graticule" aria-hidden>
      <path d={lines(view, step)} />
      <path d={lines(view, roundStep(view.scale, step * view.scale * 1.5, [1, 10]))} />
    </svg>
  );
});

export const Ruler = memo(function Ruler({ view, axis }: { view: Viewport; axis: 'x' | 'y' }) {
  const length = axis === 'x' ? view.width : view.height;
  const numbered = marks(view, axis, roundStep(view.scale, 46, [1, 2, 5, 10]));
  const ticks = (all: { at: number }[], size: number): string =>
    all.map(({ at }) => (axis === 'x' ? `M${at} 18v-${size}` : `M18 ${at}h-${size}`)).join('');
  return (
    <svg className={`ruler ruler-${axis}`} aria-hidden>
      <path d={ticks(marks(view, axis, gridStep(view)), 2) + ticks(numbered, 5)} />
      {numbered
        .filter(({ at }) => at > 18 && at < length - 18)
        .map(({ value, at }, i) => (
          <text key={i} transform={axis === 'x' ? `translate(${at} 11)` : `translate(11 ${at}) rotate(-90)`}>
            {trimmed(value)}
          </text>
        ))}
    </svg>
  );
});
