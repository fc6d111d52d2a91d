import { axisBetween, byId, type Model, type ModelNode } from '../model';
import { claddingOver, otherCurve, refuseOutside, vaultOver } from './curved-outline';
import { arcOf, curvesOf, type Arc } from './curves';
import { isSteep, levelAt, roofSlopes, type Bar, type Clad, type Slope } from './roof';

export type Side = 'left' | 'right';

/** Its members run from the roof down to the ground; there are none where the frame has no column on that side. */
interface Wall {
  x: number;
  members: Clad[];
}

export interface Outline {
  /** From left to right; at least one. */
  slopes: Slope[];
  walls: Record<Side, Wall>;
  base: number;
  top: number;
}

export const eavesOf = (slopes: readonly Slope[]): [number, number] => [
  slopes[0].left,
  slopes[slopes.length - 1].right,
];

/** The outermost column on one side that runs from the roof down to a support, or else the outermost support. */
function wallOf(side: Side, slopes: Slope[], bars: Bar[], supported: ReadonlySet<ModelNode>): Wall {
  const below = new Map<ModelNode, Bar>();
  for (const bar of bars) if (isSteep(bar)) below.set(bar.from.y > bar.to.y ? bar.from : bar.to, bar);
  const [left, right] = eavesOf(slopes);
  const inwards = ({ x }: ModelNode): number => (side === 'left' ? x - left : right - x);
  const outermost = (nodes: ModelNode[]): ModelNode[] =>
    nodes.filter((node) => inwards(node) < 0.4 * (right - left)).sort((a, b) => inwards(a) - inwards(b));
  /** A post over the support of a truss whose chord runs on outside it is a web. */
  const runsOn = (foot: ModelNode): boolean =>
    bars.some((bar) => {
      const other = bar.from === foot ? bar.to : bar.to === foot ? bar.from : foot;
      const out = inwards(foot) - inwards(other);
      return Math.abs(other.y - foot.y) < 0.6 * out && !supported.has(other);
    });
  for (const head of outermost(slopes.flatMap(({ members }) => members.flatMap(({ from, to }) => [from, to])))) {
    const members: Clad[] = [];
    let foot = head;
    let held = false;
    for (let bar = below.get(foot); bar; bar = below.get(foot)) {
      const upwards = bar.to === foot;
      members.push({ ...bar, outer: upwards === (side === 'left') ? 'top' : 'bottom' });
      foot = upwards ? bar.from : bar.to;
      held ||= supported.has(foot);
    }
    if (held) return { x: head.x, members: runsOn(foot) ? [] : members };
    if (supported.has(head)) return { x: head.x, members: [] };
  }
  const bearing = outermost([...supported]).find((node) => inwards(node) >= 0);
  const further = [...supported].some((node) => inwards(node) < 0);
  return { x: bearing && !further ? bearing.x : side === 'left' ? left : right, members: [] };
}

/** Finds the roof and the outer walls of a frame, however it was drawn. Throws for a roof that is not covered. */
export function frameOutline(model: Model): Outline {
  const nodes = byId(model.nodes);
  const straight: Bar[] = [];
  const arcs: Arc[] = [];
  for (const { id, tensionOnly, rise, ...ends } of model.members) {
    const [from, to] = [nodes.get(ends.from), nodes.get(ends.to)];
    const length = from && to ? axisBetween(from, to).length : 0;
    if (!from || !to || length === 0 || tensionOnly) continue;
    if (rise && Math.abs(rise) > 1e-4 * length) arcs.push(arcOf(id, from, to, rise));
    else straight.push({ id, from, to, length });
  }
  const curves = curvesOf(arcs);
  const drawn = [...straight, ...arcs].flatMap(({ from, to }) => [from, to]);
  const vault = vaultOver(curves, drawn);
  const cladding = curves.map((curve) => (vault ? [] : claddingOver(curve, straight)));
  const bars = [...straight, ...cladding.flat()];
  const others = vault ? [] : curves.filter((_, i) => cladding[i].length === 0);
  if (others.length > 0 && bars.every(isSteep)) throw otherCurve(others[0]);
  const slopes = vault ? [vault] : roofSlopes(bars);
  refuseOutside(others, slopes);
  const supported = new Set(model.supports.flatMap(({ node }) => nodes.get(node) ?? []));
  return {
    slopes,
    walls: { left: wallOf('left', slopes, bars, supported), right: wallOf('right', slopes, bars, supported) },
    base: drawn.reduce((least, { y }) => Math.min(least, y), Infinity),
    top: Math.max(...slopes.flatMap((slope) => [...slope.levels, levelAt(slope, (slope.left + slope.right) / 2)])),
  };
}
