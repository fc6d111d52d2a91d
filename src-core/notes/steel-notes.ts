import { isString, restraintOffset } from '../analysis/buckling';
import type { MemberChecker } from '../checking';
import { isSteel } from '../model';
import { listed } from '../text';

/** What the checks of steel rest on. */
export function steelLines(checkers: readonly MemberChecker[]): string[] {
  const steel = checkers.filter(({ design }) => isSteel(design.material));
  const ids = (test: (checker: MemberChecker) => boolean): string =>
    listed(
      steel.filter(test).map(({ design }) => design.member.source.id),
      8,
    );
  const rods = (isThreaded: boolean): string =>
    ids(({ design }) => {
      const { section } = design.member.build;
      return section.shape === 'circle' && (section.thread !== undefined) === isThreaded;
    });
  const [all, threaded, plain] = [ids(() => true), rods(true), rods(false)];
  const bars = ids(({ design }) => !isString(design.member));
  const offset = ids(({ design }) => restraintOffset(design.member) !== undefined);
  const byFrame = ids(({ checks }) => checks.some(({ rule, loaded }) => loaded && rule.sideways === 'frame'));
  return [
    all && `The steel of ${all} is checked to EN 1993-1-1. It has no creep, and its stiffness is not reduced.`,
    threaded &&
      `The thread of ${threaded} is at the ends only, and is rolled, or cut to EN 1090. Other cut threads have 0.85 of that resistance.`,
    plain && `The rod ${plain} has no thread, so its whole area resists.`,
    bars &&
      'Steel has no bolt holes, and its webs are not checked under point loads. Its buckling follows 6.3.3 with Annex B, and rolled sections (6.57) without the factor f.',
    bars &&
      'In second order, steel bows only where EN 1993-1-1, 5.3.2(6) asks for it, by Table 5.1. Its buckling checks hold the bow elsewhere.',
    bars &&
      'A node load bears on the edge of steel as a point load does, except at a corner or where more than two members meet.',
    offset && `The restraints of ${offset} act at the given offset z. The offset y is not used for steel.`,
    byFrame &&
      `No formula covers ${byFrame} out of the plane, so the general method of 6.3.4 is used, with the frame's eigenvalue. A clamped end is taken as unable to warp.`,
  ].filter(Boolean);
}
