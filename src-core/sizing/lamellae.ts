import type { FrameMember, MemberChains } from '../analysis/frame';
import { isLaminated, lamellaFactor, radiusOf, THICKEST_LAMELLA, TIGHTEST_CURVE } from '../codes/en1995';
import { WrittenSteps } from '../design';
import { toUnit, type Model } from '../model';
import { maxOf } from '../numerics';
import type { Ladder } from './results';

/** In mm. Thin lamellae are added several at a time, which keeps the search short. */
const LEAST_STEP = 20;
const THINNEST_LAMELLA = 8;

const isBent = (member: FrameMember): boolean => member.geometry.curvature !== 0 && isLaminated(member);

/** The thicknesses that some members are glued from. A leg or a rafter has the lamellae of the curve that it runs into. */
export function lamellaeOf(chains: MemberChains, members: readonly FrameMember[]): number[] {
  const parts = [...new Set(members.map(({ index }) => chains.of(index).chain))].flatMap((chain) => chain.parts);
  return [...new Set(parts.flatMap(({ member }) => (isBent(member) && member.source.lamella) || []))];
}

/** Whole lamellae over the range of a list, or else the list itself, as far as the rules for curves reach. */
export function depthsFor(members: readonly FrameMember[], lamellae: number[], listed: number[]): number[] {
  const most = -maxOf(members, (member) => -toUnit(TIGHTEST_CURVE * radiusOf(member), 'mm'));
  if (lamellae.length === 0) return listed.filter((depth) => depth <= most);
  const [thickness] = lamellae;
  const step = lamellae.length > 1 ? thickness : thickness * Math.ceil(LEAST_STEP / thickness);
  const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-6;
  const count = Math.floor(Math.min(most, listed.at(-1) ?? 0) / step + 1e-9);
  return Array.from({ length: count }, (_, i) => Number(((i + 1) * step).toFixed(3))).filter(
    (depth) => depth >= listed[0] && lamellae.every((one) => isWhole(depth / one)),
  );
}

/** Ever thinner lamellae, for the curves of the member's chain that lose strength by k_r, and for those like them. */
export function lamellaLadder(chains: MemberChains, member: FrameMember, judged: string[]): Ladder {
  const { model, members } = chains.frame;
  const thicknessOf = ({ source }: FrameMember): number => source.lamella ?? THICKEST_LAMELLA;
  const weakened = chains
    .of(member.index)
    .chain.parts.map((part) => part.member)
    .filter((one) => isBent(one) && lamellaFactor(one, WrittenSteps.none) < 1);
  const alike = members.filter(
    (one) =>
      isBent(one) &&
      weakened.some((own) => own.source.section === one.source.section && thicknessOf(own) === thicknessOf(one)),
  );
  const thickest = Math.ceil(maxOf(alike, thicknessOf, 0)) - 1;
  const steps = Array.from({ length: Math.max(0, thickest - THINNEST_LAMELLA + 1) }, (_, i) => ({
    description: `Use lamellae of ${thickest - i} mm`,
    model: (): Model => ({
      ...model,
      members: members.map((one) =>
        alike.includes(one) ? { ...one.source, lamella: Math.min(thickest - i, thicknessOf(one)) } : one.source,
      ),
    }),
  }));
  return { changed: alike.map(({ source }) => source.id), judged, steps };
}
