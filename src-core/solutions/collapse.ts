import { bucklingModes } from '../analysis/buckling';
import type { State, Structure } from '../analysis/solve';
import { steelBow } from '../codes/en1993';
import { imperfectionSets, type Collapse } from '../codes/en1995';
import { AnalysisError, type Combination } from '../model';
import { bisect } from '../numerics';
import type { Solutions } from './solutions';
import { withShortening } from './variants';

function scaled(structure: Structure, { loading }: State, factor: number): State {
  const [nodal, settlement, members] = [loading.nodal, loading.settlement, loading.members].map((values) =>
    values.map((value) => factor * value),
  );
  return structure.firstOrder({ nodal, settlement, members });
}

/** How far short of a combination's load a frame falls whose second-order analysis buckles, and which members give way. */
export function collapseIn(solutions: Solutions, combination: Combination): Collapse {
  const firstOrder = solutions.firstOrder(combination);
  const structure = solutions.designStructure(combination);
  const [mode] = bucklingModes(scaled(structure, firstOrder, 1), 1, (level) =>
    solutions.stiffnesses.basesOf(structure, level),
  );
  const sets = imperfectionSets(firstOrder, solutions.buckling(combination), solutions.struts, steelBow);
  let buckled: string[] = [];
  const stands = (factor: number): boolean => {
    try {
      const start = scaled(structure, firstOrder, factor);
      withShortening(
        sets.map((imperfections) => ({
          imperfections,
          state: structure.secondOrder(start, imperfections.crookedness),
        })),
      );
      return true;
    } catch (error) {
      if (!(error instanceof AnalysisError)) throw error;
      buckled = error.detail.members ?? [];
      return false;
    }
  };
  // Above 1, it is the axial forces that grow as the frame deforms until it buckles.
  const factor = mode?.factor < 1 ? mode.factor : Math.exp(bisect((log) => stands(Math.exp(log)), -5, 0, 0.005));
  return { combination: combination.id, factor, members: new Set(buckled.length > 0 ? buckled : mode?.members) };
}
