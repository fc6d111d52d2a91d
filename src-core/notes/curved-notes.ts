import type { FrameMember, Struts } from '../analysis/frame';
import type { Warning } from '../analysis/results';
import type { MemberChecker } from '../checking';
import { archesOf, bendRatio, isLaminated, THICKEST_LAMELLA } from '../codes/en1995';
import { findSpans, WrittenSteps } from '../design';
import { listed } from '../text';

/** The least r_in/t that is commonly pressed. (6.49) has no limit of its own. */
const TIGHTEST_BEND = 150;

const isCurved = ({ geometry }: FrameMember): boolean => geometry.curvature !== 0;
const named = (members: readonly FrameMember[]): string =>
  listed(
    members.map(({ source }) => source.id),
    8,
  );

/** What the checks of curved members rest on. */
export function curvedLines(checkers: readonly MemberChecker[]): string[] {
  const bent = checkers.flatMap(({ design }) =>
    design.isTimber && design.chain.bracing.isCurved ? design.member : [],
  );
  const laminated = bent.filter(isCurved).filter(isLaminated);
  const elastic = checkers
    .map(({ design }) => design.member)
    .filter((one) => isCurved(one) && one.build.material.family === 'elastic');
  const hasLength = ({ source: { bucklingLength: given } }: FrameMember): boolean =>
    (given?.outOfPlane ?? given?.lateralTorsional ?? given?.torsional) !== undefined;
  const about = (members: FrameMember[], line: (ids: string) => string): string[] =>
    members.length > 0 ? [line(named(members))] : [];
  return [
    ...about(
      bent,
      (ids) =>
        `The formulae out of the plane are for straight members, so the frame's check takes their place in ${ids}.`,
    ),
    ...about(
      bent.filter(isCurved).filter(hasLength),
      (ids) => `The lengths given for ${ids} are also put in those formulae, as if there were no curve.`,
    ),
    ...about(
      laminated,
      (ids) =>
        `The lamellae of ${ids} follow the curve, and every bending term has the factors of (6.41). Stress across the grain comes from the moment alone (6.54), with nothing hung from the inner edge.`,
    ),
    ...about(
      laminated.filter(({ source }) => source.lamella === undefined),
      (ids) => `No lamella thickness is given for ${ids}, so it is taken as ${THICKEST_LAMELLA} mm, the thickest.`,
    ),
    ...about(
      elastic,
      (ids) => `The stress in ${ids} is that of a straight bar, without the increase at the inner edge.`,
    ),
  ];
}

/** An arch has no eaves, and so no height for a limit of sway. */
export function archSwayLines(struts: Struts): string[] {
  const arches = archesOf(struts).map(({ parts }) => parts.map(({ member }) => member));
  if (arches.length === 0) return [];
  const limited = new Set(findSpans(struts).flatMap(({ sway, members }) => (sway ? members : [])));
  const free = arches.filter((arch) => !arch.some((member) => limited.has(member))).flat();
  return free.length > 0
    ? [
        `The sideways movement of ${named(free)} in the plane has no limit, since an arch has no eaves. Only the deflection square to its chord is checked.`,
      ]
    : [];
}

export function curvedWarnings(members: readonly FrameMember[]): Warning[] {
  const tight = members.filter(
    (member) => isCurved(member) && isLaminated(member) && bendRatio(member, WrittenSteps.none) < TIGHTEST_BEND,
  );
  const message = `The inner radius of ${named(tight)} is less than ${TIGHTEST_BEND} lamellae, which is tighter than glulam is commonly bent. Give thinner lamellae, or ask the maker.`;
  return tight.length > 0 ? [{ code: 'tight-curve', message }] : [];
}
