import { riseFrom, type MemberChains } from '../analysis/frame';
import type { Warning } from '../analysis/results';
import type { MemberChecker } from '../checking';
import { beamsAndPosts, jointSeats, sharedSeats } from '../codes/en1995';
import { fromUnit, toUnit, type Model } from '../model';
import { listed, trimmed } from '../text';

const UPRIGHT = Math.sin(fromUnit(60, '°'));

function postsAt(chains: MemberChains, node: number) {
  const { below, above } = beamsAndPosts(chains, node);
  return [...below, ...above];
}

/** The joints where a post meets a beam, and no contact is stated. */
export function unstatedBearings(chains: MemberChains): string[] {
  const isMet = (node: number): boolean =>
    postsAt(chains, node).some((post) => Math.abs(riseFrom(post, node)) > UPRIGHT);
  const ids = chains.frame.model.nodes.filter(({ bearing }, node) => !bearing && isMet(node)).map(({ id }) => id);
  if (ids.length === 0) return [];
  return [
    `A post meets a beam at ${listed(ids, 8)}. Such a joint is taken as a connection, and bearing is not checked there. Where timber bears on timber, give the node its length of contact.`,
  ];
}

function sharedSeatAssumption(chains: MemberChains): string | false {
  const places = sharedSeats(chains).map(
    ({ post, node, length }) =>
      `${post.source.id} at ${chains.frame.model.nodes[node].id} (l = ${trimmed(toUnit(length, 'mm'), 0)} mm)`,
  );
  return (
    places.length > 0 &&
    `Two beams end on ${listed(places, 8)}, each on half the contact. In every load case the post is loaded with the moment (F1 − F2) · l/4 of their first-order forces.`
  );
}

export function bearingAssumptions(chains: MemberChains, checkers: readonly MemberChecker[]): string[] {
  const { supports, nodes } = chains.frame.model;
  const hasWebs = checkers.some(({ checks }) => checks.some(({ rule }) => rule.id === 'web-bearing'));
  const lines = [
    !supports.some(({ bearing }) => bearing) &&
      `No support has a bearing length, so bearing is not checked${nodes.some(({ bearing }) => bearing) ? ' at the supports' : ''}.`,
    nodes.some(({ bearing }) => bearing) &&
      'At a joint with a stated contact, the beam lies between the posts and takes their whole force. Uplift, and force along the contact, need a connection.',
    sharedSeatAssumption(chains),
    nodes.some(({ bearing }) => bearing?.capPlate) &&
      'A cap plate is taken to spread each beam’s force evenly over its contact. The plate itself is not checked.',
    [...supports, ...nodes].some(({ bearing }) => bearing?.level) &&
      'A level seat is checked for crushing alone. What it cuts from the member counts only if it is given as a notch.',
    hasWebs &&
      "Bearing in a web is checked for crushing alone: the web's buckling over the bearing is not checked, and no stiffener is counted.",
  ];
  return [...lines.flatMap((line) => line || []), ...unstatedBearings(chains)];
}

export const shearAssumption = ({ design }: Model): string =>
  design?.reducedShear
    ? 'Loads act on the top edge, so shear is reduced beside stated bearings of straight, uncut, solid beams. Elsewhere it is checked with the full force.'
    : 'Shear is checked with the full force at the support.';

/** A stated contact that nothing bears on. */
function idleBearingWarnings(chains: MemberChains): Warning[] {
  const { nodes } = chains.frame.model;
  const ids = nodes.filter(({ bearing }, node) => bearing && postsAt(chains, node).length === 0).map(({ id }) => id);
  if (ids.length === 0) return [];
  const message = `No post meets a timber beam at ${listed(ids, 8)}, so the contact stated there is not checked. A support has a bearing length of its own.`;
  return [{ code: 'idle-bearing', message, nodes: ids }];
}

function oversizeWarnings(chains: MemberChains): Warning[] {
  const ids = chains.frame.model.nodes
    .filter(
      ({ bearing }, node) =>
        bearing &&
        chains.membersAt[node].some((one) => jointSeats(one, chains, node, bearing).some(({ limited }) => limited)),
    )
    .map(({ id }) => id);
  if (ids.length === 0) return [];
  const message = `The contact stated at ${listed(ids, 8)} is larger than the post, so only the post's end counts. State a cap plate if there is one.`;
  return [{ code: 'contact-beyond-post', message, nodes: ids }];
}

export const bearingWarnings = (chains: MemberChains): Warning[] => [
  ...idleBearingWarnings(chains),
  ...oversizeWarnings(chains),
];
