import { describeSection, quantities, type Model } from '../model';
import { highest } from '../numerics';
import type { SizingProgress } from './results';
import {
  allPass,
  depthsOf,
  firstPassing,
  resized,
  tryModel,
  withSections,
  type Group,
  type Sizable,
  type Trial,
} from './trial';

/** One section for each group. */
type Choice = Sizable[];

const MOST_ROUNDS = 8;
/** If no more lighter choices than this remain, all of them are tried. */
const MOST_LIGHTER = 600;

const meanArea = (section: Sizable): number => (section.b * (depthsOf(section)[0] + depthsOf(section)[1])) / 2;

function candidates({ section, sizes: { widths, depths } }: Group): Sizable[] {
  const shallowFor = (deep: number): number[] =>
    section.shape === 'rectangle' ? [deep] : depths.filter((depth) => depth <= deep);
  const all = widths.flatMap((b) =>
    depths.flatMap((deep) => shallowFor(deep).map((shallow) => resized(section, b, shallow, deep))),
  );
  return all.sort((a, b) => meanArea(a) - meanArea(b));
}

/** Searches the lists for the lightest sections, judging each choice by a new analysis. */
export class Sizer {
  private readonly trials = new Map<string, Trial>();
  /** Each group's mass for one mm² of section. */
  private readonly weights: number[];
  private stage = { from: 0, to: 0, tried: 0, message: '' };

  constructor(
    private readonly model: Model,
    private readonly groups: Group[],
    private readonly trustForks: boolean,
    private readonly onProgress?: (progress: SizingProgress) => void,
  ) {
    this.weights = groups.map(
      ({ section, members }) =>
        quantities({ ...model, members: model.members.filter(({ id }) => members.has(id)) }).mass / meanArea(section),
    );
  }

  private begin(from: number, to: number, message: string): void {
    this.stage = { from, to, tried: 0, message };
  }

  private trial(choice: Choice): Trial {
    const key = choice.map(describeSection).join();
    let trial = this.trials.get(key);
    if (trial) return trial;
    const { from, to, message } = this.stage;
    this.onProgress?.({ done: to - (to - from) * 0.97 ** this.stage.tried++, message });
    const { checks, ...rest } = tryModel(withSections(this.model, choice), undefined, this.trustForks);
    this.trials.set(key, (trial = { ...rest, checks: checks.map((check) => ({ ...check, checks: [], profile: [] })) }));
    return trial;
  }

  private mass(choice: Choice): number {
    return choice.reduce((sum, section, i) => sum + this.weights[i] * meanArea(section), 0);
  }

  /** The members that do not pass; undefined if the frame does not stand. */
  private failing(choice: Choice): Set<string> | undefined {
    const { stands, checks } = this.trial(choice);
    return stands ? new Set(checks.filter(({ verdict }) => verdict !== 'pass').map(({ id }) => id)) : undefined;
  }

  /**
   * The lightest section for one group with which its members pass and no other starts to fail, below a given area.
   * At one width, more depth is taken to be stronger.
   */
  private lightest(choice: Choice, index: number, below: number): Sizable | undefined {
    const { sizes, members, section } = this.groups[index];
    const excused = this.failing(choice);
    const passes = (trial: Sizable): boolean => {
      const failing = this.failing(choice.with(index, trial));
      return failing !== undefined && [...failing].every((id) => !members.has(id) && (excused?.has(id) ?? true));
    };
    const first = (options: Sizable[]): Sizable | undefined =>
      options[firstPassing(options.length, (i) => passes(options[i])) ?? -1];
    const [shallow, deep] = depthsOf(choice[index]);
    const nearest = (depth: number): number => highest(sizes.depths, (one) => -Math.abs(one - depth)) ?? depth;
    const start = sizes.widths.toSorted((a, b) => Math.abs(a - choice[index].b) - Math.abs(b - choice[index].b));
    let best: Sizable | undefined;
    for (const b of start) {
      const limit = best ? meanArea(best) : below;
      const prismatic = section.shape === 'rectangle';
      // A taper is first scaled as it stands, and may then be trimmed at each end, so it gets some room.
      const scaled = sizes.depths.map((depth) =>
        resized(section, b, Math.min(depth, nearest((depth * shallow) / deep)), depth),
      );
      let found = first(scaled.filter((one) => meanArea(one) < (prismatic ? 1 : 1.3) * limit));
      if (found && !prismatic) found = this.trimmed(found, this.groups[index], first);
      if (found && meanArea(found) < limit) best = found;
    }
    return best;
  }

  private trimmed(
    found: Sizable,
    { section, sizes }: Group,
    first: (options: Sizable[]) => Sizable | undefined,
  ): Sizable {
    // The group's own section gives the taper's direction, which a trial with equal depths has lost.
    const sized = (shallow: number, deep: number): Sizable => resized(section, found.b, shallow, deep);
    const within = (least: number, most: number): number[] =>
      sizes.depths.filter((depth) => depth >= least && depth <= most);
    const deep = depthsOf(found)[1];
    const slimmer = first(within(0, depthsOf(found)[0]).map((depth) => sized(depth, deep))) ?? found;
    const shallow = depthsOf(slimmer)[0];
    return first(within(shallow, deep).map((depth) => sized(shallow, depth))) ?? slimmer;
  }

  /** Sizes one group at a time until none changes, since each draws force from the others. */
  settle(start: Choice, from: number, to: number): Choice {
    let choice = start;
    for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
      changed = false;
      for (const [index, { members, section }] of this.groups.entries()) {
        const at = (step: number): number => to - (to - from) * 0.4 ** (round + step / this.groups.length);
        this.begin(at(index), at(index + 1), `Sizing ${section.id}, round ${round + 1}`);
        const failing = this.failing(choice);
        const passes = failing !== undefined && [...members].every((id) => !failing.has(id));
        const found = this.lightest(choice, index, passes ? meanArea(choice[index]) : Infinity);
        if (found) [choice, changed] = [choice.with(index, found), true];
      }
    }
    return choice;
  }

  /** Every choice that is lighter than the given mass, lightest first; undefined if there are too many. */
  private lighterChoices(limit: number): Choice[] | undefined {
    const lists = this.groups.map(candidates);
    let choices: Choice[] = [[]];
    for (const [index, list] of lists.entries()) {
      const rest = lists.slice(index + 1).map(([lightest]) => lightest);
      const longer: Choice[] = [];
      for (const choice of choices) {
        for (const section of list) {
          if (this.mass([...choice, section, ...rest]) >= limit * (1 - 1e-9)) break;
          if (longer.push([...choice, section]) > MOST_LIGHTER) return undefined;
        }
      }
      choices = longer;
    }
    return choices.sort((a, b) => this.mass(a) - this.mass(b));
  }

  /** Lets one group grow by a size where that allows the others to shrink by more. */
  private traded(choice: Choice): Choice | undefined {
    for (const [index, { sizes, section }] of this.groups.entries()) {
      const [shallow, deep] = depthsOf(choice[index]);
      const deeper = sizes.depths.find((depth) => depth > deep);
      let trial =
        deeper === undefined ? undefined : choice.with(index, resized(section, choice[index].b, shallow, deeper));
      for (let other = 0; trial && other < choice.length; other++) {
        const room = meanArea(trial[other]) - (this.mass(trial) - this.mass(choice)) / this.weights[other];
        const found = other === index ? undefined : this.lightest(trial, other, Math.min(room, meanArea(trial[other])));
        if (found) trial = trial.with(other, found);
      }
      if (trial && this.mass(trial) < this.mass(choice) && this.isSized(trial)) return trial;
    }
    return undefined;
  }

  private isSized(choice: Choice): boolean {
    const failing = this.failing(choice);
    return failing !== undefined && this.groups.every(({ members }) => [...members].every((id) => !failing.has(id)));
  }

  search(start: Choice): { choice: Choice; exhaustive: boolean } {
    const fromList = ({ section, sizes }: Group, size: (sizes: number[], given: number) => number): Sizable => {
      const [shallow, deep] = depthsOf(section).map((depth) => size(sizes.depths, depth));
      return resized(section, size(sizes.widths, section.b), shallow, deep);
    };
    const roundedUp = (sizes: number[], given: number): number =>
      sizes.find((one) => one >= given) ?? sizes[sizes.length - 1];
    let choice = this.settle(
      this.groups.map((group, i) => fromList({ ...group, section: start[i] }, roundedUp)),
      0,
      0.6,
    );
    if (!this.isSized(choice)) {
      const fromAbove = this.settle(
        this.groups.map((group) => fromList(group, (sizes) => sizes[sizes.length - 1])),
        0.6,
        0.7,
      );
      if (this.isSized(fromAbove)) choice = fromAbove;
    }
    this.begin(0.7, 1, 'Looking for a lighter mix');
    const passes = allPass(this.trial(choice));
    const lighter = this.lighterChoices(passes ? this.mass(choice) : Infinity);
    if (lighter) return { choice: lighter.find((one) => allPass(this.trial(one))) ?? choice, exhaustive: true };
    for (let better = passes && this.traded(choice); better; better = this.traded(choice))
      choice = this.settle(better, 0.9, 0.95);
    return { choice, exhaustive: false };
  }

  /** Which groups have members that still do not pass. */
  unsized(choice: Choice): boolean[] {
    const failing = this.failing(choice);
    return this.groups.map(({ members }) => !failing || [...members].some((id) => failing.has(id)));
  }
}
