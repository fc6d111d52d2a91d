import type { Axis, CentreLine, SectionProperties } from '../../model';
import type { MemberGeometry, UnitVector } from './geometry';
import type { SectionWithMaterials } from './sections';
import { StraightGeometry } from './straight-geometry';

/** A member whose axis is a circular arc. */
export class ArcGeometry implements MemberGeometry {
  readonly length: number;
  readonly chord: Axis;
  readonly curvature: number;
  /** The member rolled out straight, which has the same sections. */
  private readonly unrolled: StraightGeometry;

  constructor(
    private readonly line: CentreLine,
    build: SectionWithMaterials,
  ) {
    ({ length: this.length, chord: this.chord, curvature: this.curvature } = line);
    this.unrolled = new StraightGeometry({ x: 0, y: 0 }, { x: line.length, y: 0 }, build);
  }

  pointAt(x: number): { x: number; y: number } {
    return this.line.pointAt(x);
  }

  tangentAt(x: number): UnitVector {
    return this.line.tangentAt(x);
  }

  depthRatioAt(x: number): number {
    return this.unrolled.depthRatioAt(x);
  }

  sectionAt(x: number): SectionProperties {
    return this.unrolled.sectionAt(x);
  }

  taperCuts(ratio: number): number[] {
    return this.unrolled.taperCuts(ratio);
  }
}
