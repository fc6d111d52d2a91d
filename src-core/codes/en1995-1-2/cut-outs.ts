import { notMade, type CheckResult } from '../../design';
import { compact } from '../../editing';
import type { Member } from '../../model';
import type { Residual } from './residual-section';

const HOLES = notMade(
  { id: 'hole', title: 'Hole', clause: 'EN 1995-1-2, 4.2.2' },
  'not-checked',
  'A hole chars from within, and no rule covers what that leaves.',
);

/** What cannot be checked of a member's cut-outs in fire. */
export const uncheckedCutOuts = ({ holes = [] }: Member): CheckResult[] => (holes.length > 0 ? [HOLES] : []);

/** A notch's seat chars as the edge does, and its corner recedes from the support. Its reinforcement does not count. */
export function withCharredCutOuts({ holes, notches, ...member }: Member, residual: Residual | undefined): Member {
  if (!notches || !residual) return member;
  const { top, bottom, sides } = residual.lost;
  const [start, end] = [notches.start, notches.end].map(
    (notch) =>
      notch &&
      compact({
        ...notch,
        remaining: notch.remaining - top - bottom,
        x: notch.x + Math.max(top, bottom, sides),
        reinforced: undefined,
      }),
  );
  return { ...member, notches: compact({ start, end }) };
}
