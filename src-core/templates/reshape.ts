import { rounded } from '../actions';
import {
  compact,
  distance,
  edited,
  memberLengths,
  moveNodes,
  named,
  placedAt,
  sameValues,
  setRestraint,
  type Edit,
  type Point,
} from '../editing';
import { byId, EDGES, restraintPositions, type Edge, type EdgeRestraint, type Member, type Model } from '../model';
import { edgeOf, type Match, type Piece } from './match';

/** Where every node goes. A node that the engineer added keeps its share of its member, or else moves with the nearest. */
function placesIn(model: Model, match: Match, next: Model): Map<string, Point> {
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
  const anchors = model.nodes.filter(({ id }) => places.has(id));
  for (const node of anchors.length > 0 ? model.nodes.filter(({ id }) => !places.has(id)) : []) {
    const nearest = anchors.reduce((best, other) => (distance(node, other) < distance(node, best) ? other : best));
    const { x, y } = places.get(nearest.id) ?? nearest;
    places.set(node.id, { x: node.x + x - nearest.x, y: node.y + y - nearest.y });
  }
  return places;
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

/** Restrains one edge of a row of members, counting the spacing on from one to the next. */
function clad(model: Model, row: readonly Piece[], edge: Edge, wanted: EdgeRestraint | undefined): Model {
  const lengths = memberLengths(model);
  const lengthOf = ({ member }: Piece): number => lengths.get(member.id) ?? 0;
  const positions = restraintPositions(
    wanted,
    row.reduce((sum, piece) => sum + lengthOf(piece), 0),
  );
  let start = 0;
  return row.reduce((current, piece, i) => {
    const [length, side] = [lengthOf(piece), edgeOf(piece, edge)];
    const old = piece.member.restraints?.[side];
    const stiffness = typeof old === 'object' ? old.stiffness : undefined;
    const own = positions.map((x) => x - start).filter((x) => (i === 0 || x > 1e-6) && x <= length + 1e-6);
    start += length;
    const restraint =
      typeof wanted === 'object' && 'spacing' in wanted && (row.length === 1 || (i === 0 && !wanted.fromEnd))
        ? compact({ ...wanted, fromEnd: (wanted.fromEnd ?? false) === piece.forward || undefined, stiffness })
        : placedAt(
            { at: [], stiffness },
            own.map((x) => Math.min(Math.max(piece.forward ? x : length - x, 0), length)),
          );
    return setRestraint(current, piece.member.id, side, restraint).model;
  }, model);
}

/** A row whose restraints are still the template's, though splitting or reversing has turned them into positions. */
function isCutUp(model: Model, row: readonly Piece[], edge: Edge, given: EdgeRestraint | undefined): boolean {
  if (row.length === 1) return false;
  const fresh = byId(clad(model, row, edge, given).members);
  return row.every((piece) => {
    const [is, would] = [piece.member, fresh.get(piece.member.id)].map((member) =>
      restraintPositions(member?.restraints?.[edgeOf(piece, edge)], piece.length)
        .filter((x) => x > 1e-3 && x < piece.length - 1e-3)
        .map(rounded),
    );
    return piece.member.restraints?.[edgeOf(piece, edge)] !== 'continuous' && sameValues(is, would);
  });
}

function restrain(model: Model, before: Model, match: Match, next: Model): Model {
  return next.members.reduce((current, { id, restraints }, i) => {
    const [row, was] = [match.row(id), match.draft.members[i].restraints];
    const edges = EDGES.filter(
      (edge) => !sameValues(was?.[edge], restraints?.[edge]) || isCutUp(before, row, edge, was?.[edge]),
    );
    return edges.reduce((held, edge) => clad(held, row, edge, restraints?.[edge]), current);
  }, model);
}

function hold(model: Model, match: Match, next: Model): Model {
  const holds = new Map(
    next.nodes.flatMap(({ id, lateral }, i) =>
      lateral === match.draft.nodes[i].lateral ? [] : [[match.nodes.get(id)?.id, lateral] as const],
    ),
  );
  return {
    ...model,
    nodes: model.nodes.map((node) => (holds.has(node.id) ? compact({ ...node, lateral: holds.get(node.id) }) : node)),
  };
}

/** The frame for new inputs that leave its members and joints as they were. All that the engineer did to it stays. */
export function reshape(model: Model, match: Match, next: Model): Edit {
  const points = ({ nodes }: Model): number[][] => nodes.map(({ x, y }) => [x, y]);
  const shaped = sameValues(points(match.draft), points(next))
    ? edited(model)
    : stretch(model, placesIn(model, match, next));
  const moved = shaped.model === model ? [] : match.moved();
  if (moved.length > 0)
    shaped.notices.push(
      `${named(moved)} had been moved, and now ${moved.length > 1 ? 'follow' : 'follows'} the inputs.`,
    );
  const [given, wanted] = [byId(match.draft.sections), byId(next.sections)];
  const sections = model.sections.map((section) =>
    sameValues(section, given.get(section.id)) ? (wanted.get(section.id) ?? section) : section,
  );
  return { ...shaped, model: hold(restrain({ ...shaped.model, sections }, model, match, next), match, next) };
}
