import { axisBetween, meanRatios, sectionProperties, type Axis, type SectionProperties } from '../../model';
import type { MemberGeometry, UnitVector } from './geometry';
import type { SectionWithMaterials } from './sections';

/** A member whose axis is its chord. It serves as that chord itself, which spares an object for each member. */
export class StraightGeometry implements MemberGeometry, Axis {
  readonly length: number;
  readonly cos: number;
  readonly sin: number;

  constructor(
    private readonly start: { x: number; y: number },
    end: { x: number; y: number },
    private readonly build: SectionWithMaterials,
  ) {
    const { length, cos, sin } = axisBetween(start, end);
    this.length = length;
    this.cos = cos;
    this.sin = sin;
  }

  get curvature(): number {
    return 0;
  }

  get chord(): Axis {
    return this;
  }

  pointAt(x: number): { x: number; y: number } {
    const { start, cos, sin } = this;
    return { x: start.x + cos * x, y: start.y + sin * x };
  }

  tangentAt(): UnitVector {
    return this;
  }

  depthRatioAt(x: number): number {
    const { taper } = this.build;
    if (!taper) return 1;
    const place = (x / this.length) * (taper.length - 1);
    const knot = Math.min(Math.floor(place), taper.length - 2);
    return taper[knot] + (taper[knot + 1] - taper[knot]) * (place - knot);
  }

  sectionAt(x: number): SectionProperties {
    const { build } = this;
    return build.taper
      ? sectionProperties(build.section, x / this.length, meanRatios(build.material, build.web))
      : build.properties;
  }

  taperCuts(ratio: number): number[] {
    const { taper } = this.build;
    const cuts: number[] = [];
    if (!taper) return cuts;
    const span = this.length / (taper.length - 1);
    for (let knot = 0; knot < taper.length - 1; knot++) {
      const growth = taper[knot + 1] / taper[knot];
      const parts = Math.ceil(Math.abs(Math.log(growth)) / Math.log(ratio));
      for (let i = knot === 0 ? 1 : 0; i < parts; i++)
        cuts.push(span * (knot + (growth ** (i / parts) - 1) / (growth - 1)));
    }
    return cuts;
  }
}
