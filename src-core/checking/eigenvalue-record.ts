import type { Warning } from '../analysis/results';
import { formulaStress, weakAxisLoad } from '../codes/en1995';
import { formulaLoad, pureTorsionLoad } from '../codes/research';
import { SectionForces, WrittenSteps, type DesignMember, type LoadedMember, type OutOfPlaneFactors } from '../design';
import { maxOf } from '../numerics';
import { fixed, formatLoadFactor } from '../text';

type Loading = 'axial' | 'bending';

const UNSAFE = 1.05;
/** Below these relative slendernesses the critical load does not enter the checks. */
const MATTERS = { axial: 0.3, bending: 0.75 };

/** The inverse of the lowest critical load factor that the formulae give at a point. */
function formulaDemand(p: SectionForces, loading: Loading): number {
  const s = WrittenSteps.none;
  if (loading === 'bending') return p.M === 0 ? 0 : Math.abs(p.M) / p.place.section.Wy / formulaStress(p, s);
  const { bracing, longestGap } = p.design.chain;
  if (p.N >= 0 || !longestGap) return 0;
  return (
    -p.N / Math.min(weakAxisLoad(p, s), pureTorsionLoad(p, s), bracing.isRestrained ? formulaLoad(p, s) : Infinity)
  );
}

/** The formulae's critical load over the eigenvalue's; 0 where the slenderness is too low to matter. */
function formulaExcess(loaded: LoadedMember, loading: Loading): number {
  const { chain, design } = loaded;
  const point = new SectionForces(loaded, design.places[0]);
  const largest = (value: (p: SectionForces) => number): number =>
    maxOf(design.places, (place) => value(point.moveTo(place)));
  const axial = loading === 'axial';
  const stress = largest(({ N, M, place }) => (axial ? -N / place.section.A : Math.abs(M) / place.section.Wy));
  // The formulae's lowest factor may lie on another member of the chain, so only the most stressed one compares.
  const leads = axial
    ? largest(({ N }) => -N) >= 0.99 * chain.largestCompression
    : stress >= 0.95 * chain.largestBendingStress;
  if (!leads || !chain.design.isHeld) return 0;
  const factor = chain.criticalFactor(loading);
  const slenderness = Math.sqrt(design.material[axial ? 'fc0k' : 'fmk'] / (factor * stress));
  return slenderness > MATTERS[loading] ? 1 / (factor * largest((p) => formulaDemand(p, loading))) : 0;
}

function unsafeFormulaWarnings({ design, solved }: LoadedMember, loading: Loading, ratio: number): Warning[] {
  if (!(ratio > UNSAFE)) return [];
  const [member, combination] = [design.member.source.id, solved.combination.id];
  const amount =
    ratio < Infinity
      ? `a critical load ${fixed(100 * (ratio - 1), 0)} % above the eigenvalue's`
      : 'no critical load, but the eigenvalue analysis does';
  const what = loading === 'axial' ? 'buckling out of the plane under axial force' : 'lateral-torsional buckling';
  const message = `Member ${member}: for ${what} the formulae give ${amount} (${combination}), so they are unsafe here.`;
  return [{ code: 'unsafe-formula', member, combination, message }];
}

/** A member's out-of-plane eigenvalues in each combination, and where they show a formula to be unsafe. */
export class EigenvalueRecord {
  readonly factors: OutOfPlaneFactors[] = [];
  private readonly excess = new Map<Loading, { ratio: number; loaded: LoadedMember }>();

  add(loaded: LoadedMember): void {
    const { chain, solved } = loaded;
    const { id } = solved.combination;
    if (this.factors.at(-1)?.id !== id) this.factors.push({ id, axial: null, bending: null, combined: null });
    const entry = this.factors[this.factors.length - 1];
    for (const loading of ['axial', 'bending', 'combined'] as const) {
      const factor = chain.criticalFactor(loading);
      if (factor < (entry[loading] ?? Infinity)) entry[loading] = factor;
    }
    for (const loading of ['axial', 'bending'] as const) {
      const ratio = formulaExcess(loaded, loading);
      if (ratio > (this.excess.get(loading)?.ratio ?? 0)) this.excess.set(loading, { ratio, loaded });
    }
  }

  warnings({ member: { source } }: DesignMember): Warning[] {
    const warnings = [...this.excess].flatMap(([loading, { ratio, loaded }]) =>
      unsafeFormulaWarnings(loaded, loading, ratio),
    );
    const buckled = this.factors.find(({ combined }) => combined !== null && combined < 1);
    if (buckled) {
      const message = `Member ${source.id} buckles out of the plane at ${formatLoadFactor(buckled.combined)} times the load of ${buckled.id}.`;
      warnings.push({ code: 'out-of-plane-critical', member: source.id, combination: buckled.id, message });
    }
    return warnings;
  }
}
