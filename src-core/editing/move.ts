import { axisBetween, byId, END_TOLERANCE, isSpread, type Load, type Member, type Model } from '../model';
import { counted } from '../text';
import {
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

/** A member's change of length. `shift` is added to positions, so that they stay put when only the start moves. */
interface Resize {
  before: number;
  after: number;
  shift: number;
}

/** What stands at an end follows that end. */
function follow(x: number, { before, after, shift }: Resize): number {
  if (x <= END_TOLERANCE) return 0;
  return x >= before - END_TOLERANCE ? after : x + shift;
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

/** Loads and restraints keep their distance from the end that did not move, or else from the start. */
export function moveNodes(model: Model, places: ReadonlyMap<string, Point>): Edit {
  const nodes = model.nodes.map((node) => {
    const place = places.get(node.id);
    return place ? { ...node, x: tidy(place.x), y: tidy(place.y) } : node;
  });
  const [oldNodes, newNodes] = [byId(model.nodes), byId(nodes)];
  const resizes = new Map<string, Resize>();
  const notices: string[] = [];
  const members = model.members.map((member) => {
    if (!places.has(member.from) && !places.has(member.to)) return member;
    const [was, is] = [endsOf(member, oldNodes), endsOf(member, newNodes)];
    if (!was || !is) return member;
    const [before, after] = [distance(...was), distance(...is)];
    // A member that passes through zero length keeps what it carries for when it is pulled out again.
    if (Math.abs(after - before) < 1e-9 || after < JOIN_TOLERANCE || before < JOIN_TOLERANCE) return member;
    const resize = { before, after, shift: distance(was[1], is[1]) < 1e-9 ? after - before : 0 };
    resizes.set(member.id, resize);
    return refitRestraints(member, resize, notices);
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

/** Moves the member's end node along its axis. */
export function setMemberLength(model: Model, id: string, length: number): Edit {
  const member = model.members.find((other) => other.id === id);
  const ends = member && endsOf(member, byId(model.nodes));
  if (!ends || distance(...ends) === 0) return edited(model, `${id} has no direction: move one of its nodes.`);
  if (!(length >= JOIN_TOLERANCE)) return edited(model, 'A member must be at least 1 mm long.');
  const { cos, sin } = axisBetween(...ends);
  return moveNodes(model, new Map([[ends[1].id, { x: ends[0].x + cos * length, y: ends[0].y + sin * length }]]));
}
