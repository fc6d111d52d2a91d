import type { MaterialProperties } from '../model/materials';
import { rectangle, type SectionProperties } from '../model/sections';
import { highest, lastAtMost } from '../numerics/search';
import { Bracing, type Gap } from '../stability/bracing';
import type { LateralBodies } from '../stability/lateral/bodies';
import type { LateralModels } from '../stability/lateral/models';
import { alongMember, partAt, partsBetween, sectionAt, type Part, type Run } from '../stability/runs';
import type { Struts } from '../stability/struts';

/** What stands for a stretch whose section varies. */
export interface Equivalent {
  section: SectionProperties;
  material: MaterialProperties;
}

const DEPTH_SAMPLES = 16;

/** A run with what its members' checks share. */
export class DesignRun {
  readonly length: number;
  readonly bracing: Bracing;
  readonly tapered: boolean;
  readonly longestGap: ReturnType<Bracing['longestGap']>;
  readonly whole: Gap;
  private readonly equivalents = new Map<Gap, Equivalent>();
  private readonly holdEnds: number[];
  private held: boolean | undefined;

  constructor(
    readonly run: Run,
    readonly struts: Struts,
    private readonly models: LateralModels,
  ) {
    this.length = run.length;
    this.bracing = new Bracing(run, struts);
    this.longestGap = this.bracing.longestGap();
    this.whole = { from: 0, to: run.length, freeStart: !this.bracing.start.held, freeEnd: !this.bracing.end.held };
    this.tapered = run.parts.some(({ member }) => member.build.taper);
    const { top, bottom } = this.bracing.holds;
    this.holdEnds = [...top, ...bottom].flatMap(({ from, to }) => [from, to]).sort((a, b) => a - b);
  }

  /** Where holds begin and end on a part, along the run. */
  holdsOn({ start, member }: Part): number[] {
    const upTo = (x: number): number => lastAtMost(this.holdEnds.length, (i) => this.holdEnds[i], x) + 1;
    return this.holdEnds.slice(upTo(start), upTo(start + member.length));
  }

  /** The weakest section in a gap; where the run tapers, that with the gap's mean depth. */
  equivalent(gap: Gap): Equivalent {
    let known = this.equivalents.get(gap);
    if (known) return known;
    const builds = partsBetween(this.run, gap.from, gap.to).map(({ member }) => member.build);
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
      Math.abs(a.to - a.from - (b.to - b.from)) < 1e-12 &&
      this.equivalent(a).section === this.equivalent(b).section
    );
  }

  meanDepth({ from, to }: Gap): number {
    let sum = 0;
    for (let i = 0.5; i < DEPTH_SAMPLES; i++) {
      const x = from + ((to - from) * i) / DEPTH_SAMPLES;
      const part = partAt(this.run, x);
      sum += sectionAt(part.member, alongMember(part, x)).h;
    }
    return sum / DEPTH_SAMPLES;
  }

  /** The run's own model for eigenvalues. */
  get outOfPlane(): LateralBodies {
    return this.models.single(this.run);
  }

  /** False if, by itself, it is free to swing or spin. */
  get isHeld(): boolean {
    return (this.held ??= this.outOfPlane.among().every(({ mechanism }) => !mechanism));
  }
}
