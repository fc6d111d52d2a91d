import { axisBetween, facetsOf, placeOn, riseOfPiece, type CentreLine, type ModelNode } from '../model';
import { distance, JOIN_TOLERANCE, type Point } from './edit';

/** A k-d tree held in one array: each range has its median in the middle, by x or y, whichever it spreads more in. */
export class NodeIndex {
  private readonly nodes: ModelNode[];
  /** At four times the place of each median, the least and greatest x and y of its range. */
  private readonly bounds: Float64Array;

  constructor(nodes: readonly ModelNode[]) {
    this.nodes = [...nodes];
    this.bounds = new Float64Array(4 * nodes.length);
    this.arrange(0, nodes.length);
  }

  private arrange(start: number, end: number): void {
    if (start >= end) return;
    const range = this.nodes.slice(start, end);
    let [x0, x1, y0, y1] = [Infinity, -Infinity, Infinity, -Infinity];
    for (const { x, y } of range) {
      x0 = Math.min(x0, x);
      x1 = Math.max(x1, x);
      y0 = Math.min(y0, y);
      y1 = Math.max(y1, y);
    }
    const middle = (start + end) >> 1;
    this.bounds.set([x0, x1, y0, y1], 4 * middle);
    range.sort(x1 - x0 >= y1 - y0 ? (a, b) => a.x - b.x : (a, b) => a.y - b.y);
    range.forEach((node, i) => (this.nodes[start + i] = node));
    this.arrange(start, middle);
    this.arrange(middle + 1, end);
  }

  /** The nodes in the box that two points span, or within the join tolerance of it. */
  inBox(a: Point, b: Point): ModelNode[] {
    return this.find(a, b, JOIN_TOLERANCE, Infinity);
  }

  /** The nodes within `reach` of the line between two points, and a few just beyond that at its ends. */
  along(a: Point, b: Point, reach: number): ModelNode[] {
    return this.find(a, b, reach, reach);
  }

  /** The same for an arc. */
  alongArc(arc: CentreLine, reach: number): ModelNode[] {
    const facets = facetsOf(arc, Math.PI / 12);
    const wide = reach + Math.abs(riseOfPiece(arc, facets[1]));
    const near = facets.slice(1).flatMap((x, i) => this.along(arc.pointAt(facets[i]), arc.pointAt(x), wide));
    return [...new Set(near)].filter((node) => Math.abs(placeOn(arc, node).above) <= reach);
  }

  private find(a: Point, b: Point, margin: number, reach: number): ModelNode[] {
    const { cos, sin } = distance(a, b) > 0 ? axisBetween(a, b) : { cos: 1, sin: 0 };
    const offset = (x: number, y: number): number => Math.abs((y - a.y) * cos - (x - a.x) * sin);
    const [left, right] = [Math.min(a.x, b.x) - margin, Math.max(a.x, b.x) + margin];
    const [low, high] = [Math.min(a.y, b.y) - margin, Math.max(a.y, b.y) + margin];
    const { nodes, bounds } = this;
    const found: ModelNode[] = [];
    const search = (start: number, end: number): void => {
      if (start >= end) return;
      const middle = (start + end) >> 1;
      const x0 = bounds[4 * middle];
      const x1 = bounds[4 * middle + 1];
      const y0 = bounds[4 * middle + 2];
      const y1 = bounds[4 * middle + 3];
      if (x1 < left || x0 > right || y1 < low || y0 > high) return;
      // The box of a long diagonal may hold most of the frame, so ranges that the line misses are left out.
      const spread = (Math.abs(sin) * (x1 - x0) + Math.abs(cos) * (y1 - y0)) / 2;
      if (offset((x0 + x1) / 2, (y0 + y1) / 2) > reach + spread) return;
      const { x, y } = nodes[middle];
      if (x >= left && x <= right && y >= low && y <= high && offset(x, y) <= reach) found.push(nodes[middle]);
      search(start, middle);
      search(middle + 1, end);
    };
    search(0, nodes.length);
    return found;
  }

  at(point: Point): ModelNode[] {
    return this.inBox(point, point).filter((node) => distance(node, point) < JOIN_TOLERANCE);
  }
}
