import { compact, edited, memberLengths, named, placedAt, sameValues, setRestraint, type Edit } from '../editing';
import { byId, EDGES, restraintPositions, type Edge, type EdgeRestraint, type Model } from '../model';
import { edgeOf, SAME_PLACE, type Match, type Piece } from './match';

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

/** Whether an edge of a row is restrained as the template had it, though it may have been split or reversed since. */
export function isAsGiven(model: Model, row: readonly Piece[], edge: Edge, given: EdgeRestraint | undefined): boolean {
  const fresh = byId(clad({ ...model, members: row.map(({ member }) => member) }, row, edge, given).members);
  return row.every((piece) => {
    const [is, would] = [piece.member, fresh.get(piece.member.id)].map(
      (member) => member?.restraints?.[edgeOf(piece, edge)],
    );
    const [drawn, wanted] = [is, would].map((restraint) =>
      restraintPositions(restraint, piece.length).filter((x) => x > SAME_PLACE && x < piece.length - SAME_PLACE),
    );
    const same = drawn.length === wanted.length && drawn.every((x, i) => Math.abs(x - wanted[i]) < SAME_PLACE);
    return is !== 'continuous' && same && (row.length > 1 || (typeof is === 'object') === (typeof would === 'object'));
  });
}

/** Gives the rows the restraints of `next`. Those that the engineer had changed in `before` stay, and are named. */
export function restrain(model: Model, before: Model, match: Match, next: Model): Edit {
  const kept = new Set<string>();
  const held = next.members.reduce((current, { id, restraints }, i) => {
    const [row, was] = [match.row(id), match.draft.members[i].restraints];
    const edges = EDGES.filter((edge) => {
      const changes = !sameValues(was?.[edge], restraints?.[edge]);
      if (!changes && row.length < 2) return false;
      if (isAsGiven(before, row, edge, was?.[edge])) return true;
      if (changes) for (const { member } of row) kept.add(member.id);
      return false;
    });
    return edges.reduce((each, edge) => clad(each, row, edge, restraints?.[edge]), current);
  }, model);
  return edited(
    held,
    ...(kept.size > 0 ? [`You had changed the restraints of ${named([...kept])}, so they were left as they are.`] : []),
  );
}
