import { memo } from 'react';
import { shapeAttributes, type Shape } from '../../../src-core/drawing';
import { splitSubscripts } from '../../../src-core/text';

const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
const EASE = '0.37 0 0.63 1';

function element(shape: Shape, key: string) {
  const attributes = { ...shapeAttributes(shape), className: shape.layer };
  if (shape.kind === 'text') {
    return (
      <text key={key} {...attributes}>
        {shape.formula
          ? splitSubscripts(shape.text).map(({ text, subscript }, i) => (
              <tspan key={i} {...(subscript && { baselineShift: '-0.2em', fontSize: '76%' })}>
                {text}
              </tspan>
            ))
          : shape.text}
      </text>
    );
  }
  return (
    <path key={key} {...attributes}>
      {shape.swing && !prefersReducedMotion() && (
        <animate
          attributeName="d"
          values={`${shape.d};${shape.swing};${shape.d}`}
          dur="2.2s"
          calcMode="spline"
          keySplines={`${EASE};${EASE}`}
          repeatCount="indefinite"
        />
      )}
    </path>
  );
}

export const Shapes = memo(function Shapes({ shapes }: { shapes: Shape[] }) {
  // An element keeps its text or its pen from one drawing to the next, and only moves.
  const seen = new Map<string, number>();
  const keyOf = (shape: Shape): string => {
    const look = shape.kind === 'text' ? `text ${shape.text}` : `${shape.stroke} ${shape.fill} ${shape.layer}`;
    seen.set(look, (seen.get(look) ?? 0) + 1);
    return `${seen.get(look)} ${look}`;
  };
  return (
    <g className="shapes" strokeLinejoin="round">
      {shapes.map((shape) => element(shape, keyOf(shape)))}
    </g>
  );
});
