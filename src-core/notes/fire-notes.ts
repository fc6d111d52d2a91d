import type { FrameMember } from '../analysis/frame';
import type { Warning } from '../analysis/results';
import { neededHolds, type FireChecker } from '../checking';
import { centroidShift, exposedFaces, losesRestraints } from '../codes/en1995-1-2';
import { FACES } from '../model';
import type { Fire } from '../solutions';
import { formatLoadFactor, listed, trimmed } from '../text';
import { allowanceWarnings } from './allowance-warning';
import { lateralWarnings } from './lateral-warnings';

const idsWhere = ({ cold }: Fire, test: (member: FrameMember) => boolean | undefined): string =>
  listed(
    cold.frame.members.filter(test).map(({ source }) => source.id),
    8,
  );

function leadingFactor({ cold: { situation } }: Fire): string {
  const { firePsi1, firePsi1Wind } = situation.national;
  if (firePsi1) return firePsi1Wind ? 'ψ1' : 'ψ1, or ψ2 if it is wind';
  return firePsi1Wind ? 'ψ2, or ψ1 if it is wind' : 'ψ2, so wind and snow with ψ2 = 0 do not act';
}

/** What the checks in fire assume, in sentences. */
export function fireAssumptions(fire: Fire): string[] {
  const { cold, minutes, residuals } = fire;
  const lose = idsWhere(fire, (member) => losesRestraints(member, cold.chains));
  const hold = idsWhere(fire, ({ source }) => source.fire?.restraintsHold);
  const shielded = idsWhere(fire, ({ source }) => exposedFaces(source).length < FACES.length);
  const boarded = idsWhere(fire, ({ source }) => source.fire?.protection !== undefined);
  const notched = idsWhere(fire, ({ source }) => source.notches !== undefined);
  const shifted = idsWhere(fire, ({ index }) => residuals[index] && centroidShift(residuals[index]) !== 0);
  return [
    `The frame is solved and checked again after ${trimmed(minutes)} minutes of standard fire on all its members at once, by the reduced cross-section method of EN 1995-1-2, 4.2.2. Strengths and moduli are the 5 % values times the factor of Table 2.1. Self-weight, springs and given in-plane lengths are those of the cold frame.`,
    !cold.model.combinations &&
      `Fire combinations follow EN 1990, expression 6.11b. The leading action takes ${leadingFactor(fire)}.`,
    'In fire there is no gain from the size and system factors, shear acts on the whole residual width unless a crack factor is given, and bearing and deflections are not checked.',
    'The supports, and whatever holds the nodes out of the plane, are taken to last through the fire.',
    lose && `The restraints of ${lose} burn. They do not count in fire, nor do given lengths that rest on them.`,
    hold && `The restraints of ${hold} are stated to hold in fire. They and their fixings must last as long.`,
    shielded && `What shields the unexposed faces of ${shielded} must last through the fire.`,
    boarded &&
      `The gypsum on ${boarded} is one layer with filled joints, whose fasteners reach 10 mm into uncharred wood.`,
    notched && `The notches of ${notched} are checked on what is left, without any reinforcement.`,
    shifted && `The centroid of ${shifted} moves as it chars, and the axial force gains that eccentricity.`,
  ].flatMap((line) => (line ? [line] : []));
}

export const nothingLeft = (fire: Fire): string =>
  `After ${trimmed(fire.minutes)} minutes of fire nothing is left of ${idsWhere(fire, ({ index }) => fire.residuals[index]?.section === null)}, so the frame has no forces in fire.`;

export const HOLDS_IN_FIRE = 'fire-holds';

/** A joint is often held by the same purlins as its members are. */
function holdWarnings(fire: Fire, { solutions, design }: NonNullable<FireChecker['charred']>): Warning[] {
  const lose = idsWhere(fire, (member) => losesRestraints(member, fire.cold.chains));
  const nodes = lose ? neededHolds(solutions, design).map((node) => solutions.model.nodes[node].id) : [];
  if (nodes.length === 0) return [];
  const message = `In fire: the restraints of ${lose} burn, and the checks rely on the ${nodes.length === 1 ? 'hold' : 'holds'} stated at ${listed(nodes, 12)}. Whatever holds the frame there, and its fixings, must last ${trimmed(fire.minutes)} minutes, or it fails out of its plane.`;
  return [{ code: HOLDS_IN_FIRE, nodes, message }];
}

/** What happens to the charred frame as a whole, and what it rests on. */
export function fireWarnings({ fire, charred }: FireChecker): Warning[] {
  if (!fire) return [];
  if (fire.burnt.length > 0) return [{ code: 'burnt-through', message: nothingLeft(fire) }];
  if (!charred) return [];
  const { solutions, design } = charred;
  const members = design.results('none');
  const warnings = [...lateralWarnings(solutions, design, members), ...allowanceWarnings(members)].map((warning) => ({
    ...warning,
    code: warning.code === 'assumed-forks' ? warning.code : `fire-${warning.code}`,
    message: `In fire: ${warning.message[0].toLowerCase()}${warning.message.slice(1)}`,
  }));
  warnings.push(...holdWarnings(fire, charred));
  if (design.collapse) {
    const { combination, factor } = design.collapse;
    const message = `In fire: the charred frame buckles at ${formatLoadFactor(factor)} times the load of ${combination}.`;
    warnings.unshift({ code: 'fire-buckled', combination, message });
  }
  const uncovered = idsWhere(fire, ({ index }) => !fire.residuals[index]);
  const message = `In fire: ${uncovered} cannot be checked, and is taken to stay as it is cold. The other members' results hold only if it is protected.`;
  return uncovered ? [...warnings, { code: 'fire-unchecked-members', message }] : warnings;
}
