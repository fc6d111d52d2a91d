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
  tidy,
  type Edit,
  type Point,
} from '../editing';
import { byId, centreLine, type CentreLine, type Member, type Model, type ModelNode } from '../model';
import { highest } from '../numerics';
import { riseOfArc, type Match, type Piece } from './match';
import { restrain } from './restrain';

/** Each of the template's members as it is drawn, with its new centre line and by how much that is longer. */
function rowsIn(match: Match, next: Model): { member: Member; row: Piece[]; line: CentreLine; scale: number }[] {
  const nodes = byId(next.nodes);
  return next.members.flatMap((member) => {
    const [row, from, to] = [match.row(member.id), nodes.get(member.from), nodes.get(member.to)];
    if (!from || !to || row.length === 0) return [];
    const line = centreLine(from, to, member.rise);
    return { member, row, line, scale: line.length / row.reduce((sum, { length }) => sum + length, 0) };
  });
}

/** For the pieces of each curved member, their share of its new curve. */
function risesIn(match: Match, next: Model): Map<string, number> {
  const curved = rowsIn(match, next).filter(({ member }) => member.rise);
  return new Map(
    curved.flatMap(({ member, row, line, scale }) =>
      row.map(({ member: { id }, forward, length }): [string, number] => {
        const rise = row.length === 1 ? (member.rise ?? 0) : tidy(riseOfArc(line.curvature, scale * length));
        return [id, forward ? rise : -rise];
      }),
    ),
  );
}

/** Lamellae follow the radius, unless the engineer chose them. */
function withLamellae(model: Model, match: Match, next: Model): Model {
  const wanted = new Map(
    next.members.flatMap(({ id, lamella }, i) =>
      match
        .row(id)
        .flatMap(({ member }) =>
          lamella && member.lamella === match.draft.members[i].lamella ? [[member.id, lamella] as const] : [],
        ),
    ),
  );
  return {
    ...model,
    members: model.members.map((member) =>
      wanted.has(member.id) ? { ...member, lamella: wanted.get(member.id) } : member,
    ),
  };
}

/** Where the template's nodes go, and those that the engineer put on its members. */
function placesIn(match: Match, next: Model): Map<string, Point> {
  const places = new Map<string, Point>();
  for (const node of next.nodes) {
    const drawn = match.nodes.get(node.id);
    if (drawn) places.set(drawn.id, match.placed(node));
  }
  for (const { row, line, scale } of rowsIn(match, next)) {
    let along = 0;
    for (const piece of row.slice(0, -1)) {
      along += scale * piece.length;
      places.set(piece.member[piece.forward ? 'to' : 'from'], match.placed(line.pointAt(along)));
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
function stretch(model: Model, places: ReadonlyMap<string, Point>, rises: ReadonlyMap<string, number>): Edit {
  const scales = ({ bucklingLength = {} }: Member): boolean => Object.keys(bucklingLength).join() === 'inPlane';
  const members = model.members.map((member) => (scales(member) ? { ...member, bucklingLength: undefined } : member));
  const moved = moveNodes({ ...model, members }, places, rises);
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
export function reshape(model: Model, match: Match, next: Model, always = false): Edit {
  const shapeOf = ({ nodes, members }: Model): unknown => [
    nodes.map(({ x, y }) => [x, y]),
    members.map(({ rise }) => rise),
  ];
  const places = placesIn(match, next);
  const shaped =
    !always && sameValues(shapeOf(match.draft), shapeOf(next))
      ? edited(model)
      : stretch(withLamellae(model, match, next), withAdded(model, places), risesIn(match, next));
  const moved = shaped.model === model || always ? [] : match.moved();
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
