import type { Model } from '../model';
import { listed } from '../text';
import type { Family } from './family';
import { FamilySearch } from './family-search';
import { allBelow, ceilingsOf, deepened, leastMass, massOf, sectionsOf, type Sizes } from './family-sizes';
import type { SizingProgress } from './results';
import { allPass, withSections, type Trial } from './trial';

/** The sizes of each family. */
export type Choice = Sizes[];

const MOST_ROUNDS = 8;
/** All lighter choices are tried if that takes no more analyses of an ultimate combination than this. */
const MOST_ANALYSES = 600;

export const withChoice = (model: Model, families: readonly Family[], choice: Choice): Model =>
  withSections(
    model,
    families.flatMap((family, i) => sectionsOf(family, choice[i])),
  );

export const largestChoice = (families: readonly Family[]): Choice =>
  families.flatMap((family) => ceilingsOf(family).slice(-1));

/** Searches the lists for the lightest sections, judging each choice by a new analysis. */
export class Sizer {
  private readonly trials = new Map<string, Trial>();
  private stage = { from: 0, to: 0, tried: 0, message: '' };

  constructor(
    private readonly model: Model,
    private readonly families: Family[],
    private readonly judge: (model: Model, untilFailing?: ReadonlySet<string>) => Trial,
    private readonly onProgress?: (progress: SizingProgress) => void,
    /** By family and the rest of the frame. What was too small for some combinations is too small for more. */
    private readonly tooSmall = new Map<string, Sizes[]>(),
  ) {}

  private begin(from: number, to: number, message: string): void {
    this.stage = { from, to, tried: 0, message };
  }

  private trial(choice: Choice, untilFailing?: ReadonlySet<string>): Trial {
    const key = JSON.stringify(choice);
    let trial = this.trials.get(key);
    if (trial) return trial;
    const { from, to, message } = this.stage;
    this.onProgress?.({ done: to - (to - from) * 0.97 ** this.stage.tried++, message });
    const { checks, ...rest } = this.judge(withChoice(this.model, this.families, choice), untilFailing);
    trial = { ...rest, soundInPlane: [], checks: checks.map((check) => ({ ...check, checks: [], profile: [] })) };
    if (!trial.cutShort) this.trials.set(key, trial);
    return trial;
  }

  private mass(choice: Choice): number {
    return choice.reduce((sum, sizes, i) => sum + massOf(this.families[i], sizes), 0);
  }

  /** The members that do not pass; undefined if the frame does not stand, or one of `untilFailing` fails. */
  private failing(choice: Choice, untilFailing?: ReadonlySet<string>): string[] | undefined {
    const { stands, checks } = this.trial(choice, untilFailing);
    return stands ? checks.filter(({ verdict }) => verdict !== 'pass').map(({ id }) => id) : undefined;
  }

  /** Which families have members that do not pass. */
  unsized(choice: Choice): boolean[] {
    const failing = this.failing(choice);
    return this.families.map(({ members }) => !failing || failing.some((id) => members.has(id)));
  }

  private isSized(choice: Choice): boolean {
    return !this.unsized(choice).includes(true);
  }

  /** A search for sizes with which one family passes, and no other member starts to fail. */
  private searchOf(choice: Choice, index: number): FamilySearch {
    const family = this.families[index];
    const excused = this.failing(choice);
    const isExcused = (id: string): boolean => !family.members.has(id) && (excused?.includes(id) ?? true);
    const key = JSON.stringify([index, choice.toSpliced(index, 1)]);
    const tooSmall = this.tooSmall.get(key) ?? [];
    this.tooSmall.set(key, tooSmall);
    return new FamilySearch(family, (sizes) => {
      if (tooSmall.some(({ b, depths }) => b === sizes.b && depths.every((h, i) => h >= sizes.depths[i]))) return false;
      const failing = this.failing(choice.with(index, sizes), family.members);
      if (!failing || failing.some((id) => family.members.has(id))) tooSmall.push(sizes);
      return failing?.every(isExcused) ?? false;
    });
  }

  /** Sizes one family at a time until none changes, since each draws force from the others. */
  private settle(start: Choice, from: number, to: number): Choice {
    const count = this.families.length;
    let choice = start;
    for (let turn = 0, settled = 0; settled < count && turn < MOST_ROUNDS * count; turn++) {
      const index = turn % count;
      const family = this.families[index];
      const at = (step: number): number => to - (to - from) * 0.4 ** (step / count);
      const names = listed(
        family.groups.map(({ section }) => section.id),
        3,
      );
      this.begin(at(turn), at(turn + 1), `Sizing ${names}, round ${Math.floor(turn / count) + 1}`);
      const below = this.unsized(choice)[index] ? Infinity : massOf(family, choice[index]);
      const found = this.searchOf(choice, index).lightest(choice[index], below);
      if (found) choice = choice.with(index, found);
      settled = found ? 1 : settled + 1;
    }
    return choice;
  }

  /** Every choice that is lighter than the given mass, lightest first; undefined if there are too many. */
  private lighterChoices(mass: number): Choice[] | undefined {
    const limit = mass * (1 - 1e-9);
    const ultimate = this.model.combinations?.filter(({ limitState }) => limitState === 'ultimate') ?? [];
    const most = MOST_ANALYSES / Math.max(ultimate.length, 1);
    const least = this.families.map(leastMass);
    let choices: Choice[] = [[]];
    for (const [index, family] of this.families.entries()) {
      const rest = least.slice(index + 1).reduce((sum, one) => sum + one, 0);
      const longer: Choice[] = [];
      for (const choice of choices) {
        const options = allBelow(family, limit - rest - this.mass(choice), most - longer.length);
        if (!options) return undefined;
        longer.push(...options.map((sizes) => [...choice, sizes]));
      }
      choices = longer;
    }
    return choices.sort((a, b) => this.mass(a) - this.mass(b));
  }

  /** Lets one family grow by a size where that allows the others to shrink by more. */
  private traded(choice: Choice): Choice | undefined {
    for (const [index, family] of this.families.entries()) {
      const { depths } = choice[index];
      const deeper = deepened(family, choice[index], depths.indexOf(Math.max(...depths)));
      if (!deeper) continue;
      let trial = choice.with(index, deeper);
      for (const [other, partner] of this.families.entries()) {
        if (other === index) continue;
        const below = massOf(partner, trial[other]) - Math.max(0, this.mass(trial) - this.mass(choice));
        const found = this.searchOf(trial, other).lightest(trial[other], below);
        if (found) trial = trial.with(other, found);
      }
      if (this.mass(trial) < this.mass(choice) && this.isSized(trial)) return trial;
    }
    return undefined;
  }

  search(start: Choice): { choice: Choice; exhaustive: boolean } {
    let choice = this.settle(start, 0, 0.6);
    if (!this.isSized(choice)) {
      const fromAbove = this.settle(largestChoice(this.families), 0.6, 0.7);
      if (this.isSized(fromAbove)) choice = fromAbove;
    }
    this.begin(0.7, 1, 'Looking for a lighter mix');
    const passes = allPass(this.trial(choice));
    const everyone = new Set(this.model.members.map(({ id }) => id));
    const lighter = this.lighterChoices(passes ? this.mass(choice) : Infinity);
    if (lighter)
      return { choice: lighter.find((one) => allPass(this.trial(one, everyone))) ?? choice, exhaustive: true };
    for (let better = passes && this.traded(choice); better; better = this.traded(choice))
      choice = this.settle(better, 0.9, 0.95);
    return { choice, exhaustive: false };
  }

  /** Whether some sizes, however heavy, were found with which these members pass. */
  canMend(members: ReadonlySet<string>, start: Choice): boolean {
    const isMended = (choice: Choice): boolean => this.failing(choice)?.every((id) => !members.has(id)) ?? false;
    const grown = (choice: Choice, _: Family, index: number): Choice =>
      this.unsized(choice)[index]
        ? choice.with(index, this.searchOf(choice, index).any(choice[index]) ?? choice[index])
        : choice;
    return isMended(largestChoice(this.families)) || isMended(this.families.reduce(grown, start));
  }
}
