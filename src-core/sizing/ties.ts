import type { MemberChains } from '../analysis/frame';
import { isSizable } from '../editing';
import { byId, depthAt, type Model } from '../model';
import { listed } from '../text';
import { jointTies } from './joint-ties';
import { mirrorTies } from './mirror-ties';
import type { SizingResult } from './results';
import type { SizingRules } from './rules';
import type { Tie, TieKind } from './tie';

export const tiesOf = (chains: MemberChains, { symmetry, matchJoints }: SizingRules): Tie[] =>
  [...(symmetry ? mirrorTies(chains) : []), ...(matchJoints ? jointTies(chains) : [])].filter(({ members }) =>
    members.every(({ build }) => isSizable(build.section)),
  );

export const tiedMembers = ({ members }: Tie): string[] => members.map(({ source }) => source.id);

/** Tells whether a tie's members match in a model with the same members. */
export function holdsIn(model: Model): (tie: Tie) => boolean {
  const sections = byId(model.sections);
  return ({ members, places }) => {
    const [a, b] = members.map(({ index }) => model.members[index]);
    const [one, other] = [a, b].map(({ section }) => sections.get(section));
    if (!one || !other || !isSizable(one) || !isSizable(other)) return false;
    return one.b === other.b && places.every(([p, q]) => Math.abs(depthAt(one, p) - depthAt(other, q)) < 1e-6);
  };
}

const HEADINGS: Record<TieKind, string> = {
  mirror: 'Mirror images',
  knee: 'One width and depth at a rigid knee',
  ridge: 'One width and depth at a rigid ridge',
  continuous: 'No step along a continuous member',
};

/** The ties of each kind, in a sentence. */
export const describeTies = (ties: readonly Tie[]): SizingResult['ties'] =>
  (Object.keys(HEADINGS) as TieKind[]).flatMap((kind) => {
    const own = ties.filter((tie) => tie.kind === kind);
    if (own.length === 0) return [];
    const pairs = own.map((tie) => listed(tiedMembers(tie)) + (tie.node === undefined ? '' : ` at ${tie.node}`));
    const shown = pairs.length > 9 ? [...pairs.slice(0, 8), `and ${pairs.length - 8} more pairs`] : pairs;
    return {
      kind,
      members: own.map(tiedMembers),
      nodes: own.flatMap(({ node }) => node ?? []),
      description: `${HEADINGS[kind]}: ${shown.join('; ')}.`,
    };
  });
