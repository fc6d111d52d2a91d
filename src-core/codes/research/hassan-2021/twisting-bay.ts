import type { DesignMember, Equivalent, Gap, SectionForces, WrittenSteps } from '../../../design';
import { alongMember } from '../../../analysis/frame';
import type { SectionProperties } from '../../../model';
import { fixed } from '../../../text';
import { sectionFor } from '../../en1995';
import type { TwistingMember } from './formulae';

/** The stretch of a member that twists first. */
export interface TwistingBay extends Equivalent {
  length: number;
  /** Where the length comes from. */
  source: string;
}

type CriticalLoad = (member: TwistingMember, section: SectionProperties, design: DesignMember) => number;

export const givenLength = ({ member }: DesignMember): number | undefined => member.source.bucklingLength?.torsional;

export function asTwistingMember({ material, section: { A, Iy, Iz, Itor }, length }: TwistingBay): TwistingMember {
  return { E: material.E005, G: material.G005, A, Iy, Iz, Itor, length };
}

export const writeBay = (s: WrittenSteps, { length, source }: TwistingBay): number =>
  s.given('lengthT', length, source);

const isOverhang = ({ freeStart, freeEnd }: Gap): boolean => freeStart || freeEnd;

function byPosition({ part }: DesignMember, gap: Gap): string {
  const [from, to] = [gap.from, gap.to].map((x) => alongMember(part, x)).sort((a, b) => a - b);
  return `${isOverhang(gap) ? 'twice ' : ''}the gap with the lowest critical load, x = ${fixed(from, 2)} to ${fixed(to, 2)} m`;
}

function weakestOf(design: DesignMember, load: CriticalLoad): TwistingBay | undefined {
  const { chain } = design;
  if (!chain.longestGap) return undefined;
  const bays = [chain.longestGap, ...chain.bracing.bays()].map(({ gap, length }) => {
    const bay = { ...chain.equivalent(gap), length, source: '' };
    return { gap, bay, Ncr: load(asTwistingMember(bay), bay.section, design) };
  });
  const weakest = bays.reduce((lowest, one) => (one.Ncr < lowest.Ncr * (1 - 1e-9) ? one : lowest));
  const longest = `${isOverhang(weakest.gap) ? 'twice the free length of' : 'the longest gap on'} the less restrained edge`;
  return { ...weakest.bay, source: chain.tapered || weakest !== bays[0] ? byPosition(design, weakest.gap) : longest };
}

/** With one section it is the longest gap. Where the section varies, a deep or a thin gap may twist sooner. */
export function weakestBay(load: CriticalLoad): (p: SectionForces) => TwistingBay {
  const known = new WeakMap<DesignMember, TwistingBay | undefined>();
  return (p) => {
    const { design } = p;
    const given = givenLength(design);
    if (given === undefined && !known.has(design)) known.set(design, weakestOf(design, load));
    return known.get(design) ?? { ...sectionFor(p, undefined), length: given ?? 0, source: 'given' };
  };
}
