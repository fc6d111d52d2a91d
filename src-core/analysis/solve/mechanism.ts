import { AnalysisError, type NodeMotion } from '../../model';
import { BlockLdl, DisjointSets, largestMagnitude, naturalOrder, normalise, scatter } from '../../numerics';
import { listed } from '../../text';
import { isPinEnded, patternOf, type Frame } from '../frame';

// Whether a frame is a mechanism is a matter of geometry, so it is settled without any stiffness: rigidly joined
// members become one body, and hinges, bars and supports become constraints between bodies.

/** A sum of unknowns times weights. */
type Linear = [unknown: number, weight: number][];

/** A motion that breaks the constraints by less than this share of itself is free. */
const FREE_MOTION = 2e-8;

/** Each body has two translations and a rotation, the last scaled by the body's reach. */
class Bodies {
  count = 0;
  /** The body of each node. */
  readonly of: Int32Array;
  private readonly origin: number[] = [];
  readonly reach: number[] = [];

  constructor(private readonly frame: Frame) {
    const { members, model } = frame;
    const sets = new DisjointSets(model.nodes.length);
    for (const member of members) if (member.startSpring > 0 && member.endSpring > 0) sets.join(member.from, member.to);
    this.of = new Int32Array(model.nodes.length).fill(-1);
    for (let node = 0; node < model.nodes.length; node++) {
      const root = sets.find(node);
      if (this.of[root] < 0) {
        this.of[root] = this.count++;
        this.origin.push(node);
        this.reach.push(0);
      }
      this.of[node] = this.of[root];
    }
    for (const { from, to, startSpring, endSpring } of members) {
      if (startSpring > 0) this.include(this.of[from], to);
      if (endSpring > 0) this.include(this.of[to], from);
    }
  }

  private include(body: number, node: number): void {
    const { nodes } = this.frame.model;
    const origin = nodes[this.origin[body]];
    this.reach[body] = Math.max(
      this.reach[body],
      Math.abs(nodes[node].x - origin.x) + Math.abs(nodes[node].y - origin.y),
    );
  }

  /** How far the body's point at a node moves along (dx, dy). */
  motion(body: number, node: number, dx: number, dy: number): Linear {
    const { nodes } = this.frame.model;
    const origin = nodes[this.origin[body]];
    const arm = dy * (nodes[node].x - origin.x) - dx * (nodes[node].y - origin.y);
    return [
      [3 * body, dx],
      [3 * body + 1, dy],
      [3 * body + 2, arm / (this.reach[body] || 1)],
    ];
  }
}

function constraintsOf(frame: Frame, bodies: Bodies, slack?: Uint8Array): Linear[] {
  const constraints: Linear[] = [];
  for (const member of frame.members) {
    const { from, to } = member;
    const [first, second] = [bodies.of[from], bodies.of[to]];
    if (first === second || slack?.[member.index]) continue;
    if (isPinEnded(member)) {
      const { cos, sin } = member.geometry.chord;
      constraints.push([...bodies.motion(first, from, cos, sin), ...bodies.motion(second, to, -cos, -sin)]);
      continue;
    }
    const hinge = member.startSpring === 0 ? from : to;
    constraints.push([...bodies.motion(first, hinge, 1, 0), ...bodies.motion(second, hinge, -1, 0)]);
    constraints.push([...bodies.motion(first, hinge, 0, 1), ...bodies.motion(second, hinge, 0, -1)]);
  }
  const held = (unknown: number): boolean => frame.ground[unknown] > 0 || !frame.engaged[unknown];
  for (let node = 0; node < bodies.of.length; node++) {
    const body = bodies.of[node];

    const cos = frame.nodeAxes[2 * node];
    const sin = frame.nodeAxes[2 * node + 1];
    if (held(3 * node)) constraints.push(bodies.motion(body, node, cos, sin));
    if (held(3 * node + 1)) constraints.push(bodies.motion(body, node, -sin, cos));
    if (held(3 * node + 2)) constraints.push([[3 * body + 2, 1]]);
  }
  return constraints;
}

const valueOf = (sum: Linear, x: Float64Array): number => sum.reduce((total, [i, weight]) => total + weight * x[i], 0);

/** The motion that breaks the constraints least, by inverse iteration; undefined if even that one breaks them. */
function freeMotion(constraints: Linear[], bodyCount: number): Float64Array | undefined {
  const edges = constraints.flatMap((sum) => (sum.length > 3 ? [sum[0][0] / 3, sum[3][0] / 3] : []));
  const matrix = new BlockLdl(patternOf(naturalOrder(bodyCount), edges));
  for (const sum of constraints)
    for (const [i, a] of sum) for (const [j, b] of sum) if (j <= i) matrix.add(i, j, a * b);
  for (let i = 0; i < 3 * bodyCount; i++) matrix.add(i, i, 1e-13);
  matrix.factorise();
  const x = scatter(new Float64Array(3 * bodyCount), 0);
  for (let step = 0, before = Infinity; step < 40; step++) {
    matrix.solve(x);
    normalise(x);
    const broken = Math.sqrt(constraints.reduce((total, sum) => total + valueOf(sum, x) ** 2, 0));
    if (broken < FREE_MOTION && step > 0) return x;
    if (broken > 0.9 * before) break;
    before = broken;
  }
  return undefined;
}

/** How the nodes can move without straining anything, as global x and y pairs; undefined for a stable frame. */
export function findMechanism(frame: Frame, slack?: Uint8Array): Float64Array | undefined {
  const bodies = new Bodies(frame);
  const x = bodies.count > 0 ? freeMotion(constraintsOf(frame, bodies, slack), bodies.count) : undefined;
  if (!x) return undefined;
  const motion = new Float64Array(2 * bodies.of.length);
  bodies.of.forEach((body, node) => {
    motion[2 * node] = valueOf(bodies.motion(body, node, 1, 0), x);
    motion[2 * node + 1] = valueOf(bodies.motion(body, node, 0, 1), x);
  });
  return motion;
}

export function mechanismError({ model }: Frame, pairs: Float64Array, circumstance = ''): AnalysisError {
  const largest = largestMagnitude(pairs);
  const motion = model.nodes
    .map(({ id }, node): NodeMotion => ({ id, ux: pairs[2 * node] / largest, uy: pairs[2 * node + 1] / largest }))
    .filter(({ ux, uy }) => Math.hypot(ux, uy) > 1e-6);
  const nodes = `${motion.length === 1 ? 'node' : 'nodes'} ${listed(
    motion.map(({ id }) => id),
    12,
  )}`;
  const message = `The frame is a mechanism${circumstance}: ${nodes} can move freely. Add a support or a member, or remove a hinge.`;
  return new AnalysisError('mechanism', message, { motion });
}
