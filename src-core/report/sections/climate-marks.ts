import { LIGHT, pathData, type Drawing, type Pen, type Pixel, type Shape, type TextShape } from '../../drawing';

// What the sketches of snow and wind are drawn with, in px.

export const SIZE = 10.5;
export const FRAME: Pen = { stroke: LIGHT.ink, width: 1.8 };
export const FINE: Pen = { stroke: LIGHT.muted, width: 0.8 };
export const tint = (colour: string, fillOpacity: number): Pen => ({
  stroke: colour,
  width: 0.8,
  fill: colour,
  fillOpacity,
});

export const path = (points: Pixel[], pen: Pen): Shape => ({ kind: 'path', d: pathData(points), ...pen });
export const box = ([x0, x1]: number[], [y0, y1]: number[], pen: Pen): Shape =>
  path(
    [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
      [x0, y0],
    ],
    pen,
  );

/** Text about a point at half its height. */
export const label = (text: string, [x, y]: Pixel, style: Partial<TextShape> = {}): Shape => ({
  kind: 'text',
  text,
  x,
  y: y + 0.36 * SIZE,
  angle: 0,
  size: SIZE,
  colour: LIGHT.ink,
  bold: false,
  ...style,
});

export function arrow([x0, y0]: Pixel, [x, y]: Pixel): Shape[] {
  const [dx, dy] = [Math.sign(x - x0), Math.sign(y - y0)];
  const barb = (side: number): Pixel => [x - 7 * dx + 3 * side * dy, y - 7 * dy + 3 * side * dx];
  return [
    path(
      [
        [x0, y0],
        [x - dx, y - dy],
      ],
      { stroke: LIGHT.ink, width: 1.2 },
    ),
    path([barb(1), [x, y], barb(-1)], { fill: LIGHT.ink }),
  ];
}

export const sheet = (width: number, height: number, shapes: Shape[]): Drawing => ({
  width,
  height: Math.ceil(height),
  background: LIGHT.paper,
  shapes,
  regions: [],
});
