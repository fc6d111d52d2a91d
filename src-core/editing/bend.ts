import { arcFault, byId, centreLine, riseForRadius, type Member, type Model } from '../model';
import { capitalised, trimmed } from '../text';
import { distance, edited, endsOf, type Edit } from './edit';
import { moveNodes } from './move';

/** Gives members new rises; 0 makes one straight. Loads and restraints keep their share of the length. */
export function bendMembers(model: Model, rises: ReadonlyMap<string, number>): Edit {
  const [nodes, sections] = [byId(model.nodes), byId(model.sections)];
  for (const member of model.members) {
    const [rise, ends] = [rises.get(member.id), endsOf(member, nodes)];
    const fault = rise && ends && arcFault(centreLine(...ends, rise), rise, sections.get(member.section));
    if (fault) return edited(model, `${capitalised(fault)}.`);
  }
  return moveNodes(model, new Map(), rises);
}

/** The rise that gives a member a radius, or why none does. It stays on its side, unless the radius is negative. */
export function riseWithRadius(model: Model, member: Member, radius: number): number | string {
  const ends = endsOf(member, byId(model.nodes));
  if (!ends) return `Give ${member.id} its two nodes first.`;
  const chord = distance(...ends);
  const least = `The radius must be at least ${trimmed(chord / 2)} m, half the distance between the ends of ${member.id}.`;
  return riseForRadius(chord, radius, member.rise) ?? least;
}

/** A member curved to meet a neighbour turns by no more than this at each end, in rad. */
const WIDEST = 0.6 * Math.PI;

/** The rises at which a member runs smoothly into one of its neighbours. */
export function tangentRises(model: Model, member: Member): { rise: number; neighbour: string }[] {
  const nodes = byId(model.nodes);
  const ends = endsOf(member, nodes);
  if (!ends) return [];
  const { chord } = centreLine(...ends);
  return model.members.flatMap((other) =>
    ends.flatMap((node) => {
      const meets = other.id !== member.id && (other.from === node.id || other.to === node.id);
      const others = meets && endsOf(other, nodes);
      if (!others) return [];
      const line = centreLine(...others, other.rise);
      const { cos, sin } = line.tangentAt(other.from === node.id ? 0 : line.length);
      // Two members that both start at a node, or both end there, run opposite ways through it.
      const way = (other.from === node.id) === (node === ends[0]) ? -1 : 1;
      const angle = Math.atan2(way * (chord.cos * sin - chord.sin * cos), way * (chord.cos * cos + chord.sin * sin));
      const rise = (chord.length / 2) * Math.tan((node === ends[0] ? angle : -angle) / 2);
      return Math.abs(angle) < WIDEST && Math.abs(angle) > 1e-4 ? [{ rise, neighbour: other.id }] : [];
    }),
  );
}
