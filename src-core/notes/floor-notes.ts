import type { Member, Model } from '../model';
import { listed } from '../text';

export function floorAssumptions({ members }: Model): string[] {
  const ids = (test: (member: Member) => unknown): string =>
    listed(
      members.filter(test).map(({ id }) => id),
      8,
    );
  const [joists, sharing] = [ids(({ floor }) => floor), ids(({ ksys = 1 }) => ksys > 1)];
  return [
    joists
      ? `Vibration is checked for ${joists}, by the rules for floors of dwellings. The mass is that of the permanent loads. The deck adds no stiffness along the joists, its own bending between them is not counted, and a support yields only if it is drawn so.`
      : 'No member is a floor joist, so vibration is not checked.',
    ...(sharing
      ? [`The timber strengths of ${sharing} have a system factor. The layer that shares their load is not checked.`]
      : []),
  ];
}
