import { factorOf } from '../actions';
import { LoadingBuilder, sectionAt, type FrameMember, type Loading } from '../analysis/frame';
import { centroidShift, charredModel, FireSituation, residualOf, type Residual } from '../codes/en1995-1-2';
import { fromUnit, GRAVITY, type Combination, type Load, type Model } from '../model';
import { eccentricLoads } from './eccentric-loads';
import { Solutions } from './solutions';

/** A frame after some minutes of fire, with its sections' residue by member. */
export class Fire {
  /** Undefined for a member that the method does not cover. */
  readonly residuals: (Residual | undefined)[];
  /** The members of which nothing is left. */
  readonly burnt: FrameMember[];
  readonly combinations: Combination[];
  private solved: Solutions | undefined;

  constructor(
    readonly cold: Solutions,
    readonly minutes: number,
  ) {
    const { members } = cold.frame;
    this.residuals = members.map((member) => residualOf(member, minutes));
    this.burnt = members.filter(({ index }) => this.residuals[index]?.section === null);
    this.combinations = cold.combinations.filter(({ limitState }) => limitState === 'fire');
  }

  /** In the model's order. They mean nothing once a member has burnt through. */
  get solutions(): Solutions {
    return (this.solved ??= this.solutionsWith(this.cold.model.analysis));
  }

  solutionsWith(analysis: Model['analysis']): Solutions {
    const model = charredModel(this.cold.chains, this.residuals, this.combinations);
    return new FireSolutions({ ...model, analysis }, this);
  }
}

/** The charred frame on the cold one's axes, and with its weight. */
class FireSolutions extends Solutions {
  private charWeight: Load[] | undefined;

  constructor(
    model: Model,
    private readonly fire: Fire,
  ) {
    super(model, fire.cold.frame, { limitState: 'fire', Situation: FireSituation });
  }

  private weightOfChar(member: FrameMember): Load[] {
    const { id, from, to, tensionOnly } = member.source;
    const whole = this.fire.cold.frame.members[member.index];
    const weight = (x: number): number =>
      ((sectionAt(member, x).A - sectionAt(whole, x).A) * member.build.material.density * GRAVITY) / 1000;
    const cuts = this.stiffnesses.mean.layout.cuts[member.index];
    return cuts.slice(1).flatMap((end, i): Load[] => {
      const [q, qEnd] = [weight(cuts[i]), weight(end)];
      if (!tensionOnly) return [{ type: 'line', member: id, direction: 'y', q, qEnd, from: cuts[i], to: end }];
      return [from, to].map((node) => ({ type: 'node', node, fy: ((q + qEnd) * (end - cuts[i])) / 4 }));
    });
  }

  protected override loading(combination: Combination): Loading {
    const { frame, model } = this;
    const structure = this.stiffnesses.mean;
    const builder = new LoadingBuilder(frame, structure.layout, super.loading(combination));
    for (const { id } of model.loadCases.filter(({ selfWeight }) => selfWeight)) {
      this.charWeight ??= frame.members.flatMap((member) => this.weightOfChar(member));
      for (const load of this.charWeight) builder.add(load, factorOf(combination, id));
    }

    // Joints and loads stay on the old axis, so the axial force acts beside the centroid of a section that chars unevenly.
    const shifts = this.fire.residuals.map((residual) => (residual ? fromUnit(centroidShift(residual), 'mm') : 0));
    if (shifts.every((shift) => shift === 0)) return builder.loading;
    const centred = structure.firstOrder(builder.loading);
    const loads = frame.members.flatMap((member) => {
      const { index } = member;
      if (shifts[index] === 0) return [];
      const diagram = centred.diagram(index);
      return eccentricLoads(member, structure.layout.cuts[index], shifts[index], (x, side) => diagram.at('N', x, side));
    });
    for (const load of loads) builder.add(load, 1);
    return builder.loading;
  }
}
