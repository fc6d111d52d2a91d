import {
  axisBetween,
  fromUnit,
  isThinWebbed,
  meanRatios,
  ModelError,
  resolveMaterial,
  sectionProperties,
  type Axis,
  type MaterialProperties,
  type Member,
  type Model,
  type Section,
  type SectionProperties,
  type Support,
} from '../../model';
import { BlockPattern, minimumDegree } from '../../numerics';

/** Shared by all members that have the same. */
export interface SectionWithMaterials {
  section: Section;
  material: MaterialProperties;
  web: MaterialProperties;
  /** At the member's start. */
  properties: SectionProperties;
  /** Depths over the starting one, at evenly spaced points; undefined for a prismatic member. */
  taper?: readonly number[];
}

export class FrameMember implements Axis {
  readonly length: number;
  readonly cos: number;
  readonly sin: number;
  /** Rotational stiffness: 0 for a hinge and Infinity for a rigid end. */
  readonly startSpring: number;
  readonly endSpring: number;

  constructor(
    readonly index: number,
    readonly source: Member,
    readonly from: number,
    readonly to: number,
    readonly build: SectionWithMaterials,
    axis: Axis,
  ) {
    this.length = axis.length;
    this.cos = axis.cos;
    this.sin = axis.sin;
    this.startSpring = endSpring(source, 'start');
    this.endSpring = endSpring(source, 'end');
  }
}

export interface FrameSupport {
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

function taperOf(section: Section): number[] | undefined {
  if (section.shape === 'tapered' && section.hEnd !== section.h) return [1, section.hEnd / section.h];
  if (section.shape === 'double-tapered' && section.hApex !== section.h) return [1, section.hApex / section.h, 1];
  return undefined;
}

function buildFinder(model: Model): (member: Member) => SectionWithMaterials {
  const sectionIndex = indexById(model.sections);
  const builds = model.sections.map(() => new Map<string, SectionWithMaterials>());
  return (member) => {
    const index = indexOf(sectionIndex, member.section);
    let build = builds[index].get(member.material);
    if (!build) {
      const section = model.sections[index];
      const material = resolveMaterial(model, member.material);
      const webId = isThinWebbed(section) ? section.webMaterial : undefined;
      const web = webId === undefined || webId === member.material ? material : resolveMaterial(model, webId);
      const properties = sectionProperties(section, 0, meanRatios(material, web));
      build = { section, material, web, properties, taper: taperOf(section) };
      builds[index].set(member.material, build);
    }
    return build;
  };
}

function endSpring(member: Member, end: 'start' | 'end'): number {
  const given = member.ends?.[end] ?? 'rigid';
  return member.tensionOnly || given === 'hinge' ? 0 : given === 'rigid' ? Infinity : given;
}

const groundStiffness = (fixity: Support['x'] = 'free'): number =>
  fixity === 'free' ? 0 : fixity === 'fixed' ? Infinity : fixity;

/** Ties in the ordering are broken by position, so the work does not depend on how the nodes are numbered. */
const rankByPosition = ({ nodes }: Model): Int32Array =>
  Int32Array.from(nodes.map((_, i) => i).sort((a, b) => nodes[a].x - nodes[b].x || nodes[a].y - nodes[b].y));

export function buildFrame(model: Model): Frame {
  const { nodes } = model;
  const nodeIndex = indexById(nodes);
  const buildOf = buildFinder(model);
  const engaged = new Uint8Array(3 * nodes.length);
  const edges = new Int32Array(2 * model.members.length);
  const members = model.members.map((source, index): FrameMember => {
    const from = (edges[2 * index] = indexOf(nodeIndex, source.from));
    const to = (edges[2 * index + 1] = indexOf(nodeIndex, source.to));
    const member = new FrameMember(index, source, from, to, buildOf(source), axisBetween(nodes[from], nodes[to]));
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
    memberIndex: indexById(model.members),
    members,
    supports,
    nodeAxes,
    ground,
    engaged,
    free,
    pattern,
  };
}

/** The depth at x over the depth at the start. */
export function depthRatio({ build: { taper }, length }: FrameMember, x: number): number {
  if (!taper) return 1;
  const place = (x / length) * (taper.length - 1);
  const knot = Math.min(Math.floor(place), taper.length - 2);
  return taper[knot] + (taper[knot + 1] - taper[knot]) * (place - knot);
}

/** Positions that cut a tapered member so that no part's depth changes by more than the given ratio. */
export function taperCuts({ build: { taper }, length }: FrameMember, ratio: number): number[] {
  const cuts: number[] = [];
  if (!taper) return cuts;
  const span = length / (taper.length - 1);
  for (let knot = 0; knot < taper.length - 1; knot++) {
    const growth = taper[knot + 1] / taper[knot];
    const parts = Math.ceil(Math.abs(Math.log(growth)) / Math.log(ratio));
    for (let i = knot === 0 ? 1 : 0; i < parts; i++)
      cuts.push(span * (knot + (growth ** (i / parts) - 1) / (growth - 1)));
  }
  return cuts;
}

export const isPinEnded = (member: FrameMember): boolean => member.startSpring === 0 && member.endSpring === 0;

/** A node's translation or force in global axes, from a vector that follows the supports' axes. */
export function globalPair(frame: Frame, vector: Float64Array, node: number): [number, number] {
  return [component(frame, vector, node, 1, 0), component(frame, vector, node, 0, 1)];
}

/** The same along a member's axis and normal. */
export function memberPair(frame: Frame, vector: Float64Array, node: number, axis: Axis): [number, number] {
  return [component(frame, vector, node, axis.cos, axis.sin), component(frame, vector, node, -axis.sin, axis.cos)];
}

/** The same along one global direction. */
export function component({ nodeAxes }: Frame, vector: Float64Array, node: number, dx: number, dy: number): number {
  const cos = nodeAxes[2 * node];
  const sin = nodeAxes[2 * node + 1];
  return (dx * cos + dy * sin) * vector[3 * node] + (dy * cos - dx * sin) * vector[3 * node + 1];
}
