import { EDGES, restraintPositions, type Edge, type EdgeRestraint, type Member } from '../model';
import { compact, tidy, unlessEmpty } from './edit';

export type SeparateRestraints = Exclude<EdgeRestraint, string>;

/** The same restraints at other positions; nothing if there are none. */
export function placedAt({ stiffness }: SeparateRestraints, positions: number[]): EdgeRestraint | undefined {
  if (positions.length === 0) return undefined;
  return compact({ at: positions.map(tidy).sort((a, b) => a - b), stiffness });
}

/** Changes the separate restraints of each edge; continuous ones stay. */
export function mapSeparateRestraints(
  member: Member,
  change: (restraint: SeparateRestraints, edge: Edge) => EdgeRestraint | undefined,
): Member {
  if (!member.restraints) return member;
  const restraints = { ...member.restraints };
  for (const edge of EDGES) {
    const restraint = restraints[edge];
    if (typeof restraint === 'object') restraints[edge] = change(restraint, edge);
  }
  return compact({ ...member, restraints: unlessEmpty(restraints) });
}

export const isWhole = (steps: number): boolean => Math.abs(steps - Math.round(steps)) < 1e-7;

export const countedFromOtherEnd = (member: Member, length: number): Member =>
  mapSeparateRestraints(member, (restraint) => {
    if ('spacing' in restraint) {
      const fromEnd = (!restraint.fromEnd && !isWhole(length / restraint.spacing)) || undefined;
      return compact({ ...restraint, fromEnd });
    }
    const positions = restraintPositions(restraint, length).map((x) => length - x);
    return placedAt(restraint, positions);
  });

export const hasRestraints = ({ restraints }: Member): boolean =>
  EDGES.some((edge) => (restraints?.[edge] ?? 'none') !== 'none');

export const hasReleases = ({ ends }: Member): boolean =>
  (ends?.start ?? 'rigid') !== 'rigid' || (ends?.end ?? 'rigid') !== 'rigid';
