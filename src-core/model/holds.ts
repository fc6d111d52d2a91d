import { centreLine } from './centre-line';
import { byId, IN_LINE, type Axis } from './geometry';
import type { LateralHold, Member, Model } from './types';

/** How a node is held out of the frame's plane. */
export interface NodeHold {
  hold: LateralHold;
  /**
   * `stated` by the node or by a member's end; taken for a `support`; `assumed` for a joint that says nothing; or
   * `unheld`, for a bare tip and a node that only divides a member.
   */
  basis: 'stated' | 'support' | 'assumed' | 'unheld';
  /** Members that say that their own end is free, where the node holds the others. */
  detached?: readonly string[];
}

/** A member seen from one of its nodes. */
interface End {
  member: Member;
  far: string;
  /** The direction in which it leaves the node. */
  axis: Pick<Axis, 'cos' | 'sin'>;
  rigid: boolean;
  says: 'fork' | 'free' | undefined;
}

function endsByNode({ nodes, members }: Pick<Model, 'nodes' | 'members'>): Map<string, End[]> {
  const places = byId(nodes);
  const ends = new Map(nodes.map(({ id }): [string, End[]] => [id, []]));
  for (const member of members) {
    for (const end of ['start', 'end'] as const) {
      const [near, far] = (end === 'start' ? [member.from, member.to] : [member.to, member.from]).map((id) =>
        places.get(id),
      );
      if (!near || !far) continue;
      const rigid = !member.tensionOnly && member.ends?.[end] !== 'hinge' && member.ends?.[end] !== 0;
      const axis = centreLine(near, far, (end === 'start' ? 1 : -1) * (member.rise ?? 0)).tangentAt(0);
      ends.get(near.id)?.push({ member, far: far.id, axis, rigid, says: member.restraints?.[end] });
    }
  }
  return ends;
}

const continues = ({ rigid, axis: a }: End, { rigid: other, axis: b }: End): boolean =>
  rigid && other && a.cos * b.cos + a.sin * b.sin < 0 && Math.abs(a.cos * b.sin - a.sin * b.cos) < IN_LINE;

/** What the members' ends say. One that is free frees those in line with it. */
function statedByMembers(ends: readonly End[], supported: boolean): NodeHold | undefined {
  if (!ends.some(({ says }) => says)) return undefined;
  const freed = ends.filter((end) =>
    ends.some((other) => other.says === 'free' && (other === end || continues(end, other))),
  );
  const holds = ends.some((end) => !freed.includes(end) && (end.says === 'fork' || supported));
  if (!holds) return { hold: 'free', basis: 'stated' };
  return { hold: 'fork', basis: 'stated', ...(freed.length > 0 && { detached: freed.map(({ member }) => member.id) }) };
}

/** Each node's hold, by its id. The model may be unfinished. */
export function nodeHolds(model: Pick<Model, 'nodes' | 'members' | 'supports'>): Map<string, NodeHold> {
  const ends = endsByNode(model);
  const acts = (fixity: string | number | undefined): boolean => Boolean(fixity) && fixity !== 'free';
  const supports = model.supports.filter(({ x, y, rotation }) => [x, y, rotation].some(acts));
  const supported = new Set(supports.map(({ node }) => node));
  const holds = new Map<string, NodeHold>();
  for (const { id, lateral } of model.nodes) {
    const at = ends.get(id) ?? [];
    const stated = lateral ? { hold: lateral, basis: 'stated' as const } : statedByMembers(at, supported.has(id));
    const unheld = at.length < 2 || (at.length === 2 && continues(at[0], at[1]));
    if (stated) holds.set(id, stated);
    else if (supported.has(id)) holds.set(id, { hold: 'fork', basis: 'support' });
    else holds.set(id, unheld ? { hold: 'free', basis: 'unheld' } : { hold: 'fork', basis: 'assumed' });
  }

  // A frame that stands on one support alone would swing on a fork, so one that is fixed in the plane is fixed sideways too.
  const standsAlone = (root: string): boolean => {
    const reached = new Set([root]);
    for (const node of reached) {
      const { hold, basis } = holds.get(node) ?? {};
      if (node !== root && (supported.has(node) || (basis === 'stated' && hold !== 'free'))) return false;
      for (const { far } of ends.get(node) ?? []) reached.add(far);
    }
    return reached.size > 1;
  };
  const stating = new Set(model.nodes.filter(({ lateral }) => lateral).map(({ id }) => id));
  for (const { node, rotation } of supports) {
    const unsaid = holds.get(node)?.hold === 'fork' && !stating.has(node);
    if (unsaid && acts(rotation) && standsAlone(node)) holds.set(node, { hold: 'clamped', basis: 'support' });
  }
  return holds;
}
