import {
  byId,
  centreLine,
  depthAt,
  END_TOLERANCE,
  isSpread,
  isTapered,
  restraintPositions,
  riseOfPiece,
  type Load,
  type Member,
  type Model,
  type ModelNode,
} from '../model';
import { cutOutAt, cutOutsOfPiece } from './cut-outs';
import { compact, endsOf, JOIN_TOLERANCE, mapLoads, tidy, unlessEmpty, type Edit, type MemberLoad } from './edit';
import { freshId, idsOf, idSource } from './ids';
import { clipStretch, stretchOf, withStretch } from './line-loads';
import { patternsOnPieces } from './loaded-parts';
import { isWhole, mapSeparateRestraints, placedAt } from './restraints';
import { ensureTapered } from './sections';

/** A length of the old member, from `start` to `end` in m. */
interface Piece {
  id: string;
  from: string;
  to: string;
  start: number;
  end: number;
  rise: number | undefined;
  first: boolean;
  last: boolean;
}

export interface Split extends Edit {
  /** The node at the cut; null where no cut was made. */
  node: string | null;
  members: string[];
}

/** What stands on a cut belongs to the piece before it. */
const holds = ({ start, end, first, last }: Piece, x: number): boolean =>
  (first || x > start + END_TOLERANCE) && (last || x <= end + END_TOLERANCE);

const within = ({ start, end }: Piece, x: number): number => tidy(Math.min(x, end) - start);

function pieceOfMember(member: Member, piece: Piece, length: number): Member {
  const outerEnds = <T>(pair: { start?: T; end?: T } = {}): { start?: T; end?: T } => ({
    start: piece.first ? pair.start : undefined,
    end: piece.last ? pair.end : undefined,
  });
  const cut = compact({
    ...cutOutsOfPiece(member, piece),
    id: piece.id,
    from: piece.from,
    to: piece.to,
    rise: piece.rise,
    ends: unlessEmpty(outerEnds(member.ends)),
    restraints: unlessEmpty({ ...member.restraints, ...outerEnds(member.restraints) }),
  });
  return mapSeparateRestraints(cut, (restraint) => {
    const steps = 'spacing' in restraint && !restraint.fromEnd ? piece.start / restraint.spacing : NaN;
    // Spaced on from the cut, a spring there would count twice.
    if (isWhole(steps) && (piece.first || restraint.stiffness === undefined)) return restraint;
    const positions = restraintPositions(restraint, length).filter((x) => holds(piece, x));
    return placedAt(
      restraint,
      positions.map((x) => within(piece, x)),
    );
  });
}

function pieceOfLoad(load: MemberLoad, piece: Piece, length: number): Load[] {
  const member = piece.id;
  if (isSpread(load)) {
    const stretch = clipStretch(stretchOf(load, length), piece.start, piece.end);
    return stretch ? [withStretch({ ...load, member }, stretch, piece.end - piece.start)] : [];
  }
  if ('at' in load) return holds(piece, load.at) ? [{ ...load, member, at: within(piece, load.at) }] : [];
  return [{ ...load, member }];
}

function replaceByPieces(model: Model, member: Member, pieces: Piece[], length: number): Model {
  const section = model.sections.find(({ id }) => id === member.section);
  let { sections } = model;
  const parts = pieces.map((piece) => {
    const part = pieceOfMember(member, piece, length);
    if (!section || !isTapered(section) || !('b' in section)) return part;
    const [h, hEnd] = [piece.start, piece.end].map((x) => tidy(depthAt(section, x / length)));
    const tapered = ensureTapered(sections, { id: section.id, b: section.b, h, hEnd });
    sections = tapered.sections;
    return { ...part, section: tapered.id };
  });
  const members = model.members.flatMap((other) => (other === member ? parts : other));
  const loaded = mapLoads({ ...model, sections, members }, (load) =>
    'member' in load && load.member === member.id ? pieces.flatMap((piece) => pieceOfLoad(load, piece, length)) : load,
  );
  const shares = pieces.map(({ id, start, end }) => ({ member: id, from: start / length, to: end / length }));
  return patternsOnPieces(loaded, member.id, shares);
}

/**
 * Cuts a member `at` m from its start, with a rigid joint. Its hinges, loads, restraints and outline stay where they
 * were. `onNode` names a node that already stands at the cut.
 */
export function splitMember(model: Model, id: string, at: number, onNode?: string): Split {
  const member = model.members.find((other) => other.id === id);
  const ends = member && endsOf(member, byId(model.nodes));
  const refusal = (notice: string): Split => ({ model, notices: [notice], node: null, members: [id] });
  if (!member || !ends) return refusal(`There is no member ${id} to split.`);
  const line = centreLine(...ends, member.rise);
  const { length } = line;
  if (!(at >= JOIN_TOLERANCE && at <= length - JOIN_TOLERANCE)) {
    return refusal(`${id} can only be split between its ends, from 0 to ${length.toFixed(3)} m.`);
  }

  const nodes: ModelNode[] = [...model.nodes];
  const addNode = (x: number): string => {
    const point = line.pointAt(x);
    const node = { id: freshId('N', idsOf(nodes)), x: tidy(point.x), y: tidy(point.y) };
    nodes.push(node);
    return node.id;
  };
  const node = onNode ?? addNode(at);
  const cuts = [
    { x: 0, node: member.from },
    { x: at, node },
    { x: length, node: member.to },
  ];
  const hasApex = model.sections.some(({ id, shape }) => id === member.section && shape === 'double-tapered');
  if (hasApex && Math.abs(at - length / 2) >= JOIN_TOLERANCE) cuts.push({ x: length / 2, node: addNode(length / 2) });
  cuts.sort((a, b) => a.x - b.x);
  const section = byId(model.sections).get(member.section);
  const [crossed] = cuts.slice(1, -1).flatMap(({ x }) => cutOutAt(member, section, length, x) ?? []);
  if (crossed) return refusal(`${id} cannot be split through ${crossed}.`);

  const nextId = idSource('M', idsOf(model.members));
  const pieces = cuts.slice(1).map((cut, i): Piece => ({
    id: i === 0 ? id : nextId(),
    from: cuts[i].node,
    to: cut.node,
    start: cuts[i].x,
    end: cut.x,
    rise: tidy(riseOfPiece(line, cut.x - cuts[i].x)) || undefined,
    first: i === 0,
    last: i === cuts.length - 2,
  }));
  return {
    model: replaceByPieces({ ...model, nodes }, member, pieces, length),
    notices: hasApex ? [`${id} is now ${pieces.length} tapered members, with a node at its apex.`] : [],
    node,
    members: idsOf(pieces),
  };
}
