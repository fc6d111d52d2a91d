import type { CombinationDuration } from '../actions';
import type { FrameMember } from '../analysis/frame';
import type { Design, MaterialProperties, NationalValues, SectionProperties } from '../model';
import type { SectionForces } from './loaded-member';
import type { Term } from './terms';
import type { WrittenSteps } from './written-steps';

/** Lowers Euler's load about an axis, and says under which term it wrote the result. */
export type ShearCorrection = (
  p: SectionForces,
  s: WrittenSteps,
  axis: 'Y' | 'Z',
  eulerLoad: number,
) => { term: Term; load: number };

/** EN 1990, 3.2: the sections that resist, and the factors on their materials. The rules take both from here alone. */
export interface DesignSituation {
  readonly settings: Design;
  readonly national: NationalValues;
  readonly serviceClass: number;
  /** The sections are what a fire has left. */
  readonly charred?: true;
  /** Only where the settings count shear deformation in a column's critical load. */
  readonly shearCorrection?: ShearCorrection;
  /** The same object all along a prismatic member. */
  sectionAt(member: FrameMember, x: number): SectionProperties;
  /** 0 where the material may not be used. */
  kmod(material: MaterialProperties, duration: CombinationDuration): number;
  kdef(material: MaterialProperties): number;
  gammaM(material: MaterialProperties): number;
}
