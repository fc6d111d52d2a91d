import { eavesOf, pieces, type Outline, type Pattern, type Wind } from '../../actions';
import { LIGHT, textWidth, type Drawing } from '../../drawing';
import { trimmed } from '../../text';
import { arrow, box, FINE, label, path, sheet } from './climate-marks';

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

const PLAN = { top: 6, bottom: 126, side: 34, right: 40 };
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
  return sheet(width, PLAN.bottom + 34, [
    box(eaves, strip.map(toY), { fill: LIGHT.near, fillOpacity: 0.28 }),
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
      ? [...sideWall, ...arrow([centre, PLAN.bottom + 33], [centre, PLAN.bottom + 17])]
      : arrow([2, PLAN.bottom / 2], [PLAN.side - 6, PLAN.bottom / 2])),
  ]);
}
