import type { LateralBodies, LateralModels } from '../analysis/buckling';
import { alongMember, partAt, partsBetween, type ChainPart, type MemberChain, type Struts } from '../analysis/frame';
import { rectangle, type MaterialProperties, type SectionProperties } from '../model';
import { highest, lastAtMost } from '../numerics';
import { Bracing, type Gap } from './bracing';
import type { DesignSituation } from './situation';

/** What stands for a stretch whose section varies. */
export interface Equivalent {
  section: SectionProperties;
  material: MaterialProperties;
}

const DEPTH_SAMPLES = 16;

/** Cuts a chain where it changes between straight and curved. */
function runsOf(parts: ChainPart[]): ChainPart[][] {
  const runs: ChainPart[][] = [];
  const isStraight = ({ member }: ChainPart): boolean => member.geometry.curvature === 0;
  parts.forEach((part, i) => {
    if (i > 0 && isStraight(part) === isStraight(parts[i - 1])) runs[runs.length - 1].push(part);
    else runs.push([part]);
  });
  return runs;
}

/** A chain with what its members' checks share. */
export class DesignChain {
  readonly length: number;
  readonly bracing: Bracing;
  readonly tapered: boolean;
  readonly longestGap: ReturnType<Bracing['longestGap']>;
  readonly whole: Gap;
  /** Its straight and its curved lengths, such as a frame's leg, haunch and rafter. */
  readonly runs: ChainPart[][];
  private readonly equivalents = new Map<Gap, Equivalent>();
  private readonly holdEnds: number[];
  private held: boolean | undefined;

  constructor(
    readonly chain: MemberChain,
    readonly struts: Struts,
    private readonly models: LateralModels,
    readonly situation: DesignSituation,
  ) {
    this.length = chain.length;
    this.bracing = new Bracing(chain, struts);
    this.longestGap = this.bracing.longestGap();
    this.whole = { from: 0, to: chain.length, freeStart: !this.bracing.start.held, freeEnd: !this.bracing.end.held };
    this.runs = this.bracing.isCurved ? runsOf(chain.parts) : [chain.parts];
    this.tapered = chain.parts.some(({ member }) => member.build.taper);
    const { top, bottom } = this.bracing.holds;
    this.holdEnds = [...top, ...bottom].flatMap(({ from, to }) => [from, to]).sort((a, b) => a - b);
  }

  /** Where holds begin and end on a part, along the chain. */
  holdsOn({ start, member }: ChainPart): number[] {
    const upTo = (x: number): number => lastAtMost(this.holdEnds.length, (i) => this.holdEnds[i], x) + 1;
    return this.holdEnds.slice(upTo(start), upTo(start + member.length));
  }

  /** The weakest section in a gap; where the chain tapers, that with the gap's mean depth. */
  equivalent(gap: Gap): Equivalent {
    let known = this.equivalents.get(gap);
    if (known) return known;
    const builds = partsBetween(this.chain, gap.from, gap.to).map(({ member }) => ({
      ...member.build,
      properties: this.situation.sectionAt(member, 0),
    }));
    const weakness = ({ material, properties }: (typeof builds)[number]): number =>
      -material.E005 * (this.tapered ? properties.b ** 3 : properties.Iz);
    const { material, properties } = highest(builds, weakness) ?? builds[0];
    known = {
      material,
      section: builds.some(({ taper }) => taper) ? rectangle(properties.b, this.meanDepth(gap)) : properties,
    };
    this.equivalents.set(gap, known);
    return known;
  }

  /** Whether two gaps buckle alike about the weak axis. */
  areAlike(a: Gap | undefined, b: Gap | undefined): boolean {
    if (a === b || !a || !b) return a === b;
    const free = a.freeStart || a.freeEnd || b.freeStart || b.freeEnd;
    return (
      !free &&
      a.curved === b.curved &&
      Math.abs(a.to - a.from - (b.to - b.from)) < 1e-12 &&
      this.equivalent(a).section === this.equivalent(b).section
    );
  }

  meanDepth({ from, to }: Gap): number {
    let sum = 0;
    for (let i = 0.5; i < DEPTH_SAMPLES; i++) {
      const x = from + ((to - from) * i) / DEPTH_SAMPLES;
      const part = partAt(this.chain, x);
      sum += this.situation.sectionAt(part.member, alongMember(part, x)).h;
    }
    return sum / DEPTH_SAMPLES;
  }

  /** The chain's own model for eigenvalues. */
  get outOfPlane(): LateralBodies {
    return this.models.single(this.chain);
  }

  /** False if, by itself, it is free to swing or spin. */
  get isHeld(): boolean {
    return (this.held ??= this.outOfPlane.among().every(({ mechanism }) => !mechanism));
  }
}
