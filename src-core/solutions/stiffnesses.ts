import { BucklingBases } from '../analysis/buckling';
import { meanStiffness, type StiffnessBasis } from '../analysis/frame';
import { Structure, type Skeleton } from '../analysis/solve';
import type { DesignSituation } from '../design';

/** The frame with each of the stiffnesses that EN 1995-1-1 asks for, made when first needed. */
export class Stiffnesses {
  private readonly structures = new Map<string, Structure>();
  private readonly bases = new Map<Structure, BucklingBases[]>();
  private readonly plain: StiffnessBasis;

  constructor(
    private readonly skeleton: Skeleton,
    private readonly situation: DesignSituation,
    shearDeformation: boolean,
  ) {
    this.plain = meanStiffness(shearDeformation);
  }

  private named(name: string, basis: Partial<StiffnessBasis>): Structure {
    let structure = this.structures.get(name);
    if (!structure) this.structures.set(name, (structure = new Structure(this.skeleton, { ...this.plain, ...basis })));
    return structure;
  }

  get mean(): Structure {
    return this.named('mean', {});
  }

  get unsheared(): Structure {
    return this.plain.shearDeformation ? this.named('unsheared', { shearDeformation: false }) : this.mean;
  }

  /** (2.15), with the members in `creeping` divided by 1 + k_def too. */
  design(creeping: ReadonlySet<number>): Structure {
    const { situation } = this;
    const basis: StiffnessBasis = {
      ...this.plain,
      material: (material) => situation.gammaM(material) * (1 + situation.kdef(material)),
    };
    return this.named(`design ${[...creeping].join()}`, {
      material: (material) => situation.gammaM(material),
      exceptions: { members: creeping, basis },
    });
  }

  /** 2.3.2.2. A joint creeps twice as much as its timber. */
  final(psi2 = 1): Structure {
    const { situation } = this;
    return this.named(`final ${psi2}`, {
      material: (material) => 1 + psi2 * situation.kdef(material),
      joint: (material) => 1 + 2 * psi2 * situation.kdef(material),
    });
  }

  /** For a message: mean, design or final. */
  nameOf(structure: Structure): string | undefined {
    return [...this.structures].find(([, one]) => one === structure)?.[0].split(' ')[0];
  }

  basesOf(structure: Structure, level: number): BucklingBases {
    const levels = this.bases.get(structure) ?? [];
    this.bases.set(structure, levels);
    return (levels[level] ??= new BucklingBases(structure, level));
  }
}
