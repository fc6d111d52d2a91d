import type { KeyboardEvent, PointerEvent } from 'react';

interface SplitterProps {
  label: string;
  /** The edge of the window that the pane lies against. */
  pane: 'right' | 'bottom';
  size: number;
  min: number;
  max: number;
  onResize: (size: number) => void;
}

const KEY_STEPS = new Map([
  ['ArrowLeft', 24],
  ['ArrowUp', 24],
  ['ArrowRight', -24],
  ['ArrowDown', -24],
]);

export function Splitter({ label, pane, size, min, max, onResize }: SplitterProps) {
  const resize = (next: number) => onResize(Math.round(Math.min(Math.max(next, min), max)));
  const drag = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent) => {
    const box = currentTarget.parentElement?.getBoundingClientRect();
    if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
    resize(pane === 'right' ? box.right - clientX : box.bottom - clientY);
  };
  const step = (event: KeyboardEvent) => {
    const by = KEY_STEPS.get(event.key);
    if (by === undefined) return;
    event.preventDefault();
    resize(size + by);
  };
  return (
    <div
      className={`splitter splitter-${pane}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={pane === 'right' ? 'vertical' : 'horizontal'}
      aria-valuenow={size}
      aria-valuemin={min}
      aria-valuemax={max}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={step}
    />
  );
}
