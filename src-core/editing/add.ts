import { byId, centreLine, placeOn, type CentreLine, type Member, type Model } from '../model';
import {
  andThen,
  distance,
  edited,
  endsOf,
  JOIN_TOLERANCE,
  runsForward,
  sameCourse,
  tidy,
  type Edit,
  type Point,
} from './edit';
import { DEFAULT_MATERIAL, DEFAULT_SECTION } from './empty';
import { freshId, idsOf } from './ids';
import { splitMember } from './split';

/** How far along a line a point stands, if it lies on it and clear of both ends. */
function positionOn(line: CentreLine, point: Point): number | undefined {
  const { x, above } = placeOn(line, point);
  const inside = x >= JOIN_TOLERANCE && x <= line.length - JOIN_TOLERANCE;
  return inside && Math.abs(above) < JOIN_TOLERANCE ? x : undefined;
}

/** Splits the members that pass through a node: all of them, or those named. */
export function joinNode(model: Model, id: string, only?: readonly string[]): Edit {
  const nodes = byId(model.nodes);
  const node = nodes.get(id);
  let edit = edited(model);
  for (const member of model.members) {
    const ends = endsOf(member, nodes);
    const at =
      node && ends && (!only || only.includes(member.id))
        ? positionOn(centreLine(...ends, member.rise), node)
        : undefined;
    if (at !== undefined) edit = andThen(edit, (current) => splitMember(current, member.id, at, id));
  }
  return edit;
}

/** The node at a point, added if there is none, and joined to every member that passes through it. */
export function ensureNode(model: Model, point: Point): Edit & { node: string } {
  const found = model.nodes.find((node) => distance(node, point) < JOIN_TOLERANCE);
  const node = found ?? { id: freshId('N', idsOf(model.nodes)), x: tidy(point.x), y: tidy(point.y) };
  return { ...joinNode(found ? model : { ...model, nodes: [...model.nodes, node] }, node.id), node: node.id };
}

export interface AddedMember extends Edit {
  member: string | null;
  /** The nodes at the two points, in the order given. */
  nodes: [string, string] | [];
}

/** Adds a member between two points. Unless told otherwise it is of the same section and material as the last one. */
export function addMember(
  model: Model,
  p: Point,
  q: Point,
  like: Partial<Pick<Member, 'section' | 'material' | 'ends'>> = {},
): AddedMember {
  const refusal = (notice: string): AddedMember => ({ model, notices: [notice], member: null, nodes: [] });
  if (!(distance(p, q) >= 2 * JOIN_TOLERANCE)) return refusal('A member needs two separate ends.');
  const first = ensureNode(model, p);
  const second = andThen(first, (current) => ensureNode(current, q));
  const nodes: [string, string] = [first.node, second.node];
  const [from, to] = runsForward(p, q) ? nodes : nodes.toReversed();
  const { members } = second.model;
  const twin = members.find((other) => sameCourse(other, { from, to }));
  if (twin) return refusal(`${twin.id} already runs there.`);

  const last = model.members.at(-1);
  const sections = second.model.sections.length > 0 ? second.model.sections : [DEFAULT_SECTION];
  const known = idsOf(sections);
  const member: Member = {
    id: freshId('M', idsOf(members)),
    from,
    to,
    section: [like.section, last?.section].find((id) => id !== undefined && known.includes(id)) ?? known[0],
    material: like.material ?? last?.material ?? DEFAULT_MATERIAL,
    ...(like.ends && { ends: like.ends }),
  };
  const added = { ...second.model, sections, members: [...members, member] };
  return { model: added, notices: second.notices, member: member.id, nodes };
}
