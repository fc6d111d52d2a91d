import { memo } from 'react';
import {
  pathData,
  step,
  toPixel,
  turned,
  type Pixel,
  type Region,
  type Viewport,
  type WorldPoint,
} from '../../../src-core/drawing';
import type { Model } from '../../../src-core/model';
import { useStore, type Selection } from '../../state/store';
import { bendable, middleOf } from '../tools';
import { pointAlong, segmentsOf, traceOf, type Segment } from '../view';

export function rings(view: Viewport, points: WorldPoint[], radius: number): string {
  return points
    .map((point) => toPixel(view, point))
    .map(
      ([x, y]) =>
        `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`,
    )
    .join('');
}

/** Which way a member runs, which decides its top edge. */
function chevron(view: Viewport, segment: Segment): string {
  if (segment.length * view.scale < 60) return '';
  const { cos, sin } = segment.line.tangentAt(segment.length * 0.25);
  const along: Pixel = [cos, -sin];
  const tip = toPixel(view, pointAlong(segment, segment.length * 0.25));
  const [left, right] = [5, -5].map((side) => step(step(tip, along, -7), turned(along), side));
  return pathData([left, tip, right]);
}

/** At the middle of the selected member, which it curves. */
export function BendHandle({ view }: { view: Viewport }) {
  const segment = useStore((state) => bendable(state, view));
  return segment && <path className="bend-handle" d={rings(view, [middleOf(segment)], 5)} />;
}

interface HighlightProps {
  model: Model;
  view: Viewport;
  selection: Selection;
  regions: Region[];
  className: string;
}

export const Highlight = memo(function Highlight({ model, view, selection, regions, className }: HighlightProps) {
  const segments = selection.members.flatMap((id) => segmentsOf(model).get(id) ?? []);
  const nodes = new Set(selection.nodes);
  const loads = new Set(selection.loads.map(({ loadCase, index }) => `${index} ${loadCase}`));
  const outlines =
    loads.size === 0
      ? []
      : regions.filter(
          ({ subject }) =>
            subject.kind === 'load' && !subject.field && loads.has(`${subject.index} ${subject.loadCase}`),
        );
  const chosenNodes = nodes.size === 0 ? [] : model.nodes.filter(({ id }) => nodes.has(id));
  return (
    <g className={className}>
      <path className="glow" d={segments.map((segment) => pathData(traceOf(view, segment))).join('')} />
      <path className="direction" d={segments.map((segment) => chevron(view, segment)).join('')} />
      <path
        className="patch"
        d={rings(view, chosenNodes, 7) + outlines.map(({ outline }) => pathData(outline, true)).join('')}
      />
    </g>
  );
});
