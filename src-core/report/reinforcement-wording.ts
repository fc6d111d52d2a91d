import type { ReinforcementDemand } from '../design';
import { fixed, withUnit } from '../text';

export const LEFT_TO_ENGINEER =
  'The screws or rods themselves are left to the engineer: their number, withdrawal or bond, steel and spacing are not checked.';

const FORCES = {
  notch: 'Force at the corner',
  hole: 'Force on each side',
  apex: 'Force along the apex zone',
  curve: 'Force along the curve',
};

export const reinforcementNeeds = ({ kind, force, unit, anchorage }: ReinforcementDemand): [string, string][] => [
  [FORCES[kind], withUnit(fixed(force, 2), unit)],
  ['Anchorage length', withUnit(fixed(anchorage, 0), 'mm')],
];
