import type { Side } from '../analysis/element';
import {
  alongChain,
  alongMember,
  edgeAcross,
  sectionAt,
  type BucklingUnit,
  type ChainPart,
  type FrameMember,
} from '../analysis/frame';
import type { MaterialFactors } from '../codes/en1995';
import type { Edge, MaterialProperties, SectionProperties } from '../model';
import { distinctSorted, evenly } from '../numerics';
import type { Gap } from './bracing';
import type { DesignChain } from './design-chain';

/** A cross-section with its size factors for bending about y and z and for tension. */
export interface CrossSection extends SectionProperties {
  khY: number;
  khZ: number;
  khT: number;
}

/** A position on a member, with all that does not depend on the loads. */
export interface Place {
  x: number;
  side: Side;
  section: CrossSection;
  /** By the member's own edges; undefined where that edge is held throughout. */
  gaps: Record<Edge | 'either', Gap | undefined>;
  /** Reduction factors that have been worked out here, or at a place with the same section and gaps. */
  known: Record<'kcZ' | 'kcFT' | 'kcFT20' | 'kcFT21' | 'kcT', number | undefined>;
}

const nothingKnown = (): Place['known'] => ({
  kcZ: undefined,
  kcFT: undefined,
  kcFT20: undefined,
  kcFT21: undefined,
  kcT: undefined,
});

const EVEN_PLACES = { prismatic: 9, tapered: 33, fewest: 3 };

/** A member as the checks see it. */
export class DesignMember {
  readonly material: MaterialProperties;
  /** Of timber, with a section that has a shape. */
  readonly isTimber: boolean;
  readonly gammaM: number;
  readonly kcr: number;
  /** 6.1.6(2). */
  readonly km: number;
  /** Where every check is tried: evenly spaced, and on both sides of each load edge and restraint. */
  readonly places: Place[] = [];
  /** One place for each pair of edge gaps, and one for each weak-axis length. */
  readonly edgeZones: Place[];
  readonly weakZones: Place[];
  private readonly prismatic: CrossSection;

  constructor(
    readonly member: FrameMember,
    readonly part: ChainPart,
    readonly chain: DesignChain,
    readonly unit: BucklingUnit,
    readonly factors: MaterialFactors,
    cuts: readonly number[],
  ) {
    const { material, section, taper } = member.build;
    this.material = material;
    this.isTimber = material.family !== 'elastic' && section.shape !== 'general';
    this.gammaM = factors.gammaM(material);
    this.kcr = factors.kcr(material);
    this.km = ['rectangle', 'tapered', 'double-tapered'].includes(section.shape) ? 0.7 : 1;
    this.prismatic = this.crossSection(0);

    const { length } = member;
    const holds = chain.holdsOn(part).map((x) => alongMember(part, x));
    const jumps = distinctSorted([...cuts, ...holds], 1e-8).filter((x) => x > 1e-8 && x < length - 1e-8);
    const share = Math.ceil((EVEN_PLACES[taper ? 'tapered' : 'prismatic'] * length) / chain.length);
    const even = evenly(length, Math.max(EVEN_PLACES.fewest, share)).slice(1, -1);
    const positions: [number, Side][] = [
      [0, 1],
      ...jumps.flatMap((x): [number, Side][] => [
        [x, -1],
        [x, 1],
      ]),
      ...even
        .filter((x) => jumps.every((jump) => Math.abs(jump - x) > 1e-3 * length))
        .map((x): [number, Side] => [x, 1]),
      [length, -1],
    ];
    for (const [x, side] of positions.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
      this.places.push(this.placeAt(x, side, this.places[this.places.length - 1]));
    }
    const changes = (differ: (place: Place, before: Place) => boolean): Place[] =>
      this.places.filter((place, i) => i === 0 || differ(place, this.places[i - 1]));
    this.edgeZones = changes((a, b) => a.gaps.top !== b.gaps.top || a.gaps.bottom !== b.gaps.bottom);
    this.weakZones = changes((a, b) => a.known !== b.known);
  }

  private crossSection(x: number): CrossSection {
    const { factors, material, member } = this;
    const section = sectionAt(member, x);
    // The size effect is that of a solid rectangle.
    const solid = this.km < 1;
    return {
      ...section,
      khY: solid ? factors.sizeFactor(material, section.h) : Math.min(1, factors.sizeFactor(material, section.h)),
      khZ: solid && material.family !== 'lvl' ? factors.sizeFactor(material, section.b) : 1,
      khT: Math.min(
        solid ? Infinity : 1,
        factors.tensionSizeFactor(material, Math.max(section.b, section.h), this.chain.length),
      ),
    };
  }

  /** `near` is a place whose reduction factors are shared if its section and gaps are the same. */
  placeAt(x: number, side: Side, near?: Place): Place {
    const { part, chain } = this;
    const along = alongChain(part, x);
    const towards = (part.reversed ? -side : side) as Side;
    const top = chain.bracing.gapAt(edgeAcross(part, 'top'), along, towards);
    const bottom = chain.bracing.gapAt(edgeAcross(part, 'bottom'), along, towards);
    const either = chain.bracing.gapAt('either', along, towards);
    const section = this.member.build.taper ? this.crossSection(x) : this.prismatic;
    const same = near && near.section === section && chain.areAlike(near.gaps.either, either);
    return { x, side, section, gaps: { top, bottom, either }, known: same ? near.known : nothingKnown() };
  }
}
