import { depthKeys, type Sizable } from '../editing';
import { highest, maxOf } from '../numerics';
import type { Family } from './family';

// The sizes that a family's lists, locks and limits allow. Nothing here analyses the frame.

/** In mm. */
export interface Sizes {
  b: number;
  depths: number[];
}

const ROUNDING = 1e-6;

export const massOf = (family: Family, { b, depths }: Sizes): number =>
  b * depths.reduce((sum, depth, i) => sum + depth * family.depths[i].weight, 0);

export const sectionsOf = ({ groups }: Family, { b, depths }: Sizes): Sizable[] =>
  groups.map((group) => ({
    ...group.section,
    b,
    ...Object.fromEntries(depthKeys(group.section).map((key, i) => [key, depths[group.depths[i]]])),
  }));

const tooSteep = ({ tapers }: Family, depths: number[]): Family['tapers'][number] | undefined =>
  tapers.find(({ over, under, most }) => depths[over] - depths[under] > most + ROUNDING);

/** The deepest allowed sizes that are nowhere deeper than those wanted, if there are any. */
function atMost(family: Family, { b, depths: wanted }: Sizes): Sizes | undefined {
  const listed = (limit: number, i: number): number =>
    family.depths[i].options.findLast((depth) => depth <= limit + ROUNDING) ?? NaN;
  const depths = wanted.map((depth, i) => listed(Math.min(depth, family.maxDepthToWidth * b), i));
  for (let taper; (taper = tooSteep(family, depths)) !== undefined;)
    depths[taper.over] = listed(depths[taper.under] + taper.most, taper.over);
  return depths.some(Number.isNaN) ? undefined : { b, depths };
}

/** The deepest sizes of each width that has any, narrowest first. Empty if the rules cannot all hold. */
export const ceilingsOf = (family: Family): Sizes[] =>
  family.widths.flatMap((b) => atMost(family, { b, depths: family.depths.map(() => Infinity) }) ?? []);

/** The shallowest allowed sizes that are as deep as those wanted, as far as the ceiling lets them be. */
function atLeast(family: Family, ceiling: Sizes, wanted: number[]): Sizes {
  const listed = (least: number, i: number): number =>
    Math.min(family.depths[i].options.find((depth) => depth >= least - ROUNDING) ?? Infinity, ceiling.depths[i]);
  const depths = wanted.map(listed);
  for (let taper; (taper = tooSteep(family, depths)) !== undefined;)
    depths[taper.under] = listed(depths[taper.over] - taper.most, taper.under);
  return { b: ceiling.b, depths };
}

const floorOf = (family: Family, ceiling: Sizes): Sizes =>
  atLeast(
    family,
    ceiling,
    ceiling.depths.map(() => 0),
  );

export const leastMass = (family: Family): number =>
  Math.min(...ceilingsOf(family).map((ceiling) => massOf(family, floorOf(family, ceiling))));

/** The allowed sizes nearest above those in the model. */
export function givenSizes(family: Family): Sizes {
  const ceilings = ceilingsOf(family);
  const b = maxOf(family.groups, ({ section }) => section.b);
  const depths = family.depths.map(({ given }) => given);
  const hasRoom = (ceiling: Sizes): boolean =>
    ceiling.b >= b && Math.max(...depths) <= family.maxDepthToWidth * ceiling.b;
  return atLeast(family, ceilings.find(hasRoom) ?? ceilings[ceilings.length - 1], depths);
}

/** One depth a size deeper; undefined at its ceiling. */
export function deepened(family: Family, { b, depths }: Sizes, index: number): Sizes | undefined {
  const ceiling = ceilingsOf(family).find((one) => one.b === b);
  if (!ceiling || depths[index] >= ceiling.depths[index]) return undefined;
  return atLeast(family, ceiling, depths.with(index, depths[index] + 2 * ROUNDING));
}

/** The sizes with one depth ever shallower, and the others following where they must; lightest first. */
export const slimmed = (family: Family, { b, depths }: Sizes, index: number): Sizes[] =>
  family.depths[index].options
    .filter((depth) => depth < depths[index])
    .flatMap((depth) => atMost(family, { b, depths: depths.with(index, depth) }) ?? []);

/** From the shallowest sizes to the ceiling, in about the proportions of `shape`. */
export function scaled(family: Family, ceiling: Sizes, shape: number[]): Sizes[] {
  const rungs = [floorOf(family, ceiling)];
  for (;;) {
    const { depths } = rungs[rungs.length - 1];
    const leading = highest(
      [...depths.keys()].filter((i) => depths[i] < ceiling.depths[i]),
      (i) => shape[i],
    );
    if (leading === undefined) return rungs;
    const next = family.depths[leading].options.find((depth) => depth > depths[leading]) ?? Infinity;
    rungs.push(
      atLeast(
        family,
        ceiling,
        depths.map((depth, i) => Math.max(depth, (shape[i] * next) / shape[leading])),
      ),
    );
  }
}

/** All allowed sizes below a mass; undefined if there are more than `most`. */
export function allBelow(family: Family, mass: number, most: number): Sizes[] | undefined {
  const found = new Map<string, Sizes>();
  const add = (sizes: Sizes | undefined): void => {
    if (sizes && massOf(family, sizes) < mass) found.set([sizes.b, ...sizes.depths].join(), sizes);
  };
  for (const ceiling of ceilingsOf(family)) add(floorOf(family, ceiling));
  // A map's iterator also visits what is added on the way.
  for (const sizes of found.values()) {
    if (found.size > most) return undefined;
    for (const index of sizes.depths.keys()) add(deepened(family, sizes, index));
  }
  return [...found.values()].sort((a, b) => massOf(family, a) - massOf(family, b));
}
