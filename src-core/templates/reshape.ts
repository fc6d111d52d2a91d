import { rounded } from '../actions';
import {
  andThen,
  compact,
  distance,
  edited,
  idsOf,
  memberLengths,
  moveNodes,
  named,
  sameValues,
  type Edit,
  type Point,
} from '../editing';
import { byId, type Member, type Model, type ModelNode } from '../model';
import { highest } from '../numerics';
import type { Match } from './match';
import { restrain } from './restrain';

/** Where the template's nodes go, and those that the engineer put on its members. */
function placesIn(match: Match, next: Model): Map<string, Point> {
  const places = new Map<string, Point>();
  for (const node of next.nodes) {
    const drawn = match.nodes.get(node.id);
    if (drawn) places.set(drawn.id, match.placed(node));
  }
  const wanted = byId(next.nodes);
  for (const member of next.members) {
    const [row, from, to] = [match.row(member.id), wanted.get(member.from), wanted.get(member.to)];
    const total = row.reduce((sum, { length }) => sum + length, 0);
    let share = 0;
    for (const piece of from && to ? row.slice(0, -1) : []) {
      share += piece.length / total;
      const between = (axis: 'x' | 'y'): number => (from?.[axis] ?? 0) * (1 - share) + (to?.[axis] ?? 0) * share;
      places.set(piece.member[piece.forward ? 'to' : 'from'], match.placed({ x: between('x'), y: between('y') }));
    }
  }
  return places;
}

/** Any other node goes with the nodes that stand nearest to its own x, and to its own y, so that a foot stays on the ground. */
function withAdded({ nodes }: Model, places: ReadonlyMap<string, Point>): Map<string, Point> {
  const anchors = nodes.filter(({ id }) => places.has(id));
  const follow = (node: ModelNode, axis: 'x' | 'y'): number => {
    const nearest =
      highest(anchors, (other) => -Math.abs(other[axis] - node[axis]) - 1e-6 * distance(node, other)) ?? node;
    return node[axis] + (places.get(nearest.id) ?? nearest)[axis] - nearest[axis];
  };
  return new Map(nodes.map((node) => [node.id, places.get(node.id) ?? { x: follow(node, 'x'), y: follow(node, 'y') }]));
}

/** A length in the plane goes with the member's. Those out of the plane go with its restraints, and are left to warn. */
function stretch(model: Model, places: ReadonlyMap<string, Point>): Edit {
  const scales = ({ bucklingLength = {} }: Member): boolean => Object.keys(bucklingLength).join() === 'inPlane';
  const members = model.members.map((member) => (scales(member) ? { ...member, bucklingLength: undefined } : member));
  const moved = moveNodes({ ...model, members }, places);
  const [before, after] = [memberLengths(model), memberLengths(moved.model)];
  const scaled: string[] = [];
  const restored = moved.model.members.map((member, i) => {
    const given = model.members[i].bucklingLength;
    const ratio = (after.get(member.id) ?? 1) / (before.get(member.id) ?? 1);
    if (!given?.inPlane || !scales(model.members[i]) || Math.abs(ratio - 1) < 1e-4)
      return compact({ ...member, bucklingLength: given });
    scaled.push(member.id);
    return { ...member, bucklingLength: { inPlane: rounded(given.inPlane * ratio) } };
  });
  if (scaled.length > 0) moved.notices.push(`The given buckling lengths of ${named(scaled)} are scaled in proportion.`);
  return { ...moved, model: { ...moved.model, members: restored } };
}

function hold(model: Model, match: Match, next: Model): Model {
  const holds = new Map(
    next.nodes.flatMap(({ id, lateral }, i) =>
      match.nodes.get(id)?.lateral !== match.draft.nodes[i].lateral
        ? []
        : [[match.nodes.get(id)?.id, lateral] as const],
    ),
  );
  return {
    ...model,
    nodes: model.nodes.map((node) => (holds.has(node.id) ? compact({ ...node, lateral: holds.get(node.id) }) : node)),
  };
}

/** Where the inputs change a member's floor, all its pieces get the new one. */
function refloor(model: Model, match: Match, next: Model): Model {
  const floors = new Map(
    next.members.flatMap(({ id, floor }, i) =>
      sameValues(floor, match.draft.members[i].floor)
        ? []
        : match.row(id).map(({ member }) => [member.id, floor] as const),
    ),
  );
  const members = model.members.map((member) => {
    const floor = floors.get(member.id);
    return floors.has(member.id) ? compact({ ...member, floor: floor && { ...member.floor, ...floor } }) : member;
  });
  return { ...model, members };
}

/** The frame for new inputs that leave its members and joints as they were. All that the engineer did to it stays. */
export function reshape(model: Model, match: Match, next: Model): Edit {
  const points = ({ nodes }: Model): number[][] => nodes.map(({ x, y }) => [x, y]);
  const places = placesIn(match, next);
  const shaped = sameValues(points(match.draft), points(next))
    ? edited(model)
    : stretch(model, withAdded(model, places));
  const moved = shaped.model === model ? [] : match.moved();
  if (moved.length > 0)
    shaped.notices.push(
      `${named(moved)} had been moved, and now ${moved.length > 1 ? 'follow' : 'follows'} the inputs.`,
    );
  const [given, wanted] = [byId(match.draft.sections), byId(next.sections)];
  const sections = model.sections.map((section) =>
    sameValues(section, given.get(section.id)) ? (wanted.get(section.id) ?? section) : section,
  );
  const added = shaped.model === model ? [] : idsOf(model.nodes).filter((id) => !places.has(id));
  if (added.length > 0)
    shaped.notices.push(
      `The template did not make ${named(added)}: see that ${added.length > 1 ? 'they stand' : 'it stands'} right.`,
    );
  return andThen(shaped, (current) =>
    restrain(hold(refloor({ ...current, sections }, match, next), match, next), model, match, next),
  );
}
