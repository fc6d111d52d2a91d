import type { Side } from '../analysis/element';
import {
  alongChain,
  alongMember,
  edgeAcross,
  type BucklingUnit,
  type ChainPart,
  type FrameMember,
} from '../analysis/frame';
import { cutOutPlaces, isSteel, type Edge, type MaterialProperties, type SectionProperties } from '../model';
import { distinctSorted, evenly, lastAtMost } from '../numerics';
import type { Gap } from './bracing';
import type { DesignChain } from './design-chain';
import type { DesignSituation } from './situation';

/** A position on a member, with all that does not depend on the loads. */
export interface Place {
  x: number;
  side: Side;
  section: SectionProperties;
  /** By the member's own edges; undefined where that edge is held throughout. */
  gaps: Record<Edge | 'either', Gap | undefined>;
  /** Shared by the places of one zone; see `reuse.ts`. */
  known: number[];
}

const EVEN_PLACES = { prismatic: 9, varying: 33, fewest: 3 };

/** A member as the checks see it. */
export class DesignMember {
  readonly material: MaterialProperties;
  /** Of timber, with a section that has a shape. */
  readonly isTimber: boolean;
  /** With a solid rectangular section, tapered or not. */
  readonly isRectangular: boolean;
  readonly isPrismatic: boolean;
  readonly situation: DesignSituation;
  /** Which of its chain's runs it lies in. */
  readonly run: number;
  /** Where every check is tried: evenly spaced, and on both sides of each load edge and restraint. */
  readonly places: Place[] = [];
  /** One place for each pair of edge gaps, and one for each weak-axis length. */
  readonly edgeZones: Place[];
  readonly weakZones: Place[];

  constructor(
    readonly member: FrameMember,
    readonly part: ChainPart,
    readonly chain: DesignChain,
    readonly unit: BucklingUnit,
    cuts: readonly number[],
  ) {
    const { material, section, taper } = member.build;
    this.material = material;
    this.isTimber = material.family !== 'elastic' && !isSteel(material) && section.shape !== 'general';
    this.isRectangular = ['rectangle', 'tapered', 'double-tapered'].includes(section.shape);
    this.isPrismatic = !taper;
    this.situation = chain.situation;
    this.run = lastAtMost(chain.runs.length, (i) => chain.runs[i][0].start, part.start);

    const { length } = member;
    const holds = chain.holdsOn(part).map((x) => alongMember(part, x));
    const cutOuts = cutOutPlaces(member.source, section, length);
    const jumps = distinctSorted([...cuts, ...holds, ...cutOuts], 1e-8).filter((x) => x > 1e-8 && x < length - 1e-8);
    const share = Math.ceil(
      (EVEN_PLACES[taper || member.geometry.curvature !== 0 ? 'varying' : 'prismatic'] * length) / chain.length,
    );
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

  /** It joins the zone of `near` if it has the same section and gaps. */
  placeAt(x: number, side: Side, near?: Place): Place {
    const { part, chain } = this;
    const along = alongChain(part, x);
    const towards = (part.reversed ? -side : side) as Side;
    const top = chain.bracing.gapAt(edgeAcross(part, 'top'), along, towards);
    const bottom = chain.bracing.gapAt(edgeAcross(part, 'bottom'), along, towards);
    const either = chain.bracing.gapAt('either', along, towards);
    const section = this.situation.sectionAt(this.member, x);
    const same = near && near.section === section && chain.areAlike(near.gaps.either, either);
    return { x, side, section, gaps: { top, bottom, either }, known: same ? near.known : [] };
  }
}
