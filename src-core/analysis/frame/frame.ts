import {
  centreLine,
  fromUnit,
  ModelError,
  type IdPositions,
  type Member,
  type Model,
  type SectionProperties,
  type Support,
} from '../../model';
import { BlockPattern, minimumDegree } from '../../numerics';
import { ArcGeometry } from './arc-geometry';
import type { MemberGeometry, UnitVector } from './geometry';
import { withMaterials, type SectionWithMaterials } from './sections';
import { StraightGeometry } from './straight-geometry';

export class FrameMember {
  /** Along the axis. */
  readonly length: number;
  /** Rotational stiffness: 0 for a hinge and Infinity for a rigid end. */
  readonly startSpring: number;
  readonly endSpring: number;

  constructor(
    readonly index: number,
    readonly source: Member,
    readonly from: number,
    readonly to: number,
    readonly build: SectionWithMaterials,
    readonly geometry: MemberGeometry,
    /** Whether it is tension-only, and some load case puts a force or a moment on it between its nodes. */
    readonly isLoadedTie: boolean,
  ) {
    this.length = geometry.length;
    this.startSpring = endSpring(source, 'start');
    this.endSpring = endSpring(source, 'end');
  }
}

interface FrameSupport {
  source: Support;
  node: number;
}

/** The model with its references resolved. A node's three unknowns follow its support's axes. */
export interface Frame {
  model: Model;
  nodeIndex: Map<string, number>;
  memberIndex: Map<string, number>;
  members: FrameMember[];
  supports: FrameSupport[];
  /** For each node, the cosine and sine of its axes' angle. */
  nodeAxes: Float64Array;
  /** For each unknown, the support's stiffness: 0 if free, Infinity if fixed. */
  ground: Float64Array;
  /** For each unknown, 1 if a member acts on it. The rotation of a node with only hinges has none. */
  engaged: Uint8Array;
  /** For each unknown, 1 if it is solved for. */
  free: Uint8Array;
  pattern: BlockPattern;
}

/** About ten seconds of factorisation; a grid of 20,000 members needs a fiftieth of it. */
const WORK_LIMIT = 6e8;

export function patternOf(ranked: Int32Array, edges: ArrayLike<number>): BlockPattern {
  const elimination = minimumDegree(ranked, edges, WORK_LIMIT);
  if (elimination) return new BlockPattern(elimination);
  throw new ModelError([{ place: 'members', cause: 'too many members join distant nodes for the frame to be solved' }]);
}

export function indexOf(indices: Map<string, number>, id: string): number {
  const index = indices.get(id);
  if (index === undefined) throw new ModelError([{ place: `"${id}"`, cause: 'the model has nothing with this id' }]);
  return index;
}

function indexById(items: readonly { id: string }[]): Map<string, number> {
  const indices = new Map<string, number>();
  for (let i = 0; i < items.length; i++) indices.set(items[i].id, i);
  return indices;
}

function buildFinder(model: Model): (member: Member) => SectionWithMaterials {
  const sectionIndex = indexById(model.sections);
  const builds = model.sections.map(() => new Map<string, SectionWithMaterials>());
  return (member) => {
    const index = indexOf(sectionIndex, member.section);
    let build = builds[index].get(member.material);
    if (!build)
      builds[index].set(member.material, (build = withMaterials(model, model.sections[index], member.material)));
    return build;
  };
}

function endSpring(member: Member, end: 'start' | 'end'): number {
  const given = member.ends?.[end] ?? 'rigid';
  return member.tensionOnly || given === 'hinge' ? 0 : given === 'rigid' ? Infinity : given;
}

function loadedTiesOf({ members, loadCases }: Model): Set<string> {
  const ties = new Set(members.filter(({ tensionOnly }) => tensionOnly).map(({ id }) => id));
  const loaded = new Set<string>();
  for (const { loads } of ties.size > 0 ? loadCases : [])
    for (const load of loads)
      if ('member' in load && load.type !== 'strain' && load.type !== 'out-of-plane' && ties.has(load.member))
        loaded.add(load.member);
  return loaded;
}

const groundStiffness = (fixity: Support['x'] = 'free'): number =>
  fixity === 'free' ? 0 : fixity === 'fixed' ? Infinity : fixity;

/** Ties in the ordering are broken by position, so the work does not depend on how the nodes are numbered. */
const rankByPosition = ({ nodes }: Model): Int32Array =>
  Int32Array.from(nodes.map((_, i) => i).sort((a, b) => nodes[a].x - nodes[b].x || nodes[a].y - nodes[b].y));

export function buildFrame(model: Model, positions?: IdPositions): Frame {
  const { nodes } = model;
  const nodeIndex = positions?.nodeIndex ?? indexById(nodes);
  const buildOf = buildFinder(model);
  const loadedTies = loadedTiesOf(model);
  const engaged = new Uint8Array(3 * nodes.length);
  const edges = new Int32Array(2 * model.members.length);
  const members = model.members.map((source, index): FrameMember => {
    const from = (edges[2 * index] = indexOf(nodeIndex, source.from));
    const to = (edges[2 * index + 1] = indexOf(nodeIndex, source.to));
    const build = buildOf(source);
    const line = source.rise ? centreLine(nodes[from], nodes[to], source.rise) : undefined;
    const geometry = line?.curvature
      ? new ArcGeometry(line, build)
      : new StraightGeometry(nodes[from], nodes[to], build);
    const member = new FrameMember(index, source, from, to, build, geometry, loadedTies.has(source.id));
    engaged[3 * from] = engaged[3 * from + 1] = engaged[3 * to] = engaged[3 * to + 1] = 1;
    if (member.startSpring > 0) engaged[3 * from + 2] = 1;
    if (member.endSpring > 0) engaged[3 * to + 2] = 1;
    return member;
  });

  const nodeAxes = new Float64Array(2 * nodes.length);
  for (let node = 0; node < nodes.length; node++) nodeAxes[2 * node] = 1;
  const ground = new Float64Array(3 * nodes.length);
  const supports = model.supports.map((source) => {
    const node = indexOf(nodeIndex, source.node);
    const angle = fromUnit(source.angle ?? 0, '°');
    nodeAxes.set([Math.cos(angle), Math.sin(angle)], 2 * node);
    ground.set([source.x, source.y, source.rotation].map(groundStiffness), 3 * node);
    return { source, node };
  });
  const free = engaged.map((acts, i) => (ground[i] !== Infinity && (acts || ground[i] > 0) ? 1 : 0));
  const pattern = patternOf(rankByPosition(model), edges);
  return {
    model,
    nodeIndex,
    memberIndex: positions?.memberIndex ?? indexById(model.members),
    members,
    supports,
    nodeAxes,
    ground,
    engaged,
    free,
    pattern,
  };
}

/** The member's section at x from its start. */
export const sectionAt = ({ geometry }: FrameMember, x: number): SectionProperties => geometry.sectionAt(x);

/** Where on a member one of its two nodes lies. */
export const endAt = ({ from, length }: FrameMember, node: number): number => (node === from ? 0 : length);

/** The member's direction, from its start towards its end, at one of its two nodes. */
export const tangentAtNode = (member: FrameMember, node: number): UnitVector =>
  member.geometry.tangentAt(endAt(member, node));

export const isPinEnded = (member: FrameMember): boolean => member.startSpring === 0 && member.endSpring === 0;

/** A node's translation or force in global axes, from a vector that follows the supports' axes. */
export function globalPair(frame: Frame, vector: Float64Array, node: number): [number, number] {
  return [component(frame, vector, node, 1, 0), component(frame, vector, node, 0, 1)];
}

/** The same along the tangent and the normal of a member that ends at the node. */
export function memberPair(frame: Frame, vector: Float64Array, node: number, member: FrameMember): [number, number] {
  const { cos, sin } = tangentAtNode(member, node);
  return [component(frame, vector, node, cos, sin), component(frame, vector, node, -sin, cos)];
}

/** The same along one global direction. */
export function component({ nodeAxes }: Frame, vector: Float64Array, node: number, dx: number, dy: number): number {
  const cos = nodeAxes[2 * node];
  const sin = nodeAxes[2 * node + 1];
  return (dx * cos + dy * sin) * vector[3 * node] + (dy * cos - dx * sin) * vector[3 * node + 1];
}
