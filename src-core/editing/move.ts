import {
  byId,
  centreLine,
  END_TOLERANCE,
  HIGHEST_RISE,
  isSpread,
  riseOfPiece,
  type Load,
  type Member,
  type Model,
} from '../model';
import { counted } from '../text';
import { refitCutOuts } from './cut-outs';
import {
  compact,
  distance,
  edited,
  endsOf,
  JOIN_TOLERANCE,
  mapLoads,
  tidy,
  type Edit,
  type Items,
  type MemberLoad,
  type Point,
} from './edit';
import { clipStretch, stretchOf, withStretch } from './line-loads';
import { mapSeparateRestraints, placedAt } from './restraints';

/**
 * A member's change of length. `shift` is added to positions, so that they stay put when only the start moves.
 * They are multiplied by `scale`, so that they keep their share of a member that is bent.
 */
interface Resize {
  before: number;
  after: number;
  shift: number;
  scale: number;
}

/** What stands at an end follows that end. */
function follow(x: number, { before, after, shift, scale }: Resize): number {
  if (x <= END_TOLERANCE) return 0;
  return x >= before - END_TOLERANCE ? after : x * scale + shift;
}

const isOn = (x: number, length: number): boolean => x >= -END_TOLERANCE && x <= length + END_TOLERANCE;
const clamp = (x: number, length: number): number => tidy(Math.min(Math.max(x, 0), length));

function refitLoad(load: MemberLoad, resize: Resize, tell: (what: string) => void): Load[] {
  const { before, after } = resize;
  if (isSpread(load)) {
    const old = stretchOf(load, before);
    const moved = { ...old, from: follow(old.from, resize), to: follow(old.to, resize) };
    const kept = moved.to > moved.from ? clipStretch(moved, 0, after) : undefined;
    if (!kept) tell('no longer lay on it and was removed');
    else if (!isOn(moved.from, after) || !isOn(moved.to, after)) tell('was cut off at its end');
    return kept ? [withStretch(load, kept, after)] : [];
  }
  if (!('at' in load)) return [load];
  const at = follow(load.at, resize);
  if (!isOn(at, after)) tell('no longer lay on it and was moved to its end');
  return [{ ...load, at: clamp(at, after) }];
}

function refitRestraints(member: Member, resize: Resize, notices: string[]): Member {
  return mapSeparateRestraints(member, (restraint, edge) => {
    if (!('at' in restraint)) return restraint;
    const kept = restraint.at.map((x) => follow(x, resize)).filter((x) => isOn(x, resize.after));
    const lost = restraint.at.length - kept.length;
    if (lost > 0) notices.push(`${member.id} is shorter: its ${edge} edge lost ${counted(lost, 'restraint')}.`);
    return placedAt(restraint, [...new Set(kept.map((x) => clamp(x, resize.after)))]);
  });
}

/**
 * Loads and restraints keep their distance from the end that did not move, or else from the start. A curved
 * member keeps its rise, unless `rises` gives it another.
 */
export function moveNodes(model: Model, places: ReadonlyMap<string, Point>, rises?: ReadonlyMap<string, number>): Edit {
  const nodes = model.nodes.map((node) => {
    const place = places.get(node.id);
    return place ? { ...node, x: tidy(place.x), y: tidy(place.y) } : node;
  });
  const [oldNodes, newNodes] = [byId(model.nodes), byId(nodes)];
  const resizes = new Map<string, Resize>();
  const notices: string[] = [];
  const members = model.members.map((old) => {
    const rise = rises?.get(old.id);
    const moves = places.has(old.from) || places.has(old.to);
    if (!moves && rise === undefined) return old;
    const member = rise === undefined ? old : compact({ ...old, rise: tidy(rise) || undefined });
    const [was, is] = [endsOf(member, oldNodes), endsOf(member, newNodes)];
    if (!was || !is) return member;
    const [before, after] = [centreLine(...was, old.rise).length, centreLine(...is, member.rise).length];
    // A member that passes through zero length keeps what it carries for when it is pulled out again.
    if (Math.abs(after - before) < 1e-9 || Math.min(distance(...was), distance(...is)) < JOIN_TOLERANCE) return member;
    const shift = moves && distance(was[1], is[1]) < 1e-9 ? after - before : 0;
    const resize = { before, after, shift, scale: moves ? 1 : after / before };
    resizes.set(member.id, resize);
    return refitRestraints(refitCutOuts(member, model, resize, notices), resize, notices);
  });
  const moved = mapLoads({ ...model, nodes, members }, (load, loadCase) => {
    if (!('member' in load)) return load;
    const resize = resizes.get(load.member);
    const tell = (what: string): void => void notices.push(`${load.member} is shorter: a load of ${loadCase} ${what}.`);
    return resize ? refitLoad(load, resize, tell) : load;
  });
  return { model: moved, notices: [...new Set(notices)] };
}

/** The chosen nodes, and the ends of the chosen members. */
export function nodesOf(model: Model, items: Items): Set<string> {
  const members = new Set(items.members);
  const ends = model.members.flatMap(({ id, from, to }) => (members.has(id) ? [from, to] : []));
  return new Set([...items.nodes, ...ends]);
}

export function translate(model: Model, items: Items, dx: number, dy: number): Edit {
  const chosen = nodesOf(model, items);
  const moving = model.nodes.filter(({ id }) => chosen.has(id));
  return moveNodes(model, new Map(moving.map(({ id, x, y }) => [id, { x: x + dx, y: y + dy }])));
}

/** Moves the member's end node along its axis, and so that of a curved member along its circle. */
export function setMemberLength(model: Model, id: string, length: number): Edit {
  const member = model.members.find((other) => other.id === id);
  const ends = member && endsOf(member, byId(model.nodes));
  if (!member || !ends || distance(...ends) === 0)
    return edited(model, `${id} has no direction: move one of its nodes.`);
  if (!(length >= JOIN_TOLERANCE)) return edited(model, 'A member must be at least 1 mm long.');
  const line = centreLine(...ends, member.rise);
  const longest = (4 * Math.atan(2 * HIGHEST_RISE)) / Math.abs(line.curvature);
  if (length > longest) return edited(model, `At its radius, ${id} can be at most ${longest.toFixed(2)} m long.`);
  return moveNodes(model, new Map([[ends[1].id, line.pointAt(length)]]), new Map([[id, riseOfPiece(line, length)]]));
}
