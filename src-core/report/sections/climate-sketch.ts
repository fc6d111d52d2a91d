import {
  eavesOf,
  levelAt,
  pieces,
  type Outline,
  type Pattern,
  type SnowCase,
  type Wind,
  type WindCase,
} from '../../actions';
import {
  LIGHT,
  pathData,
  textWidth,
  type Drawing,
  type Pen,
  type Pixel,
  type Shape,
  type TextShape,
} from '../../drawing';
import { trimmed } from '../../text';

const SIZE = 10.5;
const FRAME: Pen = { stroke: LIGHT.ink, width: 1.8 };
const FINE: Pen = { stroke: LIGHT.muted, width: 0.8 };
const tint = (colour: string, fillOpacity: number): Pen => ({ stroke: colour, width: 0.8, fill: colour, fillOpacity });

const path = (points: Pixel[], pen: Pen): Shape => ({ kind: 'path', d: pathData(points), ...pen });
const box = ([x0, x1]: number[], [y0, y1]: number[], pen: Pen): Shape =>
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
const label = (text: string, [x, y]: Pixel, style: Partial<TextShape> = {}): Shape => ({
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

function arrow([x0, y0]: Pixel, [x, y]: Pixel): Shape[] {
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

const sheet = (width: number, height: number, shapes: Shape[]): Drawing => ({
  width,
  height: Math.ceil(height),
  background: LIGHT.paper,
  shapes,
  regions: [],
});

/** The frame's outline to scale between two x in px, with its top at `top`. */
function elevation({ slopes, walls, base, top: ridge }: Outline, [from, to]: number[], top: number, tallest: number) {
  const [left, right] = eavesOf(slopes);
  const scale = Math.min((to - from) / (right - left), tallest / Math.max(ridge - base, 1e-9));
  const at = (x: number, y: number): Pixel => [
    (from + to) / 2 + (x - (left + right) / 2) * scale,
    top + (ridge - y) * scale,
  ];
  const members = [...walls.left.members, ...slopes.flatMap((slope) => slope.members), ...walls.right.members];
  const shapes = members.map(({ from: a, to: b }) => path([at(a.x, a.y), at(b.x, b.y)], FRAME));
  return { at, shapes, bottom: at(left, base)[1] };
}

/** μ over the roof, one arrangement above the other. */
export function snowSketch(outline: Outline, cases: readonly SnowCase[], width: number): Drawing {
  const most = Math.max(...cases.flatMap(({ stretches }) => stretches.flatMap(({ shape }) => shape)));
  const unit = Math.min(14, 30 / most);
  const depths = cases.map(({ stretches }) => 15 + unit * Math.max(...stretches.flatMap(({ shape }) => shape)));
  const baseOf = (i: number): number => depths.slice(0, i + 1).reduce((sum, depth) => sum + depth, 0);
  const names = Math.min(Math.max(...cases.map(({ loadCase }) => textWidth(loadCase.id, SIZE))), width / 3);
  const frame = elevation(outline, [names + 8, width - 10], baseOf(cases.length) + 8, 80);
  const shapes = cases.flatMap(({ loadCase, stretches }, i) => {
    const y = baseOf(i);
    let taken = -Infinity;
    const blocks = stretches.flatMap(({ left, right, shape: [a, b] }) => {
      const [x0, x1] = [left, right].map((x) => frame.at(x, 0)[0]);
      const block = path(
        [
          [x0, y],
          [x0, y - a * unit],
          [x1, y - b * unit],
          [x1, y],
          [x0, y],
        ],
        tint(LIGHT.low, 0.2),
      );
      const [text, x] = [trimmed(Math.max(a, b), 2), a === b ? (x0 + x1) / 2 : a > b ? x0 : x1];
      const half = textWidth(text, SIZE) / 2;
      if (x - half < taken) return [block];
      taken = x + half + 3;
      return [block, label(text, [x, y - Math.max(a, b) * unit - 6])];
    });
    return [label(loadCase.id, [0, y - 5], { anchor: 'start', colour: LIGHT.muted }), ...blocks];
  });
  return sheet(width, frame.bottom + 4, [...shapes, ...frame.shapes]);
}

/** The zones that the frame's strip meets, round its outline. */
export function sectionSketch(outline: Outline, { pattern, stretches }: WindCase, width: number): Drawing {
  const { at, shapes, bottom } = elevation(outline, [52, width - 30], 22, 110);
  const zones = stretches.flatMap(({ face, left, right, zones: met }) => {
    const name = met.map((zone) => zone.name).join('/');
    if (typeof face === 'string') {
      const nodes = outline.walls[face].members.flatMap(({ from, to }) => [from, to]);
      const [x, y] = at(left, (Math.min(...nodes.map((n) => n.y)) + Math.max(...nodes.map((n) => n.y))) / 2);
      return [label(name, [x + (face === 'left' ? -12 : 12), y], { bold: true })];
    }
    const [a, b] = [left, right].map((x) => at(x, levelAt(face, x)));
    const ticks = [a, b].map(([x, y]) =>
      path(
        [
          [x, y],
          [x, y - 7],
        ],
        FINE,
      ),
    );
    const room = b[0] - a[0] > 5 || stretches.length < 12;
    return [...ticks, ...(room ? [label(name, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2 - 14], { bold: true })] : [])];
  });
  const y = Math.max(22, (22 + bottom) / 2);
  const wind = pattern.side === 'left' ? arrow([0, y], [26, y]) : [];
  return sheet(width, bottom + 6, [...zones, ...shapes, ...wind]);
}

/** Maps values to px so that each piece has room for a letter, and the rest is shared by size. */
function elastic(parts: [number, number][], from: number, to: number): (value: number) => number {
  const [start, end] = [parts[0][0], parts[parts.length - 1][1]];
  const least = Math.min(13 / Math.abs(to - from), 0.8 / parts.length);
  return (value) => {
    const passed = parts.reduce((sum, [a, b]) => sum + Math.min(Math.max((value - a) / (b - a), 0), 1), 0);
    return from + (to - from) * (least * passed + ((1 - least * parts.length) * (value - start)) / (end - start));
  };
}

interface Patch {
  name: string;
  x: [number, number];
  y: [number, number];
}

/** The rectangles of each zone on each slope. */
function patches({ slopes }: Outline, pattern: Pattern, length: number): Patch[] {
  const found: Patch[] = [];
  for (const [near, far] of pieces(0, length, pattern.ys)) {
    for (const slope of slopes) {
      const row: Patch[] = [];
      for (const [left, right] of pieces(slope.left, slope.right, pattern.xs)) {
        const { name } = pattern.roof((left + right) / 2, (near + far) / 2);
        const last = row.at(-1);
        if (last?.name === name) last.x[1] = right;
        else row.push({ name, x: [left, right], y: [near, far] });
      }
      for (const patch of row) {
        const before = found.find(
          ({ name, x, y }) => name === patch.name && x.join() === patch.x.join() && y[1] === near,
        );
        if (before) before.y[1] = far;
        else found.push(patch);
      }
    }
  }
  return found;
}

const PLAN = { top: 6, bottom: 136, side: 34, right: 58 };
const edgesOf = (ranges: [number, number][]): number[] => [...new Set(ranges.flat())].sort((a, b) => a - b);

/** The roof from above with its zones and the frame's strip. The nearer gable is at the foot. */
export function planSketch({ outline, length, strip }: Wind['building'], pattern: Pattern, width: number): Drawing {
  const zones = patches(outline, pattern, length);
  const gable = pattern.side === 'gable';
  const walls = pieces(0, length, pattern.ys).map((y) => ({ y, name: pattern.wall('left', (y[0] + y[1]) / 2).name }));
  const wallEdges = walls.filter(({ name }, i) => name !== walls[i - 1]?.name).map(({ y }) => y[0]);
  const xs = edgesOf(zones.map(({ x }) => x));
  const ys = pieces(0, length, [...edgesOf(zones.map(({ y }) => y)), ...wallEdges]);
  const toX = elastic(pieces(...eavesOf(outline.slopes), xs), PLAN.side, width - PLAN.right);
  const toY = elastic(ys, PLAN.bottom, PLAN.top);
  const middle = ([a, b]: number[], to: (value: number) => number): number => (to(a) + to(b)) / 2;
  const eaves = [PLAN.side, width - PLAN.right];
  const small = { colour: LIGHT.muted, size: 9.5 };

  let taken = -Infinity;
  const alongX = xs.flatMap((x) => {
    const [text, at] = [trimmed(x, 2), toX(x)];
    const half = textWidth(text, small.size) / 2;
    if (at - half < taken) return [];
    taken = at + half + 1;
    return label(text, [at, PLAN.bottom + 9], small);
  });
  const sideWall = pieces(0, length, wallEdges).flatMap((y) => [
    box([PLAN.side - 15, PLAN.side - 3], y.map(toY), FINE),
    label(pattern.wall('left', (y[0] + y[1]) / 2).name, [PLAN.side - 9, middle(y, toY)]),
  ]);
  const centre = middle(eaves, (x) => x);
  return sheet(width, PLAN.bottom + (gable ? 36 : 18), [
    box(eaves, strip.map(toY), tint(LIGHT.near, 0.25)),
    ...zones.flatMap(({ name, x, y }) => [
      box(x.map(toX), y.map(toY), FINE),
      ...(toX(x[1]) - toX(x[0]) > 7 ? [label(name, [middle(x, toX), middle(y, toY)], { bold: true })] : []),
    ]),
    ...edgesOf(outline.slopes.map(({ left, right }) => [left, right])).map((x) =>
      path(
        [
          [toX(x), PLAN.top],
          [toX(x), PLAN.bottom],
        ],
        { stroke: LIGHT.ink, width: 1.3 },
      ),
    ),
    ...alongX,
    ...edgesOf(ys).map((y) =>
      label(trimmed(y, 2), [eaves[1] + 5, toY(y) - (y === 0 ? 3 : 0)], { ...small, anchor: 'start' }),
    ),
    ...(gable
      ? [...sideWall, ...arrow([centre, PLAN.bottom + 35], [centre, PLAN.bottom + 17])]
      : arrow([2, PLAN.bottom / 2], [PLAN.side - 6, PLAN.bottom / 2])),
  ]);
}
