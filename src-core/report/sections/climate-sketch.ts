import { eavesOf, levelAt, type Outline, type SnowCase, type WindCase } from '../../actions';
import { LIGHT, textWidth, type Drawing, type Pixel } from '../../drawing';
import { evenly } from '../../numerics';
import { trimmed } from '../../text';
import { arrow, FINE, FRAME, label, path, sheet, SIZE, tint } from './climate-marks';

/** The frame's outline to scale between two x in px, with its top at `top`. */
function elevation({ slopes, walls, base, top: ridge }: Outline, [from, to]: number[], top: number, tallest: number) {
  const [left, right] = eavesOf(slopes);
  const scale = Math.min((to - from) / (right - left), tallest / Math.max(ridge - base, 1e-9));
  const at = (x: number, y: number): Pixel => [
    (from + to) / 2 + (x - (left + right) / 2) * scale,
    top + (ridge - y) * scale,
  ];
  const members = [
    ...walls.left.members,
    ...slopes.flatMap((slope) => (slope.vault ? [] : slope.members)),
    ...walls.right.members,
  ];
  const curves = new Set([...slopes.map(({ vault }) => vault), ...members.map(({ haunch }) => haunch)]);
  const arcs = [...curves]
    .flatMap((curve) => curve?.arcs ?? [])
    .map(({ line }) => evenly(line.length, 25).map((along) => line.pointAt(along)));
  const shapes = [
    ...members.map(({ from: a, to: b, haunch }) => path([at(a.x, a.y), at(b.x, b.y)], haunch ? FINE : FRAME)),
    ...arcs.map((points) =>
      path(
        points.map(({ x, y }) => at(x, y)),
        FRAME,
      ),
    ),
  ];
  const steps = slopes
    .slice(1)
    .map(({ left: x, levels }, i) => path([at(x, slopes[i].levels[1]), at(x, levels[0])], FRAME));
  return { at, shapes: [...shapes, ...steps], bottom: at(left, base)[1] };
}

/** μ over the roof, one arrangement above the other. */
export function snowSketch(outline: Outline, cases: readonly SnowCase[], width: number): Drawing {
  const most = Math.max(...cases.flatMap(({ stretches }) => stretches.flatMap(({ shape }) => shape)));
  const unit = Math.min(14, 30 / most);
  const depths = cases.map(({ stretches }) => 17 + unit * Math.max(...stretches.flatMap(({ shape }) => shape)));
  const baseOf = (i: number): number => depths.slice(0, i + 1).reduce((sum, depth) => sum + depth, 0);
  const names = Math.min(Math.max(...cases.map(({ loadCase }) => textWidth(loadCase.id, SIZE))), width / 3);
  const frame = elevation(outline, [names + 8, width - 10], baseOf(cases.length) + 8, 80);
  const shapes = cases.flatMap(({ loadCase, stretches }, i) => {
    const y = baseOf(i);
    const taken: [x: number, y: number, half: number][] = [];
    // Peaks are named first, as a label gives way to those already placed.
    const peaksFirst = stretches.toSorted((p, q) => Math.max(...q.shape) - Math.max(...p.shape));
    const blocks = peaksFirst.flatMap(({ left, right, shape: [a, b] }) => {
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
      const top = y - Math.max(a, b) * unit - 6;
      if (taken.some(([u, v, other]) => Math.abs(x - u) < half + other + 3 && Math.abs(top - v) < SIZE)) return [block];
      taken.push([x, top, half]);
      return [block, label(text, [x, top])];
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
    const middle = at((left + right) / 2, levelAt(face, (left + right) / 2));
    const room = b[0] - a[0] > 5 || stretches.length < 12;
    return [...ticks, ...(room ? [label(name, [middle[0], middle[1] - 14], { bold: true })] : [])];
  });
  const y = Math.max(22, (22 + bottom) / 2);
  const wind = pattern.side === 'left' ? arrow([0, y], [26, y]) : [];
  return sheet(width, bottom + 6, [...zones, ...shapes, ...wind]);
}
