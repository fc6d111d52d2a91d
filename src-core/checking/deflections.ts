import type { FrameMember } from '../analysis/frame';
import { DeflectionChecker } from '../codes/en1995';
import { findSpans } from '../design';
import type { Solutions } from '../solutions';

/** Takes the members' spans through the characteristic combinations. Undefined where there is none. */
export function checkDeflections(
  solutions: Solutions,
  members: readonly FrameMember[] = solutions.frame.members,
): DeflectionChecker | undefined {
  const characteristic = solutions.combinations.filter(({ limitState }) => limitState === 'characteristic');
  if (characteristic.length === 0) return undefined;
  const wanted = new Set(members);
  const checker = new DeflectionChecker(
    findSpans(solutions.struts).filter((span) => span.members.some((member) => wanted.has(member))),
    solutions.situation,
  );
  for (const combination of characteristic) checker.consider(solutions.service(combination));
  return checker;
}
